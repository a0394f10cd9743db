// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include "kms.h"

static int request(int fd, unsigned long command, void *argument)
{
	return drmIoctl(fd, command, argument) ? -errno : 0;
}

int card_file(const char *device)
{
	char path[128];
	glob_t cards;

	snprintf(path, sizeof(path), "/sys/bus/*/devices/%s/drm/card*", device);
	if (glob(path, 0, NULL, &cards))
		return -1;
	snprintf(path, sizeof(path), "/dev/dri/%s", basename(cards.gl_pathv[0]));
	globfree(&cards);

	return open(path, O_RDWR | O_CLOEXEC);
}

static bool card_query(struct card *card)
{
	drmModeRes *objects = drmModeGetResources(card->fd);
	drmModePlaneRes *planes = drmModeGetPlaneResources(card->fd);
	drmModeConnector *connector = NULL;
	bool found = objects && objects->count_crtcs == 1 && objects->count_connectors == 1 &&
		     planes && planes->count_planes == 1;

	if (found)
		connector = drmModeGetConnector(card->fd, objects->connectors[0]);
	found = connector && connector->count_modes == 1;
	if (found) {
		card->plane = planes->planes[0];
		card->crtc = objects->crtcs[0];
		card->connector = connector->connector_id;
		card->mode = connector->modes[0];
	}
	drmModeFreeConnector(connector);
	drmModeFreePlaneResources(planes);
	drmModeFreeResources(objects);

	return found;
}

bool card_open(struct card *card, const char *device)
{
	card->fd = card_file(device);
	if (card->fd >= 0 && !drmSetClientCap(card->fd, DRM_CLIENT_CAP_ATOMIC, 1) &&
	    card_query(card))
		return true;
	card_close(card);

	return false;
}

void card_close(struct card *card)
{
	if (card->fd >= 0)
		close(card->fd);
	card->fd = -1;
}

uint32_t card_property(const struct card *card, uint32_t object, const char *name)
{
	drmModeObjectProperties *all = drmModeObjectGetProperties(card->fd, object,
								  DRM_MODE_OBJECT_ANY);
	uint32_t id = 0;

	for (uint32_t i = 0; all && !id && i < all->count_props; i++) {
		drmModePropertyRes *property = drmModeGetProperty(card->fd, all->props[i]);

		if (property && !strcmp(property->name, name))
			id = property->prop_id;
		drmModeFreeProperty(property);
	}
	drmModeFreeObjectProperties(all);

	return id;
}

static int depth_of(const struct buffer *buffer)
{
	return buffer->format == DRM_FORMAT_RGB565 ? 16 : 32;
}

int buffer_allocate(int fd, struct buffer *buffer)
{
	struct drm_mode_create_dumb dumb = {
		.width = buffer->width, .height = buffer->height, .bpp = depth_of(buffer),
	};
	struct drm_mode_map_dumb map = {};
	void *address;

	if (request(fd, DRM_IOCTL_MODE_CREATE_DUMB, &dumb))
		return -errno;
	map.handle = dumb.handle;
	if (request(fd, DRM_IOCTL_MODE_MAP_DUMB, &map))
		return -errno;
	address = mmap(NULL, dumb.size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, map.offset);
	if (address == MAP_FAILED)
		return -errno;

	buffer->handle = dumb.handle;
	buffer->pitch = dumb.pitch;
	buffer->size = dumb.size;
	buffer->map = address;

	return 0;
}

int buffer_add(const struct card *card, struct buffer *buffer)
{
	uint32_t handles[4] = { buffer->handle }, pitches[4] = { buffer->pitch };
	uint32_t offsets[4] = { buffer->offset };

	return drmModeAddFB2(card->fd, buffer->width, buffer->height, buffer->format, handles,
			     pitches, offsets, &buffer->id, 0);
}

int buffer_create(const struct card *card, struct buffer *buffer, uint32_t format)
{
	int ret;

	*buffer = (struct buffer){
		.format = format, .width = card->mode.hdisplay, .height = card->mode.vdisplay,
	};
	ret = buffer_allocate(card->fd, buffer);

	return ret ? ret : buffer_add(card, buffer);
}

void buffer_unmap(struct buffer *buffer)
{
	if (buffer->map)
		munmap(buffer->map, buffer->size);
	buffer->map = NULL;
}

int buffer_abandon(const struct card *card, const struct buffer *buffer)
{
	/* Debian 12's libdrm is older than this ioctl. */
	uint32_t argument[2] = { buffer->id };

	return request(card->fd, DRM_IOWR(0xd0, uint64_t), argument);
}

void buffer_draw(const struct buffer *buffer, const struct picture *picture, int x, int y)
{
	static uint8_t frame[PICTURE_MAX_BYTES];
	size_t bytes = depth_of(buffer) / 8, line = picture->width * bytes;

	picture_pack(picture, depth_of(buffer), frame);
	for (int row = 0; row < picture->height; row++)
		memcpy(buffer->map + buffer->offset + (y + row) * buffer->pitch + x * bytes,
		       frame + row * line, line);
}

void buffer_noise(const struct buffer *buffer, struct picture *picture)
{
	picture_init(picture, buffer->width, buffer->height);
	picture_random(picture);
	buffer_draw(buffer, picture, 0, 0);
}

int card_show(struct card *card, const struct buffer *buffer)
{
	if (!buffer)
		return drmModeSetCrtc(card->fd, card->crtc, 0, 0, 0, NULL, 0, NULL);

	return drmModeSetCrtc(card->fd, card->crtc, buffer->id, 0, 0, &card->connector, 1,
			      &card->mode);
}

int card_set(const struct card *card, uint32_t object, const char *name, uint64_t value)
{
	drmModeAtomicReq *commit = drmModeAtomicAlloc();
	int ret = -ENOENT;

	if (drmModeAtomicAddProperty(commit, object, card_property(card, object, name), value) > 0)
		ret = drmModeAtomicCommit(card->fd, commit, DRM_MODE_ATOMIC_ALLOW_MODESET, NULL);
	drmModeAtomicFree(commit);

	return ret;
}

int card_event(const struct card *card, struct drm_event_vblank *event)
{
	return read(card->fd, event, sizeof(*event)) == sizeof(*event) ? 0 : -EIO;
}

int card_flip(const struct card *card, const struct buffer *buffer, struct drm_event_vblank *event)
{
	int ret = drmModePageFlip(card->fd, card->crtc, buffer->id, DRM_MODE_PAGE_FLIP_EVENT, NULL);

	return ret ? ret : card_event(card, event);
}

long long event_ns(const struct drm_event_vblank *event)
{
	return event->tv_sec * 1000000000LL + event->tv_usec * 1000LL;
}

bool module_load(void)
{
	pid_t child = fork();
	int status;

	if (!child) {
		execlp("modprobe", "modprobe", "ks0108drm", NULL);
		_exit(1);
	}

	return waitpid(child, &status, 0) == child && !status;
}

int module_unload(void)
{
	return syscall(SYS_delete_module, "ks0108drm", O_NONBLOCK) ? -errno : 0;
}
