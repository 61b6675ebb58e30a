/* SPDX-License-Identifier: MIT */
/* Reads a board's wiring from flags, and writes it as device-tree properties. */
#include "export/export.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "options/options.h"
#include "power/plan.h"
#include "report/refusal.h"
#include "spec/power_lines.h"

/* For each common line: its property for a regulator, and for a specifier. */
static const struct {
	const char *regulator, *specifier, *advice;
} common_properties[PANELSPEC_LINE_FURTHER] = {
	[PANELSPEC_LINE_VCC] = { "power-supply", "enable-gpios", NULL },
	[PANELSPEC_LINE_SIGNAL] = { NULL, NULL, "give its source with --encoder" },
	[PANELSPEC_LINE_BACKLIGHT_SUPPLY] = { "power-supply", NULL,
					      "it takes a regulator, as in supply=reg_led" },
	[PANELSPEC_LINE_BACKLIGHT_ENABLE] = { NULL, "enable-gpios",
					      "it takes a GPIO, as in backlight_enable=gpio1:2:0" },
	[PANELSPEC_LINE_BACKLIGHT_PWM] = { NULL, "pwms",
					   "it takes a channel and a period in ns, as in "
					   "pwm=pwm1:0:5000000:0" },
};

/* Empty if the line cannot be wired in this way. "LED_bias" gives led-bias-supply or -gpios. */
static struct phrase property_of(const struct panelspec_panel *panel, const struct wire *wire)
{
	if (wire->line >= PANELSPEC_LINE_FURTHER)
		return phrase("%s-%s", line_property(panel, wire->line).text,
			      wire->cell_count ? "gpios" : "supply");
	const char *name = wire->cell_count ? common_properties[wire->line].specifier
					    : common_properties[wire->line].regulator;

	return phrase("%s", name ? name : "");
}

bool read_tree_name(const char *flag, const char *text, const char *others, struct tree_name *name)
{
	const char *start = text + (*text == '&');
	size_t length = 0;

	while (isalnum((unsigned char)start[length]) ||
	       (start[length] && strchr(others, start[length])))
		length++;
	if (!length || length > MAX_LABEL || start[length] || isdigit((unsigned char)*start))
		return usage_failure("%s: \"%s\" is not a device-tree name; use up to %d letters, "
				     "digits and \"%s\", and do not start with a digit",
				     flag, excerpt(text).text, MAX_LABEL, others);
	memcpy(name->text, start, length + 1);
	return true;
}

/* Reads ":CELL:CELL...", in decimal or in hexadecimal. */
static bool read_cells(const char *text, struct wire *wire)
{
	for (char *end; *text; text = end) {
		const bool hex = text[1] == '0' && tolower((unsigned char)text[2]) == 'x';
		const unsigned long long cell = strtoull(text + 1, &end, hex ? 16 : 10);

		if (!isdigit((unsigned char)text[1]) || (*end && *end != ':') ||
		    cell > UINT32_MAX || wire->cell_count == MAX_CELLS)
			return usage_failure(
				"--wire: cannot read \"%s\"; a label is followed by up "
				"to %d numbers, as in gpio1:5:0",
				excerpt(text).text, MAX_CELLS);
		wire->cells[wire->cell_count++] = (uint32_t)cell;
	}
	return true;
}

static bool add_wire(const struct panelspec_panel *panel, struct wiring *wiring,
		     const struct wire *wire)
{
	const struct phrase property = property_of(panel, wire);
	uint32_t enable = 0;

	if (!property.text[0] || (wire->line == PANELSPEC_LINE_BACKLIGHT_PWM &&
				  (wire->cell_count < 2 || !wire->cells[1])))
		return usage_failure("--wire: %s cannot be wired like that; %s",
				     line_word(panel, wire->line),
				     common_properties[wire->line].advice);
	if (wire->line == PANELSPEC_LINE_VCC && wire->cell_count &&
	    line_named(panel, "enable", &enable) && enable >= PANELSPEC_LINE_FURTHER)
		return usage_failure("--wire: enable-gpios is this panel's own line \"enable\", so "
				     "vcc needs a regulator");
	for (const struct wire *other = wiring->wires; other < wiring->wires + wiring->count;
	     other++)
		if (is_backlight_line(other->line) == is_backlight_line(wire->line) &&
		    strcmp(property_of(panel, other).text, property.text) == 0)
			return usage_failure("--wire: %s is given twice", property.text);
	wiring->wires[wiring->count++] = *wire;
	wiring->lines |= 1U << wire->line;
	return true;
}

static bool read_wire(const struct call *call, char *item, struct wiring *wiring)
{
	char *label = strchr(item, '=');
	struct wire wire = { 0 };

	if (!label)
		return usage_failure("--wire: write the line and what switches it, as in "
				     "avdd=reg_avdd or reset=gpio1:5:1");
	*label++ = '\0';

	char *cells = label + strcspn(label, ":");

	if (!read_line(call, "--wire", item, &wire.line) || !read_cells(cells, &wire))
		return false;
	*cells = '\0';
	return read_tree_name("--wire", label, "_", &wire.label) &&
	       add_wire(call->panels[0], wiring, &wire);
}

bool wiring_read(const struct call *call, const struct tree_name *supply, struct wiring *wiring)
{
	const struct wire vcc = { .line = PANELSPEC_LINE_VCC, .label = *supply };
	bool read = !supply->text[0] || add_wire(call->panels[0], wiring, &vcc);

	for (char **item = arg_list(call, "--wire"); read && *item; item++)
		read = read_wire(call, *item, wiring);
	return read;
}

void write_wires(FILE *out, const struct panelspec_panel *panel, const struct wiring *wiring,
		 bool backlight, const char *indent)
{
	for (const struct wire *wire = wiring->wires; wire < wiring->wires + wiring->count;
	     wire++) {
		if (is_backlight_line(wire->line) != backlight)
			continue;
		fprintf(out, "%s%s = <&%s", indent, property_of(panel, wire).text,
			wire->label.text);
		for (size_t i = 0; i < wire->cell_count; i++)
			fprintf(out, " %" PRIu32, wire->cells[i]);
		fputs(">;\n", out);
	}
}
