/* SPDX-License-Identifier: MIT */
/* What the parts of the reader share. Each function reports its own errors, and reading goes on. */
#ifndef GEN_READ_FIELDS_H
#define GEN_READ_FIELDS_H

#include "read/yaml_tree.h"
#include "spec/min_typ_max.h"
#include "spec/vocabulary.h"

/* A key's value, or an item of a list. */
struct field {
	const struct field *parent; /* null at the top */
	const char *name;           /* null for an item */
	const struct node *value;   /* null if it is missing or left blank */
	struct place place;         /* of its key; line 0 if it is missing */
	bool misspelt;              /* an unknown key was probably meant to be this one */
};

/* What a group's rows inherit. */
struct defaults {
	const char *section;
	uint8_t basis, edge_basis;
	bool per_link;
};

/* Report "timing.clock: cause" at the field, and return false. */
bool refuse_field(struct spec *spec, const struct field *field, const char *format, ...)
	PRINTF_LIKE(3, 4);

/* The field's text, for use until the tree is freed; null if it is blank or is not a text. */
const char *field_text(struct spec *spec, const struct field *field);

/* Whether a required field is present. A misspelt one has been reported already. */
bool field_require(struct spec *spec, const struct field *field);

/* Whether the field holds that kind of node. A blank one does not, but is no error. */
bool field_holds(struct spec *spec, const struct field *field, enum node_kind kind);

struct field field_of(const struct field *parent, const char *name, struct place place,
		      const struct node *value);

/*
 * Sort a map's keys into `fields`, which has the order of `names`. A null name is not allowed here.
 * Returns whether the field is a map.
 */
bool read_fields(struct spec *spec, const struct field *map, const char *const *names, size_t count,
		 struct field *fields);

/* Each of these gives `otherwise` for a blank field or after an error. */
const char *read_text(struct spec *spec, const struct field *field, const char *otherwise);
uint8_t read_word(struct spec *spec, const struct field *field, enum vocabulary vocabulary,
		  uint8_t otherwise);

/* Which way a value goes that is finer than its unit. */
enum rounding {
	ROUND_NEAREST,
	ROUND_DOWN,
	ROUND_UP
};

/* A value's unit, and how its min and its max are rounded. A typical value goes to the nearest. */
struct measure {
	enum panelspec_unit unit;
	enum rounding min, max;
};

/* PANELSPEC_ABSENT for a blank cell, or after an error. */
int32_t read_value(struct spec *spec, const struct field *field, enum panelspec_unit unit,
		   enum rounding rounding);
/* Three cells, of which the typical one may bring the other two as its tolerance. */
struct min_typ_max read_values(struct spec *spec, const struct field *min, const struct field *typ,
			       const struct field *max, struct measure measure);
/* Whether a field's text ends in this word, in any case. */
bool field_ends_in(const struct field *field, const char *word);

/* The parts of a spec. read_group() takes the first of the group's keys. */
void read_group(struct spec *spec, const struct field *group, const struct key_info *first);
void read_lines(struct spec *spec, const struct field *list);
void read_intervals(struct spec *spec, const struct field *list, struct defaults defaults);
void read_bands(struct spec *spec, const struct field *list, struct defaults defaults);
void read_pins(struct spec *spec, const struct field *pins);

#endif
