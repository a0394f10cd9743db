/* SPDX-License-Identifier: GPL-2.0 */
#undef TRACE_SYSTEM
#define TRACE_SYSTEM ks0108fb

#if !defined(KS0108FB_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define KS0108FB_TRACE_H

#include <linux/device.h>
#include <linux/tracepoint.h>

#include "panel.h"

TRACE_EVENT(ks0108fb_flush,
	    TP_PROTO(const struct ks0108_panel *panel),
	    TP_ARGS(panel),
	    TP_STRUCT__entry(__array(char, device, 32)
			     __field(u32, strobes)
			     __field(u32, bytes)
			     __field(bool, scrolled)
			     __field(u64, plan_ns)
			     __field(u64, flush_ns)),
	    TP_fast_assign(strscpy(__entry->device, dev_name(panel->dev), sizeof(__entry->device));
			   __entry->strobes = panel->plan.count;
			   __entry->bytes = panel->plan.bytes;
			   __entry->scrolled = panel->plan.scrolled;
			   __entry->plan_ns = panel->stats.last_plan_ns;
			   __entry->flush_ns = panel->stats.last_flush_ns;),
	    TP_printk("%s strobes=%u bytes=%u scrolled=%d plan_ns=%llu flush_ns=%llu",
		      __entry->device, __entry->strobes, __entry->bytes, __entry->scrolled,
		      __entry->plan_ns, __entry->flush_ns));

#endif

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH .
#undef TRACE_INCLUDE_FILE
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
