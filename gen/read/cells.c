/* SPDX-License-Identifier: MIT */
/* Values as datasheets print them: blank, with a tolerance, or finer than their unit. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "read/fields.h"
#include "spec/quantity.h"

#define MAX_FINE ((int64_t)INT32_MAX * FINE_STEPS)

static bool is_blank(const char *text)
{
	static const char *const marks[] = { "\u2014", "/", "\uff0f", "n/a" };
	char *plain = plain_typing(text);
	bool blank = *plain && plain[strspn(plain, "-")] == '\0';

	for (size_t i = 0; i < LENGTH(marks); i++)
		blank |= strcasecmp(plain, marks[i]) == 0;
	free(plain);
	return blank;
}

bool field_ends_in(const struct field *field, const char *word)
{
	const char *text =
		field->value && field->value->kind == NODE_TEXT ? field->value->text : "";
	size_t length = strlen(text);

	return length >= strlen(word) && strcasecmp(text + length - strlen(word), word) == 0;
}

#define SUPPLY_ADVICE \
	"depends on a supply; write the volts that hold over the supply's whole range (a min at " \
	"its highest, a max at its lowest), with 'basis: inferred' and the formula in a note"
#define RANGE_ADVICE "is a range; write its ends as {min: ..., max: ...}"

/* What to write for a cell that is not a number, chosen by a mark in it. */
static const struct {
	const char *mark;
	bool volts_only;
	const char *advice;
} misprints[] = {
	{ "VDD", true, SUPPLY_ADVICE },
	{ "VCC", true, SUPPLY_ADVICE },
	{ "VCI", true, SUPPLY_ADVICE },
	{ "GND", true, "counts from ground; write the volts, such as 0 V" },
	{ "VSS", true, "counts from ground; write the volts, such as 0 V" },
	{ "TBD", false, "is not a value; leave it out, or write {printed: TBD} for a whole row" },
	{ "(", false, "has brackets; leave them out, and say in a note if the value is tentative" },
	{ "~", false, RANGE_ADVICE },
	{ " to ", false, RANGE_ADVICE },
	{ "/-", false, "has a tolerance of two sizes; write {min: ..., typ: ..., max: ...}" },
};

static const char *advice_for(const char *text, enum panelspec_unit unit)
{
	for (size_t i = 0; i < LENGTH(misprints); i++)
		for (const char *at = text; *at; at++)
			if ((!misprints[i].volts_only || unit == PANELSPEC_UNIT_MV) &&
			    strncasecmp(at, misprints[i].mark, strlen(misprints[i].mark)) == 0)
				return misprints[i].advice;
	return NULL;
}

/* Where a tolerance's sign starts, or null; `after` is then what follows it. */
static const char *find_tolerance(const char *text, const char **after)
{
	static const char *const signs[] = { "\u00b1", "+/-", "+-" };

	for (size_t i = 0; i < LENGTH(signs); i++) {
		const char *at = strstr(text, signs[i]);

		if (at) {
			*after = at + strlen(signs[i]);
			return at;
		}
	}
	return NULL;
}

static int32_t rounded(int64_t fine, enum rounding rounding)
{
	int64_t bias = rounding == ROUND_UP        ? FINE_STEPS - 1
		       : rounding == ROUND_NEAREST ? FINE_STEPS / 2
						   : 0;

	return (int32_t)((fine + bias + MAX_FINE) / FINE_STEPS - INT32_MAX);
}

/* A count is never rounded: half a pixel is a mistake. */
static bool parse_fine(const char *text, enum panelspec_unit unit, int64_t *fine,
		       struct problem *problem)
{
	if (quantity_parse_within(text, unit, -INT32_MAX, INT32_MAX, fine, problem)) {
		*fine *= FINE_STEPS;
		return true;
	}
	return unit != PANELSPEC_UNIT_COUNT && vocabulary_of(unit) == WORDS_NONE &&
	       number_parse_fine(text, unit, fine, NULL) && llabs(*fine) <= MAX_FINE;
}

