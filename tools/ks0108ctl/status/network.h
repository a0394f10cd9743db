/* SPDX-License-Identifier: GPL-2.0 */
/* The address at which the machine can be reached, and the traffic of a link. */
#ifndef KS0108CTL_STATUS_NETWORK_H
#define KS0108CTL_STATUS_NETWORK_H

#include <net/if.h>
#include <netinet/in.h>

#include "base/util.h"

struct address {
	char link[IF_NAMESIZE];		/* both are empty if there is none */
	char text[INET6_ADDRSTRLEN];
};

struct traffic {
	char link[IF_NAMESIZE];
	int64_t time;
	unsigned long long bytes[2];	/* received and sent */
	double rates[2];		/* a second */
};

/* The best address of @link or, if that is NULL, of any. False if the kernel does not tell. */
bool network_address(const char *link, struct address *address);
/* Returns whether there are rates: that takes two calls in a row for the same @link. */
bool network_sample(const char *link, struct traffic *traffic);

#endif
