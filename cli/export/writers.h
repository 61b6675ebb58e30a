/* SPDX-License-Identifier: MIT */
/* What `export` writes. Every refusal has been made before a writer is called. */
#ifndef CLI_EXPORT_WRITERS_H
#define CLI_EXPORT_WRITERS_H

#include <stdbool.h>

#include <panelspec/pins.h>
#include <panelspec/timing.h>

#include "report/phrase.h"

/* The delays of Linux's panel-simple, in milliseconds. */
struct driver_delays {
	uint32_t prepare;   /* VCC on to signal on */
	uint32_t enable;    /* signal on to the last control */
	uint32_t disable;   /* the first off step to signal off */
	uint32_t unprepare; /* VCC off to ready */
};

enum {
	MAX_EXPORT_NOTES = 16
};

struct export
{
	const struct panelspec_panel *panel;
	struct panelspec_mode mode;
	uint32_t bits, mapping;       /* 0 if the spec does not say */
	uint32_t width_um, height_um; /* likewise */
	uint32_t sync_active;         /* an enum panelspec_level */
	bool lvds, dual_link;
	bool has_delays;
	struct driver_delays delays;
	struct phrase notes[MAX_EXPORT_NOTES]; /* sentences for the opening comment */
	size_t note_count;
};

void write_dts(FILE *out, const struct export *export);
void write_edid(FILE *out, const struct export *export);
void write_modeline(FILE *out, const struct export *export);
void write_panel_simple(FILE *out, const struct export *export);

/* The rest is in write_text.c. */

uint32_t millimetres(uint32_t micrometres);

/* The spec's compatible, or one formed from the names: only [a-z0-9,._+-], with one comma. */
struct phrase compatible_text(const struct panelspec_panel *panel);

/* Wraps a text into comment lines that start with `prefix`. Nothing in it can end a C comment. */
void write_comment_lines(FILE *out, const char *prefix, const char *text);

/* The opening comment's lines: what this is, and then each note. */
void write_notes(FILE *out, const char *prefix, const struct export *export);

#endif
