// SPDX-License-Identifier: GPL-2.0
/*
 * user GLASS CONTRAST PROGRAM ARGUMENT...
 *
 * Someone who answers the probe by looking at GLASS, a simulator's PBM file, and
 * knows nothing of the wiring. CONTRAST is "good", or "pale" or "dark" until the
 * probe says to turn the potentiometer. The dialogue goes to standard error, and
 * the exit code is the probe's.
 */
#include <err.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "probe/font.h"

#define SIDE	64

/* The glass in squares from the top left, each as columns with the top row in bit 0. */
static uint64_t parts[4][SIDE];
static unsigned int width, height, across, part_count;
static const char *contrast;

static void look(const char *path)
{
	FILE *file = fopen(path, "r");
	unsigned char bits[4 * SIDE * SIDE / 8];
	char line[32], *rest;

	if (!file || !fgets(line, sizeof(line), file) || !fgets(line, sizeof(line), file))
		err(99, "%s", path);
	width = strtoul(line, &rest, 10);
	height = strtoul(rest, NULL, 10);
	if (!width || fread(bits, 1, sizeof(bits), file) != width * height / 8)
		errx(99, "%s is not a glass", path);
	fclose(file);

	across = (width + SIDE - 1) / SIDE;
	part_count = across * height / SIDE;
	memset(parts, 0, sizeof(parts));
	for (unsigned int y = 0; y < height; y++)
		for (unsigned int x = 0; x < width; x++)
			if (bits[(y * width + x) / 8] & 0x80 >> x % 8)
				parts[y / SIDE * across + x / SIDE][x % SIDE] |= 1ULL << y % SIDE;
}

static bool blank(const uint64_t *columns, unsigned int count)
{
	while (count && !columns[count - 1])
		count--;
	return !count;
}

/* Rub out @letter if it stands free anywhere in the part. */
static bool take_letter(uint64_t *part, unsigned int letter)
{
	uint64_t shape[LETTER_WIDTH + 2] = { 0 }, window = (1U << (LETTER_HEIGHT + 2)) - 1;

	for (unsigned int x = 0; x < LETTER_WIDTH; x++)
		for (unsigned int y = 0; y < LETTER_HEIGHT; y++)
			shape[x + 1] |= (uint64_t)letter_pixel(letter, x, y) << (y + 1);

	for (unsigned int left = 0; left + LETTER_WIDTH + 2 <= SIDE; left++) {
		for (unsigned int top = 0; top + LETTER_HEIGHT + 2 <= SIDE; top++) {
			unsigned int x = 0;

			while (x < LETTER_WIDTH + 2 && (part[left + x] >> top & window) == shape[x])
				x++;
			if (x < LETTER_WIDTH + 2)
				continue;
			while (x--)
				part[left + x] ^= shape[x] << top;
			return true;
		}
	}
	return false;
}

/* The letters in a part, or "-" unless it holds a box, letters and nothing else. */
static const char *read_box(uint64_t *part)
{
	static char letters[LETTERS + 1];
	unsigned int count = 0, x = 1;

	for (unsigned int letter = 0; letter < LETTERS; letter++)
		if (take_letter(part, letter))
			letters[count++] = 'A' + letter;
	letters[count] = '\0';

	while (x < SIDE - 1 && part[x] == (1 | 1ULL << 63))
		x++;
	if (!count || part[0] != UINT64_MAX || part[x] != UINT64_MAX ||
	    !blank(part + x + 1, SIDE - x - 1))
		return "-";
	return letters;
}

static bool glass_blank(void)
{
	for (unsigned int part = 0; part < part_count; part++)
		if (!blank(parts[part], SIDE))
			return false;
	return true;
}

static const char *describe(void)
{
	if (!strcmp(contrast, "dark"))
		return "every dot dark";
	if (!strcmp(contrast, "pale") || glass_blank())
		return "nothing";
	for (unsigned int part = 0; part < part_count; part++)
		if (*read_box(parts[part]) != '-')
			return "one or more clean boxes";
	return "only random dots";
}

static bool proof_is_right(void)
{
	for (unsigned int part = 0; part < part_count; part++)
		if (!take_letter(parts[part], part))
			return false;

	for (unsigned int y = 0; y < height; y++) {
		for (unsigned int x = 0; x < width; x++) {
			bool lit = parts[y / SIDE * across + x / SIDE][x % SIDE] >> y % SIDE & 1;
			bool frame = !x || !y || x == width - 1 || y == height - 1;

			if (lit != (frame || x % SIDE == y % SIDE))
				return false;
		}
	}
	return true;
}

static unsigned int part_named(const char *question)
{
	unsigned int first = strstr(question, "bottom") ? across : 0;

	if (strstr(question, "right"))
		return first + across - 1;
	if (strstr(question, "middle") || strstr(question, "second"))
		return 1;
	return strstr(question, "third quarter") ? 2 : first;
}

/* The number in front of a choice. */
static const char *choose(const char *question, const char *choice)
{
	static char words[48], number[2];
	const char *found;

	snprintf(words, sizeof(words), "  %s", choice);
	found = strstr(question, words);
	if (!found)
		errx(99, "'%s' is not on offer", choice);
	number[0] = found[-1];
	return number;
}

static const char *answer(const char *question)
{
	const char *box = strstr(question, "Which letters");
	char size[32];

	if (strstr(question, "How many dots")) {
		snprintf(size, sizeof(size), "%ux%u\n", width, height);
		return choose(question, size);
	}
	if (strstr(question, "Drive these lines?"))
		return "y";
	if (strstr(question, "What does the panel show?"))
		return choose(question, describe());
	if (strstr(question, "Does a picture appear?")) {
		contrast = "good";
		return glass_blank() ? "n" : "y";
	}
	/* The only answer that is not on the glass. */
	if (strstr(question, "data sheet"))
		return choose(question, getenv("DATA_SHEET") ?: "I do not know");
	if (box)
		return read_box(parts[part_named(box)]);
	if (strstr(question, "diagonal"))
		return proof_is_right() ? "y" : "n";
	errx(99, "I do not understand the question");
}

int main(int argc, char **argv)
{
	int questions[2], answers[2], status;
	char text[4096];
	size_t used = 0;
	ssize_t got;

	if (argc < 4 || pipe(questions) || pipe(answers))
		errx(99, "usage: user GLASS CONTRAST PROGRAM ARGUMENT...");
	contrast = argv[2];
	if (!fork()) {
		dup2(answers[0], STDIN_FILENO);
		dup2(questions[1], STDERR_FILENO);
		close(answers[1]);
		execvp(argv[3], argv + 3);
		err(99, "%s", argv[3]);
	}
	close(questions[1]);

	while ((got = read(questions[0], text + used, sizeof(text) - 1 - used)) > 0) {
		const char *reply;

		text[used + got] = '\0';
		fputs(text + used, stderr);
		used += got;
		if (used < 3 || strcmp(text + used - 3, "\n> ") != 0)
			continue;
		look(argv[1]);
		reply = answer(text);
		fprintf(stderr, "%s\n", reply);
		dprintf(answers[1], "%s\n", reply);
		used = 0;
	}
	return wait(&status) > 0 && WIFEXITED(status) ? WEXITSTATUS(status) : 99;
}
