/* SPDX-License-Identifier: MIT */
/* The work of `export`. */
#ifndef CLI_EXPORT_EXPORT_H
#define CLI_EXPORT_EXPORT_H

#include "board/brightness_table.h"
#include "board/linux_cycle.h"
#include "modes/mode_file.h"
#include "power/power_text.h"
#include "report/call.h"
#include "report/phrase.h"
#include "timing/mode_options.h"

/* wiring.c: how a board switches each line, and the device-tree property that says so. */
enum {
	MAX_LABEL = 64,
	MAX_CELLS = 4
};

struct tree_name {
	char text[MAX_LABEL + 1]; /* empty if it was not given */
};

/* A regulator has no cells. A GPIO or a PWM has those of its specifier. */
struct wire {
	uint32_t line;
	struct tree_name label;
	uint32_t cells[MAX_CELLS];
	size_t cell_count;
};

/* A line may have both a regulator and a GPIO. */
struct wiring {
	struct wire wires[2 * LINE_COUNT];
	size_t count;
	uint32_t lines; /* the mask of the lines that have a wire */
};

/* Reads a label or a node name. `others` lists what it may contain besides letters and digits. */
bool read_tree_name(const char *flag, const char *text, const char *others, struct tree_name *name);

/* Reads --wire, after VCC's regulator `supply`. Returns false after printing the cause. */
bool wiring_read(const struct call *call, const struct tree_name *supply, struct wiring *wiring);

/* Writes the properties of the backlight's node, or else those of the panel's. */
void write_wires(FILE *out, const struct panelspec_panel *panel, const struct wiring *wiring,
		 bool backlight, const char *indent);

/* What `export` writes. A writer cannot fail, because all checks come before it. */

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
	struct file_value delays_ms[DELAY_COUNT];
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

/* format_limits.c: the limits that a file format puts on a mode. */

/* A maximum of zero means no limit. */
struct format_limits {
	const char *name; /* as in "an EDID cannot hold" */
	uint32_t clock_step_hz;
	bool rounds_alone; /* it holds any clock, but its reader rounds that to the step */
	struct panelspec_range clock_hz;
	uint32_t active, blanking, total, hfront_porch, hsync_len, vfront_porch, vsync_len;
	uint32_t min_porch;
};

struct format_limits edid_limits(void);

/* Says which value of the mode the format cannot hold. Empty if it holds them all. */
struct phrase format_objection(const struct format_limits *limits,
			       const struct panelspec_mode *mode);

/* Changes a legal mode as little as possible to fit the format, within the options. */
bool format_hold(const struct panelspec_panel *panel, const struct format_limits *limits,
		 const struct panelspec_fit_options *options, struct panelspec_mode *mode);

/* describe.c: collects what an export says about a panel, apart from its mode. */

/* Sets the polarities and the active area. The pixel pitch stands in for a missing area. */
void describe_picture(struct export *export);

/* Marks the porches and syncs that neither the datasheet nor the user gave, and names them. */
void describe_porches(struct export *export, struct panelspec_fit_options *options);

/* `bits` is 6, 8, or 0 for the deepest that the panel accepts. */
panelspec_status describe_color(struct export *export, uint32_t bits);

/* Notes what a driver must know about the pins and the syncs. */
void describe_signal(struct export *export);

/* In delays.c. Fills in those of the four delays that the spec has; or returns why not. */
panelspec_status describe_power(struct export *export, const struct panelspec_board *board,
				struct phrase *why);

/* Call this next for an overlay. It sets the waits, and checks what the driver would do. */
void describe_overlay_cycle(struct export *export, const struct panelspec_board *board);

/* In driver_overlay.c. The same for the panelspec drivers, which keep the sequence themselves. */
panelspec_status describe_driver(struct export *export, const struct panelspec_board *given,
				 struct phrase *why);

/* prepare.c: turns the request of `export` into the data that a writer needs. */
enum export_format {
	FORMAT_DTS,
	FORMAT_EDID,
	FORMAT_MODELINE,
	FORMAT_PANEL_SIMPLE,
	FORMAT_TABLE,
	FORMAT_YAML
};

extern const char *const format_names[]; /* a null ends them */

struct export_job {
	const struct call *call;
	size_t format;
	uint32_t bits; /* 6, 8, or 0 for the deepest */
	struct fit_request request;
	struct panelspec_wide_board wide;
	struct export export;
};

bool format_has_delays(size_t format);
/* A table and a spec hold a panel's limits. The other formats hold one mode. */
bool format_has_mode(size_t format);

/* Fills in job->export, or reports a refusal. */
enum exit_code export_prepare(struct export_job *job);
void export_write(FILE *out, const struct export_job *job);

#endif
