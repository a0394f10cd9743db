/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's DRM card as a client sees it, through libdrm. No model is needed. */
#ifndef KMS_H
#define KMS_H

#include <drm_fourcc.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

#include "fb.h"

struct card {
	int fd;
	uint32_t plane, crtc, connector;
	drmModeModeInfo mode;
};

struct buffer {
	uint32_t handle, id, format;
	uint32_t width, height, pitch, offset;
	size_t size;
	uint8_t *map;
};

/* Open the card of the platform device @device, of any driver. Returns -1 if it has none. */
int card_file(const char *device);
/* The same for a panel, as an atomic client. */
bool card_open(struct card *card, const char *device);
void card_close(struct card *card);
/* The ID of a property of @object, or 0. */
uint32_t card_property(const struct card *card, uint32_t object, const char *name);

/* Those below that return an int return 0 or a negative errno. */

/* Allocate and map @buffer, whose format and size are filled in, on any device. */
int buffer_allocate(int fd, struct buffer *buffer);
/* Make a frame buffer of it. */
int buffer_add(const struct card *card, struct buffer *buffer);
/* Both, in the mode's size. */
int buffer_create(const struct card *card, struct buffer *buffer, uint32_t format);
/* A mapping keeps the card's file open. */
void buffer_unmap(struct buffer *buffer);
/* CLOSEFB: give the frame buffer up, but leave it on show. */
int buffer_abandon(const struct card *card, const struct buffer *buffer);
/* Draw with the picture's corner at @x, @y. */
void buffer_draw(const struct buffer *buffer, const struct picture *picture, int x, int y);
/* Fill @picture with noise of the buffer's size, and draw it. */
void buffer_noise(const struct buffer *buffer, struct picture *picture);

/* Set the mode, or with no @buffer turn the CRTC off. */
int card_show(struct card *card, const struct buffer *buffer);
/* A blocking atomic commit of one property. */
int card_set(const struct card *card, uint32_t object, const char *name, uint64_t value);
/* Flip, and wait for the event. */
int card_flip(const struct card *card, const struct buffer *buffer, struct drm_event_vblank *event);
int card_event(const struct card *card, struct drm_event_vblank *event);
long long event_ns(const struct drm_event_vblank *event);

/* ks0108drm itself. */
bool module_load(void);
int module_unload(void);

#endif
