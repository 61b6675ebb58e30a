/* SPDX-License-Identifier: MIT */
/* Writes a mode as a spec in which every row is inferred, and names its source. */
#include "modes/mode_input.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include <panelspec/keys.h>

#include "modes/bus_format.h"
#include "modes/raw_mode.h"
#include "timing/mode.h"

struct import {
	FILE *out;
	const struct mode_input *input;
	const struct file_mode *mode;
	struct findings *notes;
	const char *group; /* whose heading was written last */
};

const char *import_objection(const struct file_mode *mode)
{
	if (mode->interface &&
	    (strcmp(mode->interface, "dsi") == 0 || strcmp(mode->interface, "edp") == 0))
		return "it is a MIPI DSI or eDP panel, and a spec holds only LVDS and parallel "
		       "ones";
	if (mode->mode.flags & (MODE(INTERLACED) | MODE(DOUBLED)))
		return "its mode is interlaced or doubled, and no panel takes that";
	return NULL;
}

/* A user's text as it can stand in a comment or between double quotes. */
static struct phrase tame(const char *text)
{
	struct phrase tamed = phrase("%s", text);

	for (char *at = tamed.text; *at; at++)
		if (*at < ' ' || *at > '~' || *at == '"' || *at == '\\')
			*at = '?';
	return tamed;
}

static struct phrase source_of(const struct import *im, unsigned line)
{
	const char *slash = strrchr(im->input->source, '/');
	struct phrase source = tame(excerpt(slash ? slash + 1 : im->input->source).text);

	if (line)
		phrase_add(&source, ":%u", line);
	return source;
}

static void write_row(struct import *im, const char *group, const char *key, unsigned line,
		      struct phrase fields)
{
	if (strcmp(im->group, group) != 0)
		fprintf(im->out, "\n%s:\n", group);
	im->group = group;
	fprintf(im->out, "  %s{%s, basis: inferred, section: \"%s\"}\n", key, fields.text,
		source_of(im, line ? line : im->mode->line).text);
}

static void write_value(struct import *im, const char *group, const char *key, unsigned line,
			const char *value)
{
	write_row(im, group, phrase("%s: ", key).text, line, phrase("value: %s", value));
}

static struct phrase name_of(const struct file_mode *mode)
{
	const char *model = mode->compatible ? strchr(mode->compatible, ',') : NULL;
	const char *given = model ? model + 1 : mode->entry ? mode->entry : mode->name;
	struct phrase name = phrase("%.60s", isalnum((unsigned char)*given) ? given : "IMPORTED");

	for (char *at = name.text; *at; at++)
		*at = isalnum((unsigned char)*at) || *at == '.' ? (char)toupper((unsigned char)*at)
								: '-';
	return name;
}

static bool has_delays(const struct file_mode *mode)
{
	for (size_t i = 0; i < DELAY_COUNT; i++)
		if (mode->delays_ms[i].value)
			return true;
	return false;
}

static const char *mapping_of(const struct file_mode *mode)
{
	return mode->mapping && bus_format_of_mapping(mode->mapping) ? mode->mapping : NULL;
}

static void write_head(struct import *im)
{
	const struct file_mode *mode = im->mode;

	fprintf(im->out,
		"# Imported from %s, and not from a datasheet: every row is inferred.\n"
		"# Take these from the panel's datasheet next:\n"
		"#\n"
		"# - logic.vcc, backlight.supply and the absolute limits. A wrong supply does "
		"damage.\n"
		"# - power.intervals. %s\n"
		"# - timing. %s\n"
		"# - color and straps. %s\n"
		"# - backlight.pwm_frequency and backlight.duty, and the pins.\n"
		"#\n"
		"# As you confirm a row, delete its basis and give the datasheet's section.\n"
		"# \"panelspec new\" lists every key, and \"panelspec show FILE\" checks your "
		"work.\n"
		"format: 1\nname: \"%s\"\n",
		source_of(im, mode->line).text,
		has_delays(mode) ? "These are a driver's waits: no ramp, maximum or order of the "
				   "backlight's lines."
				 : "The source has no delays, so there is no sequence yet.",
		mode->most.hactive ? "Check each range, and add the totals and the frame rate."
				   : "The source has one mode and no limits, so its values limit "
				     "nothing yet.",
		mapping_of(mode) ? "The source has one mapping, and a select pin may give another."
				 : "The source has no mapping that a spec can hold.",
		name_of(mode).text);
	if (mode->compatible && strchr(mode->compatible, ','))
		write_value(im, "identity", "compatible", mode->entry_line,
			    phrase("\"%s\"", tame(mode->compatible).text).text);
}

static void write_geometry(struct import *im)
{
	const struct file_mode *mode = im->mode;

	write_value(im, "geometry", "hactive", 0, phrase("%" PRIu32, mode->mode.hactive).text);
	write_value(im, "geometry", "vactive", 0, phrase("%" PRIu32, mode->mode.vactive).text);
	if (!mode->width_mm || !mode->height_mm)
		return;
	write_value(im, "geometry", "active_width", mode->entry_line,
		    phrase("%" PRIu32 " mm", mode->width_mm).text);
	write_value(im, "geometry", "active_height", mode->entry_line,
		    phrase("%" PRIu32 " mm", mode->height_mm).text);
}

