// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <string.h>

#include "live/film.h"

static size_t pitch(const struct film *film)
{
	return (film->display->pixels->width + 7) / 8;
}

static size_t frame_size(const struct film *film)
{
	return sizeof(int) + pitch(film) * film->display->pixels->height;
}

void film_add(struct film *film, int delay_ms)
{
	uint8_t *bits = image_to_bits(&film->display->pixels->canvas);

	film->frames = xreallocarray(film->frames, film->size + frame_size(film), 1);
	memcpy(film->frames + film->size, &delay_ms, sizeof(int));
	memcpy(film->frames + film->size + sizeof(int), bits, frame_size(film) - sizeof(int));
	film->size += frame_size(film);
	free(bits);
}

int film_count(const struct film *film)
{
	return (int)(film->size / frame_size(film));
}

/* The clock sets the frame, so that a slow bus drops some instead of falling behind. */
int64_t film_play(struct film *film)
{
	struct image *canvas = &film->display->pixels->canvas;
	int64_t count = film_count(film), now = clock_now(), total = count;
	const uint8_t *frame = NULL;

	if (!count)
		return NEVER;
	if (count > 1)
		total = film->loops ? film->loops * count : INT64_MAX;
	if (!film->place)
		film->next = now;
	while (film->place < total && film->next <= now) {
		int delay_ms;

		frame = film->frames + film->place++ % count * frame_size(film);
		memcpy(&delay_ms, frame, sizeof(int));
		film->next += delay_ms * NS_PER_MS;
	}
	if (frame) {
		image_free(canvas);
		*canvas = image_from_bits(frame + sizeof(int), canvas->width, canvas->height,
					  (ptrdiff_t)pitch(film));
		display_canvas(film->display);
	}
	return count > 1 && film->next > now ? film->next : NEVER;
}

void film_free(struct film *film)
{
	free(film->frames);
	*film = (struct film){ .display = film->display, .loops = film->loops };
}
