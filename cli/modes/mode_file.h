/* SPDX-License-Identifier: MIT */
/* What a user's file says, whatever its format. The readers fill it in, and know of no panel. */
#ifndef CLI_MODES_MODE_FILE_H
#define CLI_MODES_MODE_FILE_H

#include <stdbool.h>

#include <panelspec/range.h>
#include <panelspec/timing.h>

#include "devicetree/tree.h"
#include "report/findings.h"

enum {
	MAX_MODE_FILE_BYTES = 8 << 20,
	MAX_FILE_MODES = 1000
};

struct file_value {
	uint32_t value;
	unsigned line;
	bool given;
};

/* Those of Linux's panel-simple. */
enum file_delay {
	DELAY_PREPARE,
	DELAY_ENABLE,
	DELAY_DISABLE,
	DELAY_UNPREPARE,
	DELAY_COUNT
};

/* Whatever the file does not say is zero or null. */
struct file_mode {
	const char *format; /* such as "dts", "drm_display_mode" or "flags" */
	const char *name;
	const char *entry; /* the name of the panel_desc that points to it, or an EDID's product */
	unsigned entry_line;
	const char *compatible;
	const char *within;                  /* a node's path or a place in an EDID */
	const struct tree_node *node;        /* a device tree's timing node */
	const struct tree_node *owner;       /* the node that it describes */
	const struct tree_node *replaced_by; /* if Linux ignores it, where the mode comes from */
	unsigned line;
	struct panelspec_mode mode;
	struct panelspec_range clock_hz;   /* the clocks that a rounded value may stand for */
	struct panelspec_mode least, most; /* if the values are ranges */
	bool has_no_clock;
	bool native; /* the mode that the board runs, or else the one that it prefers */
	uint32_t width_mm, height_mm, bits, links;
	const char *links_setting; /* the name of the setting that gives `links`; not copied */
	unsigned links_line;
	bool gives_board;      /* it has supply, backlight or delay settings, which `notes` lists */
	const char *interface; /* "lvds", "rgb", "dsi" or "edp" */
	const char *foreign_link; /* a tree has the panel on "DSI", "eDP" or "MIPI DBI" */
	const char *mapping;      /* a spec's word for it, or else the text as written */
	unsigned mapping_line;
	bool is_panel_desc; /* so panel-simple drives it, and an absent delay is zero */
	struct file_value delays_ms[DELAY_COUNT];
	struct findings notes; /* and what is not checked */
};

/* Start it at zero. */
struct mode_file {
	const char *wanted; /* set first: if C has an entry of this name, only that one is read */
	bool clock_given;   /* set first: --clock stands in for a clock that cannot be worked out */
	struct tree *tree;  /* kept, for the rest of the board to be checked */
	struct arena texts; /* those of the modes */
	struct file_mode *modes;
	size_t mode_count;
	struct findings faults; /* what could not be read, so that the file cannot pass */
	struct findings notes;
	struct findings passed_over; /* unread modes: notes, or faults if no other was read */
	bool full;
};

/* For a tree whose source has includes: says that they were not read, and what to do. */
struct phrase includes_text(const struct tree *tree);

/* Detects the format from the content, and reads every mode. */
void mode_file_read(struct mode_file *file, const uint8_t *bytes, size_t size);
/* The same for what --modeline gives, where the keyword and the name may be left out. */
void mode_file_read_modeline(struct mode_file *file, const char *text);
void mode_file_free(struct mode_file *file);

/*
 * An empty name becomes the mode's size. The result lasts until the next call. Past MAX_FILE_MODES
 * it is null, and there is an error.
 */
struct file_mode *mode_file_add(struct mode_file *file, const char *format, const char *name,
				unsigned line, const struct panelspec_mode *mode);
void mode_file_drop(struct mode_file *file, size_t index);
void mode_file_overflow(struct mode_file *file, unsigned line);

/* Past the limit of modes or of errors, there is no use in reading on. */
static inline bool mode_file_is_done(const struct mode_file *file)
{
	return file->full || file->faults.dropped;
}

#endif
