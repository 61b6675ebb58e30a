/* SPDX-License-Identifier: MIT */
/* Runs the stages in order, and prints their errors in the order of the file. */
#include "compile/load.h"

#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/text.h"
#include "check/checks.h"
#include "check/windows.h"
#include "compile/stages.h"
#include "read/document.h"

static struct spec *new_spec(const char *path)
{
	struct spec *spec = xcalloc(1, sizeof(*spec));
	char *printable = text_printable(strcmp(path, "-") == 0 ? "<stdin>" : path);

	spec->path = arena_text(&spec->arena, printable);
	spec->name_place = (struct place){ 1, 1 };
	spec->panel.format = PANELSPEC_TABLE_FORMAT;
	spec->panel.details = &spec->details;
	free(printable);
	return spec;
}

void spec_free(struct spec *spec)
{
	if (!spec)
		return;
	for (size_t i = 0; i < spec->error_count; i++)
		free(spec->errors[i].text);
	free(spec->errors);
	arena_free(&spec->arena);
	free(spec);
}

const struct panelspec_panel *spec_panel(const struct spec *spec)
{
	return &spec->panel;
}

static void compile(struct spec *spec)
{
	check_facts(spec);
	compile_period_limits(spec);
	check_timing(spec);
	check_backlight(spec);
	check_color(spec);
	compile_limits(spec);
	compile_typical(spec, PANELSPEC_TOPIC_TIMING);
	compile_typical(spec, PANELSPEC_TOPIC_TIMING_HV);
	compile_frames(spec);
	compile_sequence(spec);
	/*
	 * Again, because checking a combined spec may have found conflicts or dropped typical
	 * values.
	 */
	if (spec->combined)
		compile_limits(spec);
}

static int by_place(const void *left, const void *right)
{
	const struct spec_error *a = left, *b = right;

	if (a->place.line != b->place.line)
		return a->place.line < b->place.line ? -1 : 1;
	if (a->place.column != b->place.column)
		return a->place.column < b->place.column ? -1 : 1;
	return a->order < b->order ? -1 : 1;
}

static void print_warning(const struct spec *spec, struct place place, const char *text, FILE *out)
{
	char *printable = text_printable(text);

	fprintf(out, "%s:%u:%u: warning: %s\n", spec->path, place.line, place.column, printable);
	free(printable);
}

static void warn_of_tags(const struct spec *spec, FILE *out)
{
	char *text = xformat("the YAML tag '%s' is ignored%s; a spec cannot include a file or "
			     "compute a value, so write the value itself",
			     excerpt(spec->ignored_tag).text,
			     spec->ignored_tag_count > 1 ? ", as are the later tags" : "");

	print_warning(spec, spec->ignored_tag_place, text, out);
	free(text);
}

bool spec_ignored_input(const struct spec *spec)
{
	return spec->ignored_tag_count > 0;
}

void spec_print_warnings(const struct spec *spec, FILE *out)
{
	struct doubt doubts[MAX_DOUBTS + MAX_WINDOWS];
	size_t count = panel_doubts(&spec->panel, doubts);

	count += narrow_windows(&spec->panel, NULL, &doubts[count]);
	for (const struct doubt *doubt = doubts; doubt < doubts + count; doubt++)
		if (!doubt->is_note)
			print_warning(spec,
				      doubt->topic == PANELSPEC_TOPIC_POWER
					      ? spec->interval_places[doubt->interval]
					      : place_of(spec, doubt->key),
				      doubt->text, out);
}

static struct spec *finish(struct spec *spec, FILE *errors)
{
	if (spec_ignored_input(spec))
		warn_of_tags(spec, errors);
	if (spec->error_count == 0)
		return spec;
	qsort(spec->errors, spec->error_count, sizeof(*spec->errors), by_place);
	for (size_t i = 0; i < spec->error_count; i++) {
		const struct spec_error *error = &spec->errors[i];

		if (error->place.line)
			fprintf(errors, "%s:%u:%u: %s\n", spec->path, error->place.line,
				error->place.column, error->text);
		else
			fprintf(errors, "%s: %s\n", spec->path, error->text);
	}
	spec_free(spec);
	return NULL;
}

static struct spec *refuse_file(const char *path, const struct problem *problem, FILE *errors)
{
	struct spec *spec = new_spec(path);

	spec_refuse(spec, 0, (struct place){ 0 }, "%s", problem->text);
	return finish(spec, errors);
}

