// SPDX-License-Identifier: GPL-2.0
/*
 * An SG19264A-2 on the emulated Pi's header, from outside the guest. Standard
 * input is QEMU's trace of stores to devices. Those to the GPIO block drive the
 * model, and those to the UART, in order with them, are the guest's output:
 *
 *   @glass HEX NAME   a TAP result: the glass shows this 1 bpp frame
 *   @show             draw the glass, and save it if a PNG was named
 *   @live             from now on, draw it whenever it changes
 *   @end              stop
 *
 * The trace has no time, so the timing rules are checked elsewhere.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "ks0108-model.h"
#include "render.h"

#define GPFSEL0		0x3f200000
#define GPFSEL2		0x3f200008
#define GPSET0		0x3f20001c
#define GPCLR0		0x3f200028
#define UART_DATA	0x3f201000

#define STORE_NS	10000000ULL
#define LIVE_PERIOD_NS	40000000LL

/* The wiring in the manual. */
static const struct {
	unsigned int gpio, pin;
} wiring[] = {
	{ 5, PIN_DB0 }, { 6, PIN_DB0 + 1 }, { 12, PIN_DB0 + 2 }, { 13, PIN_DB0 + 3 },
	{ 16, PIN_DB0 + 4 }, { 19, PIN_DB0 + 5 }, { 20, PIN_DB0 + 6 }, { 21, PIN_DB0 + 7 },
	{ 17, PIN_E }, { 27, PIN_RS }, { 22, PIN_CS0 }, { 23, PIN_CS0 + 1 }, { 24, PIN_CS0 + 2 },
	{ 25, PIN_RST },
};

static struct lcd lcd;
static const char *png_path;
static bool live, failed;

static void store_to_gpio(unsigned long address, uint32_t value)
{
	static uint32_t levels, functions[3];
	static u64 now;

	if (address == GPSET0)
		levels |= value;
	else if (address == GPCLR0)
		levels &= ~value;
	else if (address >= GPFSEL0 && address <= GPFSEL2)
		functions[(address - GPFSEL0) / 4] = value;
	else
		return;

	now += STORE_NS;
	for (size_t i = 0; i < ARRAY_COUNT(wiring); i++) {
		unsigned int gpio = wiring[i].gpio;
		bool output = (functions[gpio / 10] >> gpio % 10 * 3 & 7) == 1;
		enum drive drive = levels >> gpio & 1 ? DRIVE_HIGH : DRIVE_LOW;

		lcd_set(&lcd, wiring[i].pin, output ? drive : DRIVE_OPEN, now);
	}
}

static const struct picture *glass(void)
{
	static struct picture picture;
	u8 pbm[LCD_PBM_MAX];

	picture_from_pbm(&picture, pbm, lcd_pbm(&lcd, pbm));

	return &picture;
}

static void result(bool passed, const char *name)
{
	printf("%s %s\n", passed ? "ok" : "not ok", name);
	failed |= !passed;
}

static void compare(const char *text)
{
	static struct picture wanted;
	uint8_t frame[192 * 64 / 8];
	size_t digits = strspn(text, "0123456789abcdef");

	for (size_t i = 0; digits == 2 * sizeof(frame) && i < sizeof(frame); i++)
		frame[i] = strtoul((char[]){ text[2 * i], text[2 * i + 1], '\0' }, NULL, 16);

	picture_init(&wanted, 192, 64);
	if (digits == 2 * sizeof(frame))
		picture_unpack_mono(&wanted, frame);
	result(digits == 2 * sizeof(frame) && picture_equal(glass(), &wanted),
	       text + digits + (text[digits] == ' '));
}

/* The guest's timers keep the trace flowing, so this is called often enough. */
static void draw_live(void)
{
	static long long drawn_at;
	static u64 drawn_changes;
	struct timespec clock;
	long long now;

	if (lcd.counts.changes == drawn_changes)
		return;

	clock_gettime(CLOCK_MONOTONIC, &clock);
	now = clock.tv_sec * 1000000000LL + clock.tv_nsec;
	if (now - drawn_at < LIVE_PERIOD_NS)
		return;

	drawn_at = now;
	drawn_changes = lcd.counts.changes;
	printf("\033[H");
	render_terminal(glass());
	printf("You are typing on the emulated Pi's console. \"exit\" or Ctrl-C ends it.\033[J\n");
}

/* Returns false at the guest's last line. */
static bool guest_said(const char *line)
{
	if (!strncmp(line, "@glass ", 7)) {
		compare(line + 7);
	} else if (!strcmp(line, "@show")) {
		render_terminal(glass());
		failed |= png_path && !render_png(glass(), png_path);
	} else if (!strcmp(line, "@live")) {
		live = true;
		printf("\033[2J");
	} else if (strstr(line, "reboot: ")) {
		result(!lcd.chips[0].on && !lcd.chips[1].on && !lcd.chips[2].on,
		       "shutdown turns the display off");
		return false;
	} else if (!strcmp(line, "@end")) {
		return false;
	} else {
		failed |= !strncmp(line, "not ok", 6);
		puts(line);
	}

	return true;
}

static bool store_to_uart(char byte)
{
	static char line[8192];
	static size_t length;

	if (byte != '\n') {
		if (byte != '\r' && length < sizeof(line) - 1)
			line[length++] = byte;
		return true;
	}
	line[length] = '\0';
	length = 0;

	return guest_said(line);
}

int main(int argc, char **argv)
{
	bool ended = false;
	char text[256];

	png_path = argc > 1 ? argv[1] : NULL;
	setvbuf(stdout, NULL, _IOLBF, 0);
	lcd_init(&lcd);

	while (!ended && fgets(text, sizeof(text), stdin)) {
		const char *addr = strstr(text, " addr "), *value = strstr(text, " value ");
		unsigned long address = addr ? strtoul(addr + 6, NULL, 16) : 0;
		uint32_t word = value ? strtoul(value + 7, NULL, 16) : 0;

		if (address == UART_DATA)
			ended = !store_to_uart(word & 0xff);
		else
			store_to_gpio(address, word);
		if (live)
			draw_live();
	}

	result(ended, "the guest ran to its end");
	result(lcd.bus.counts.strobes && !bus_broken(&lcd.bus) && !lcd.counts.noise_shown,
	       "the GPIO registers broke no rule of the bus");

	return failed;
}