static bool read_fine(struct spec *spec, const struct field *field, enum panelspec_unit unit,
		      int64_t *fine)
{
	const char *text = field_text(spec, field), *after;
	struct problem problem;

	if (!text || is_blank(text))
		return false;
	if (parse_fine(text, unit, fine, &problem))
		return true;

	const char *advice = find_tolerance(text, &after)
				     ? "has a tolerance, which only a typical value may have"
				     : advice_for(text, unit);

	if (advice && vocabulary_of(unit) == WORDS_NONE)
		return refuse_field(spec, field, "'%s' %s", excerpt(text).text, advice);
	return refuse_field(spec, field, "%s", problem.text);
}

int32_t read_value(struct spec *spec, const struct field *field, enum panelspec_unit unit,
		   enum rounding rounding)
{
	int64_t fine = 0;

	return read_fine(spec, field, unit, &fine) ? rounded(fine, rounding) : PANELSPEC_ABSENT;
}

static const char *unit_after_number(const char *text)
{
	return text + strspn(text, "0123456789.,+- ");
}

/* One side of a tolerance's sign. It takes the other side's unit if it has none. */
static bool parse_side(const char *side, const char *other, enum panelspec_unit unit, int64_t *fine,
		       struct problem *problem)
{
	char *whole =
		xformat("%s%s", side, *unit_after_number(side) ? "" : unit_after_number(other));
	bool parsed = parse_fine(whole, unit, fine, problem);

	free(whole);
	return parsed;
}

/* "3.3 V" and "10%", or "105.3" and "0.15 mm". With no middle, the tolerance is about zero. */
static bool parse_spread(const char *middle, const char *tolerance, enum panelspec_unit unit,
			 int64_t fine[3], struct problem *problem)
{
	bool share = *middle && unit != PANELSPEC_UNIT_PPM && strchr(tolerance, '%');
	int64_t reach = 0;

	if ((*middle && !parse_side(middle, share ? "" : tolerance, unit, &fine[1], problem)) ||
	    !parse_side(tolerance, middle, share ? PANELSPEC_UNIT_PPM : unit, &reach, problem))
		return false;
	if (reach < 0 || (share && reach > (int64_t)PPM_WHOLE * FINE_STEPS))
		return problem_set(problem, "'%s' cannot be a tolerance", excerpt(tolerance).text);
	if (share)
		reach = llabs(fine[1]) * (reach / FINE_STEPS) / PPM_WHOLE;
	fine[0] = fine[1] - reach;
	fine[2] = fine[1] + reach;
	return llabs(fine[1]) + reach <= MAX_FINE ||
	       problem_set(problem, "it is too large with its tolerance");
}

static struct min_typ_max read_spread(struct spec *spec, const struct field *field,
				      struct measure measure)
{
	char *middle = plain_typing(field->value->text);
	const char *tolerance = "", *sign = find_tolerance(middle, &tolerance);
	struct min_typ_max values = NO_VALUES;
	struct problem problem;
	int64_t fine[3] = { 0 };

	middle[sign - middle] = '\0';
	if (parse_spread(middle, tolerance, measure.unit, fine, &problem))
		values = (struct min_typ_max){ rounded(fine[0], measure.min),
					       *middle ? rounded(fine[1], ROUND_NEAREST)
						       : PANELSPEC_ABSENT,
					       rounded(fine[2], measure.max) };
	else
		refuse_field(spec, field, "%s", problem.text);
	free(middle);
	return values;
}

struct min_typ_max read_values(struct spec *spec, const struct field *min, const struct field *typ,
			       const struct field *max, struct measure measure)
{
	const char *after;
	int64_t lowest = INT64_MIN, middle = 0, highest = INT64_MAX;
	struct min_typ_max values = NO_VALUES;

	if (read_fine(spec, min, measure.unit, &lowest))
		values.min = rounded(lowest, measure.min);
	if (read_fine(spec, max, measure.unit, &highest))
		values.max = rounded(highest, measure.max);
	if (typ->value && typ->value->kind == NODE_TEXT &&
	    vocabulary_of(measure.unit) == WORDS_NONE && find_tolerance(typ->value->text, &after)) {
		if (!values_bounded(values))
			return read_spread(spec, typ, measure);
		refuse_field(spec, typ, "give a tolerance, or a min and a max, but not both");
	} else if (read_fine(spec, typ, measure.unit, &middle)) {
		values.typ = rounded(middle, ROUND_NEAREST);
		/* Rounding must not push it out of a range that it was in. */
		if (middle >= lowest && middle <= highest)
			values.typ =
				lesser_value(greater_value(values.typ, values.min), values.max);
	}
	return values;
}