static struct spec *read_and_compile(const char *path, const char *text, bool code_page,
				     unsigned reading)
{
	struct spec *spec = new_spec(path);
	char *copy = xstrdup(text);

	spec->code_page = code_page;
	spec->reading = reading;
	if (read_spec(spec, copy))
		compile(spec);
	free(copy);
	return spec;
}

struct spec *spec_parse(const char *path, const void *bytes, size_t size, FILE *errors)
{
	struct problem problem;
	char *text = NULL;

	if (size > SPEC_MAX_BYTES)
		problem_set(&problem, "the file is over the limit of %zu KiB",
			    SPEC_MAX_BYTES / 1024);
	else
		text = text_decode(bytes, size, &problem);
	if (!text)
		return refuse_file(path, &problem, errors);

	bool code_page = strcmp(text_encoding(bytes, size), CODE_PAGE) == 0;
	struct spec *spec = read_and_compile(path, text, code_page, 0);
	unsigned relevant = (spec->clock_from_period ? IGNORE_CLOCK_PERIOD : 0U) |
			    (spec->links_from_min ? ONE_LINK : 0U);

	for (unsigned reading = 1; spec->error_count && reading <= ALL_OLDER_READINGS; reading++) {
		if (reading & ~relevant)
			continue;

		struct spec *older = read_and_compile(path, text, code_page, reading);
		bool opens = older->error_count == 0;

		spec_free(opens ? spec : older);
		spec = opens ? older : spec;
	}
	free(text);
	return finish(spec, errors);
}

struct spec *spec_load(const char *path, FILE *errors)
{
	struct problem problem;
	size_t size = 0;
	char *bytes = file_read(path, SPEC_MAX_BYTES, &size, &problem);
	struct spec *spec =
		bytes ? spec_parse(path, bytes, size, errors) : refuse_file(path, &problem, errors);

	free(bytes);
	return spec;
}

/* Copies `count` items of `size` bytes, each of which has its texts at `offset`. */
static void *copy_items(struct arena *arena, const void *items, size_t count, size_t size,
			size_t offset)
{
	char *copy = arena_copy(arena, items, count, size);

	for (size_t i = 0; i < count; i++) {
		struct panelspec_table_texts *texts = (void *)(copy + i * size + offset);

		texts->value = arena_text(arena, texts->value);
		texts->section = arena_text(arena, texts->section);
		texts->note = arena_text(arena, texts->note);
	}
	return copy;
}

#define COPY_ROWS(type, rows, count) \
	copy_items(arena, rows, count, sizeof(struct type), offsetof(struct type, texts))

struct spec *spec_from_details(const char *name, const struct panelspec_table_details *details,
			       const struct panelspec_table_line *additional,
			       size_t additional_count)
{
	struct spec *spec = new_spec(name);
	struct panelspec_table_details *copy = &spec->details;
	struct arena *arena = &spec->arena;

	spec->combined = true;
	spec->panel.name = arena_text(arena, name);
	/* With space for every key, as when a spec is read. */
	spec->facts = memcpy(arena_alloc(arena, key_info_count, sizeof(*spec->facts)),
			     COPY_ROWS(panelspec_table_fact, details->facts, details->fact_count),
			     details->fact_count * sizeof(*spec->facts));
	spec->intervals =
		COPY_ROWS(panelspec_table_interval, details->intervals, details->interval_count);
	*copy = *details;
	copy->facts = spec->facts;
	copy->intervals = spec->intervals;
	copy->pins = COPY_ROWS(panelspec_table_pin, details->pins, details->pin_count);
	copy->bands = COPY_ROWS(panelspec_table_band, details->bands, details->band_count);
	copy->aliases = copy_items(arena, details->aliases, details->alias_count,
				   sizeof(*copy->aliases), 0);
	copy->notes =
		copy_items(arena, details->notes, details->note_count, sizeof(*copy->notes), 0);
	for (size_t topic = 0; topic < PANELSPEC_TABLE_TOPICS; topic++)
		copy->conflicts[topic] = arena_text(arena, details->conflicts[topic]);

	spec->fact_places = arena_alloc(arena, key_info_count, sizeof(struct place));
	spec->interval_places = arena_alloc(arena, copy->interval_count, sizeof(struct place));
	spec->band_places = arena_alloc(arena, copy->band_count, sizeof(struct place));
	spec->alias_places = arena_alloc(arena, copy->alias_count, sizeof(struct place));
	spec->typical_frames = arena_alloc(arena, copy->interval_count, sizeof(uint16_t));
	for (size_t i = 0; i < additional_count; i++)
		spec_add_line(spec, additional[i], spec->name_place);
	compile(spec);
	return spec;
}
