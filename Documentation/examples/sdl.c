// SPDX-License-Identifier: GPL-2.0
/* Show a BMP file with SDL 1.2, on two pages if there is room, until a key or a signal. */

#include <SDL/SDL.h>

static int fail(void)
{
	fprintf(stderr, "%s\n", SDL_GetError());
	SDL_Quit();

	return 1;
}

int main(int argc, char **argv)
{
	SDL_Surface *screen, *picture;
	SDL_Event event = { 0 };

	if (SDL_Init(SDL_INIT_VIDEO))
		return fail();

	picture = SDL_LoadBMP(argc > 1 ? argv[1] : "picture.bmp");
	screen = SDL_SetVideoMode(0, 0, 0, SDL_HWSURFACE | SDL_DOUBLEBUF | SDL_HWPALETTE);
	if (!picture || !screen)
		return fail();

	SDL_ShowCursor(SDL_DISABLE);
	if (picture->format->palette)
		SDL_SetColors(screen, picture->format->palette->colors, 0,
			      picture->format->palette->ncolors);
	if (SDL_BlitSurface(picture, NULL, screen, NULL) || SDL_Flip(screen))
		return fail();

	while (event.type != SDL_KEYDOWN && event.type != SDL_QUIT)
		SDL_WaitEvent(&event);
	SDL_Quit();

	return 0;
}
