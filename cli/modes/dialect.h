/* SPDX-License-Identifier: MIT */
/* Named values, from C or from a file of settings, and the tables that say what they mean. */
#ifndef CLI_MODES_DIALECT_H
#define CLI_MODES_DIALECT_H

#include "modes/raw_mode.h"

#define add_unjudged_at(to, at, ...) \
	add_finding(to, (struct finding){ .kind = FINDING_UNJUDGED, .line = (at) }, __VA_ARGS__)

struct setting {
	struct setting *next;
	const char *name; /* the ends of a range are "hactive.min" and "hactive.max" */
	unsigned line;
	uint32_t number;
	const char *fault;  /* why there is no number, or null */
	const char *string; /* in C */
	const char *text;   /* in C, a name in it that has no value */
	bool foreign_flag;  /* `text` is a flag from some header, and counts as zero in `number` */
	bool computed;      /* it names a variable */
	bool in_range;      /* in C, it is the typical value of { min, typ, max } */
	const struct c_branch *branch;
};

/* One struct, section or line. Its newest setting comes first, and wins. */
struct record {
	const char *name;
	unsigned line;
	struct setting *settings;
};

struct dialect {
	const char *format;
	struct {
		const char *name;
		enum clock_unit unit;
	} clocks[2]; /* the first that is not zero counts */
	enum counting counting;
	const char *axes[8];
	const struct flag_bit *flags;
	const char *unjudged[11]; /* settings that affect the panel, and that we do not check */
	const char *board[4]; /* how the names of the backlight's and supplies' settings start */
};

/* Formats a short text into an arena. */
#define arena_format(arena, ...) arena_text(arena, phrase(__VA_ARGS__).text)

struct setting *record_add(struct arena *arena, struct record *record, struct setting setting);
struct setting *record_find(const struct record *record, const char *name);

/* Leaves `number` alone if there is no such setting. Returns false after reporting a bad value. */
bool record_number(struct mode_file *file, const struct record *record, const char *name,
		   uint32_t *number);

/* Adds the flags that the record's settings give to a mode. */
void record_flags(struct mode_file *file, const struct record *record, const struct flag_bit *bits,
		  struct file_mode *mode);

/* How many of the eight lengths the record has. From four on, it is taken for a mode. */
size_t dialect_count(const struct dialect *dialect, const struct record *record);

enum {
	TELLING_COUNT = 4
};

/* Adds the record's mode, or else reports an error and returns null. */
struct file_mode *dialect_read(struct mode_file *file, const struct dialect *dialect,
			       const struct record *record);

#endif
