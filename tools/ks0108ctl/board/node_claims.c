// SPDX-License-Identifier: GPL-2.0
/* The pins that a node of the device tree takes. */
#include <stdlib.h>
#include <string.h>

#include "board/claims.h"

bool node_is_header(const struct node *node)
{
	return node_is_compatible(node, "@(brcm,bcm2835|brcm,bcm2711|raspberrypi,rp1)-gpio");
}

static bool is_within(const struct node *node, const struct node *ancestor)
{
	while (node && node != ancestor)
		node = node->parent;
	return node;
}

/* Each entry of the property has @cells cells, and the pin in the first. */
static uint64_t numbered_pins(const struct node *node, const char *name, size_t cells)
{
	struct property list = tree_property(node->path, name);
	uint64_t pins = 0;

	for (size_t cell = 0; cell < list.size / 4; cell += cells)
		pins |= pin_set(property_cell(&list, cell));
	return pins;
}

static uint64_t named_pins(const struct node *node, const char *name)
{
	struct property list = tree_property(node->path, name);
	uint64_t pins = 0;

	for_each_string(pin, &list)
		if (!strncmp(pin, "gpio", strlen("gpio")))
			pins |= pin_set(strtoul(pin + strlen("gpio"), NULL, 10));
	return pins;
}

/* A Pi 5 has other controllers, whose pins have the same names. */
static uint64_t group_pins(const struct node *group)
{
	const struct node *controller = group;
	uint64_t pins = 0;

	while (controller && !node_is_header(controller))
		controller = controller->parent;
	for (const struct node *node = group; controller && is_within(node, group);
	     node = node->next)
		pins |= numbered_pins(node, "brcm,pins", 1) | named_pins(node, "pins") |
			named_pins(node, "groups");
	return pins;
}

uint64_t node_claims(const struct node *node)
{
	const struct node *interrupts = node_link(node, "interrupt-parent").target;
	struct property groups = tree_property(node->path, "pinctrl-0");
	struct line lines[MAX_LINES];
	size_t count = node_lines(node, lines);
	uint64_t pins = 0;

	for (size_t i = 0; i < count; i++)
		if (node_is_header(lines[i].link.target))
			pins |= pin_set(lines[i].link.argument);
	for (size_t cell = 0; cell < groups.size / 4; cell++)
		pins |= group_pins(tree_by_phandle(property_cell(&groups, cell)));
	if (interrupts && node_is_header(interrupts))
		pins |= numbered_pins(node, "interrupts", 2);
	if (node->parent && tree_property(node->path, "gpio-hog").exists &&
	    node_is_header(node->parent))
		pins |= numbered_pins(node, "gpios", 2);
	return pins;
}