/* Drivers have ranges whose ends lie on the wrong side of the typical value. */
static void write_field(struct import *im, size_t index)
{
	const char *key = strchr(panelspec_key_name(mode_fields[index].key), '.') + 1;
	struct file_mode mode = *im->mode;
	const uint32_t unit = index ? PANELSPEC_UNIT_COUNT : PANELSPEC_UNIT_HZ;
	const uint32_t least = *mode_field(&mode.least, index),
		       typical = *mode_field(&mode.mode, index),
		       most = *mode_field(&mode.most, index);
	const bool ranged = mode.most.hactive, ordered = least <= typical && typical <= most;
	struct phrase fields = phrase("typ: %s", amount(typical, unit).text);

	if (ranged && ordered)
		fields = phrase("min: %s, %s, max: %s", amount(least, unit).text, fields.text,
				amount(most, unit).text);
	else if (ranged)
		add_note(im->notes,
			 "the range of %s was left out, as %s, %s and %s are out of order", key,
			 amount(least, unit).text, amount(typical, unit).text,
			 amount(most, unit).text);
	write_row(im, "timing", phrase("%s: ", key).text, 0, fields);
}

static void write_timing(struct import *im)
{
	for (size_t i = 0; i < MODE_FIELD_COUNT; i++)
		if (i != FIELD_HACTIVE && i != FIELD_VACTIVE)
			write_field(im, i);
	for (const struct polarity *p = polarities; p < polarities + POLARITY_COUNT; p++) {
		const char *key = strchr(panelspec_key_name(p->key), '.') + 1;
		const uint32_t sides = im->mode->mode.flags / p->flag & 3;

		if (sides == 3)
			add_note(im->notes, "%s was left out, as the source says both %s and %s",
				 key, p->words[0], p->words[1]);
		else if (sides)
			write_value(im, "timing", key, 0, p->words[sides - 1]);
	}
}

static void write_bus(struct import *im)
{
	const struct file_mode *mode = im->mode;
	const char *mapping = mapping_of(mode);
	const char *implied = !mapping ? NULL : strncmp(mapping, "rgb", 3) == 0 ? "rgb" : "lvds";
	const char *interface = mode->interface ? mode->interface : implied;

	if (mode->foreign_link)
		add_note(im->notes,
			 "the panel is on %s, and a spec describes only LVDS and parallel panels",
			 mode->foreign_link);
	if (interface)
		write_value(im, "interface", "type", mode->entry_line, interface);
	if (mode->links)
		write_value(im, "interface", "links", 0, phrase("%" PRIu32, mode->links).text);
	if (mapping && strcmp(interface, implied) == 0)
		write_value(im, "color",
			    strstr(mapping, "18") || strstr(mapping, "666") ? "mapping_6bit"
									    : "mapping_8bit",
			    mode->mapping_line, mapping);
	else if (mode->mapping)
		add_note(im->notes,
			 "the bus format %s was left out, as a spec has no such mapping%s%s",
			 excerpt(mode->mapping).text, mapping ? " for " : "",
			 mapping ? interface : "");
	else if (mode->bits)
		add_note(im->notes,
			 "the source gives %" PRIu32 " bits per colour, and no mapping for them",
			 mode->bits);
}

/* A delay that is absent is no wait, which still keeps the order. */
static void write_delays(struct import *im)
{
	static const char *const intervals[DELAY_COUNT] = {
		[DELAY_PREPARE] = "name: prepare, from: vcc on, to: signal on",
		[DELAY_ENABLE] = "name: enable, from: signal on, to: backlight_enable on",
		[DELAY_DISABLE] = "name: disable, from: backlight_enable off, to: signal off",
		[DELAY_UNPREPARE] = "name: unprepare, from: vcc off, to: vcc on",
	};

	if (!has_delays(im->mode))
		return;
	fputs("\npower:\n  edges: inferred\n  intervals:\n", im->out);
	im->group = "power";
	for (size_t i = 0; i < DELAY_COUNT; i++) {
		const struct file_value *delay = &im->mode->delays_ms[i];

		write_row(im, "power", "  - ", delay->line,
			  phrase("%s, min: %" PRIu32 " ms%s", intervals[i], delay->value,
				 delay->given ? "" : ", note: the source gives no wait"));
	}
}

void import_write(FILE *out, const struct mode_input *input, const struct file_mode *mode,
		  struct findings *notes)
{
	struct import im = { out, input, mode, notes, "" };

	write_head(&im);
	write_geometry(&im);
	write_bus(&im);
	write_timing(&im);
	write_delays(&im);
	fprintf(out,
		"\nnotes:\n  - \"Imported from %s, and not yet checked against a datasheet.\"\n",
		source_of(&im, mode->line).text);
	for (size_t i = 0; i < notes->count; i++)
		fprintf(out, "  - \"On import: %s.\"\n", tame(notes->items[i].message).text);
}
