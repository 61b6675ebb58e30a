/* SPDX-License-Identifier: MIT */
/* What `export` writes. A writer cannot fail, because all checks come before it. */
#ifndef CLI_EXPORT_WRITERS_H
#define CLI_EXPORT_WRITERS_H

#include <stdbool.h>

#include "board/brightness_table.h"
#include "board/linux_cycle.h"
#include "export/wiring.h"
#include "modes/mode_file.h"

/* The board's own nodes that an overlay links to, and what it sets in them. Zero sets nothing. */
struct board_links {
	struct tree_name node, supply, backlight;
	struct tree_name encoders[2]; /* the encoder's endpoint for each link */
	struct wiring wiring;
	uint32_t period_ns;
	struct linux_cycle cycle;
	struct legal_levels levels;
};

struct export
{
	const struct panelspec_panel *panel;
	struct panelspec_mode mode;   /* with the panel's polarities */
	uint32_t chosen_fields;       /* the mask of mode_fields[] that are our own choice */
	uint32_t bits, mapping;       /* 0 if the spec does not say */
	uint32_t width_um, height_um; /* likewise */
	bool lvds, dual_link;
	bool own_driver; /* the overlay is for the panelspec drivers, not for Linux's stock ones */
	bool allow_assumed; /* and it tells them to accept assumed values */
	struct file_figure delays_ms[DELAY_COUNT];
	struct phrase schedule; /* all of the sequence, which four delays cannot hold */
	struct board_links links;
	struct findings findings; /* for standard error and the opening comment */
};

#define CHOSEN_MARK " /* assumed */"

void write_dts(FILE *out, const struct export *export);
void write_edid(FILE *out, const struct export *export);
void write_modeline(FILE *out, const struct export *export);
void write_panel_simple(FILE *out, const struct export *export);

/* The rest is in write_text.c. */

uint32_t millimetres(uint32_t micrometres);

/* The spec's compatible, or one formed from the names: only [a-z0-9,._+-], with one comma. */
struct phrase compatible_text(const struct panelspec_panel *panel);

/* The letters and digits of a text, with `other` for the rest. It starts with a letter. */
struct phrase identifier_text(const char *text, char other);

/* Wraps a text into a paragraph of a C comment, which nothing in it can end. */
void write_phrase(FILE *out, struct phrase text);
#define write_paragraph(out, ...) write_phrase(out, phrase(__VA_ARGS__))

/* Opens the first comment with what this is, the findings, and the schedule. */
void write_notes(FILE *out, const struct export *export);

#endif
