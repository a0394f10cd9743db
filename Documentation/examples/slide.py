# SPDX-License-Identifier: GPL-2.0
import sys
import pygame

screen = pygame.display.set_mode((0, 0), pygame.FULLSCREEN)
picture = pygame.image.load(sys.argv[1])
x = screen.get_width()
while not pygame.event.get(pygame.QUIT):
    x = max(x - 8, 0)
    screen.fill("black")
    screen.blit(picture, (x, 0))
    pygame.display.flip()
