/* SPDX-License-Identifier: MIT */
/* Modes in C: the structs that hold them, and the entries of Linux's panel-simple.c. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "modes/bus_format.h"
#include "modes/c/source.h"
#include "modes/c/structs.h"
#include "modes/readers.h"

#define UNCLEAR \
	"we cannot tell what this value sets; give each member once, by name, and each struct " \
	"its own braces"

/* A mode, with the entry that points to it, if any. */
struct find {
	const struct c_record *mode, *entry;
	const struct dialect *dialect;
	const char *compatible;
	bool wanted, changed;
	unsigned overridden_line; /* of another designator that sets one of its members, or 0 */
};

struct reading {
	struct mode_file *file;
	const struct c_record *records;
	struct find finds[MAX_FILE_MODES + 1];
	size_t count;
	bool any_wanted;
};

static const char *text_in(const struct c_record *record, const char *member)
{
	const struct setting *setting = record_find(&record->record, member);

	if (setting && setting->string)
		return setting->string;
	return setting && setting->text ? setting->text : "";
}

/* A pointer may change a mode under another name. Many other structs have "flags", though. */
static void note_change(struct reading *r, const struct c_record *change)
{
	const struct dialect *dialect = NULL;
	bool any = false, telling = false, changes = false;

	for (struct find *find = r->finds; find < r->finds + r->count; find++) {
		if (find->dialect != dialect) {
			dialect = find->dialect;
			any = telling = false;
			for (const struct setting *at = change->record.settings; at;
			     at = at->next) {
				any |= c_dialect_has(dialect, at->name);
				telling |= c_dialect_has(dialect, at->name) &&
					   strcmp(at->name, "flags") != 0;
			}
		}
		const bool same_name =
			any && strcmp(find->mode->record.name, change->record.name) == 0;

		if (same_name && !change->assigned)
			find->overridden_line = change->reach_line;
		else if (change->assigned && (same_name || telling))
			changes = find->changed = true;
	}
	if (changes)
		add_unjudged_at(&r->file->passed_over, change->record.line,
				"%s is changed here, and the change was not read",
				*change->record.name ? excerpt(change->record.name).text
						     : "a mode");
}

/* Code that copies or converts a mode has a mode's names, and none of its values. */
static bool holds_mode(struct reading *r, const struct c_record *candidate)
{
	const struct record *record = &candidate->record;
	const struct dialect *dialect = c_dialect_of(record);
	const size_t count = dialect_count(dialect, record);
	const struct setting *computed = NULL;
	struct phrase why = { "" };
	size_t computed_count = 0;

	for (size_t i = 0; i < LENGTH(dialect->axes); i++) {
		const struct setting *setting = record_find(record, dialect->axes[i]);

		if (!setting || !setting->computed)
			continue;
		if (!computed_count++)
			computed = setting;
		/* Two reasons are enough: usually the width's and the height's. */
		if (!strstr(why.text, setting->fault) && !strstr(why.text, "; and "))
			phrase_list(&why, "; and ", "%s", setting->fault);
	}
	if (count < TELLING_COUNT) {
		if (candidate->unclear_line && strcmp(candidate->type, "fb_videomode") == 0)
			add_fault(&r->file->faults, candidate->unclear_line, UNCLEAR);
		else if (candidate->unclear_line && c_is_mode_type(candidate->type))
			add_unjudged_at(&r->file->passed_over, candidate->unclear_line,
					"this %s was not read: " UNCLEAR, candidate->type);
		return false;
	}
	if (computed && 2 * computed_count >= count)
		add_unjudged_at(&r->file->passed_over, computed->line,
				"a mode that is worked out as the program runs was not read: %s",
				why.text);
	else if (candidate->assigned && count < LENGTH(dialect->axes) && *record->name)
		add_unjudged_at(&r->file->passed_over, record->line,
				"%s was not read, as only part of a mode is assigned to it",
				excerpt(record->name).text);
	else
		return true;
	return false;
}

static void add_find(struct reading *r, struct find find)
{
	if (r->count < LENGTH(r->finds))
		r->finds[r->count++] = find;
}

static bool is_wanted(const struct reading *r, const char *name)
{
	return r->file->wanted && strcasecmp(r->file->wanted, name) == 0;
}

/* Gives the entry those modes that its `member` points to. Others may point to them too. */
static void link_entry(struct reading *r, const struct c_record *entry, const char *member,
		       size_t mode_count)
{
	const struct setting *pointer = record_find(&entry->record, member);
	const struct setting *length = record_find(&entry->record, phrase("num_%s", member).text);
	size_t index = 0;

	if (!pointer || !pointer->text || !length || entry->assigned)
		return;
	for (size_t i = 0; i < mode_count; i++) {
		struct find *find = &r->finds[i];

		if (strcmp(find->mode->record.name, pointer->text) != 0 ||
		    index++ < pointer->number ||
		    (!length->fault && index - pointer->number > length->number))
			continue;
		struct find copy = *find;

		copy.entry = entry;
		if (find->entry)
			add_find(r, copy);
		else
			*find = copy;
	}
	if (!index && strcmp(entry->type, "panel_desc") == 0)
		add_unjudged_at(&r->file->passed_over, pointer->line,
				"%s was not read, as its mode %s is not in this file",
				excerpt(entry->record.name).text, excerpt(pointer->text).text);
}

static void name_finds(struct reading *r)
{
	for (const struct c_record *record = r->records; record; record = record->next) {
		const char *compatible = text_in(record, "compatible"),
			   *data = text_in(record, "data");

		for (struct find *f = r->finds; *compatible && f < r->finds + r->count; f++)
			if (strcmp((f->entry ? f->entry : f->mode)->record.name, data) == 0 &&
			    (!f->compatible || is_wanted(r, compatible)))
				f->compatible = compatible;
	}
	for (struct find *f = r->finds; f < r->finds + r->count; f++) {
		f->wanted = is_wanted(r, f->mode->record.name) ||
			    is_wanted(r, text_in(f->mode, "name")) ||
			    (f->entry && is_wanted(r, f->entry->record.name)) ||
			    (f->compatible && is_wanted(r, f->compatible));
		r->any_wanted |= f->wanted;
	}
}

static void read_bus(struct mode_file *file, const struct c_record *entry, struct file_mode *mode)
{
	static const char *const connectors[][2] = { { "DRM_MODE_CONNECTOR_LVDS", "lvds" },
						     { "DRM_MODE_CONNECTOR_DPI", "rgb" },
						     { "DRM_MODE_CONNECTOR_DSI", "dsi" },
						     { "DRM_MODE_CONNECTOR_eDP", "edp" } };
	const struct setting *format = record_find(&entry->record, "bus_format");
	uint32_t number = 0;

	for (size_t i = 0; i < LENGTH(connectors); i++)
		if (strcmp(text_in(entry, "connector_type"), connectors[i][0]) == 0)
			mode->interface = connectors[i][1];
	record_flags(file, &entry->record, c_bus_bits, mode);

	const bool named = strncmp(text_in(entry, "bus_format"), "MEDIA_BUS_FMT_", 14) == 0;
	if (!named && !(record_number(file, &entry->record, "bus_format", &number) && number))
		return;
	const char *known = bus_format_mapping(named ? format->text : NULL, number);
	mode->mapping_line = format->line;
	mode->mapping = known   ? known
			: named ? arena_text(&file->texts, format->text)
				: arena_format(&file->texts, "%#x", number);
}

/* A number for `member`, which is a struct, would go to its first member. */
static void refuse_unclear(struct mode_file *file, const struct c_record *record,
			   const char *member)
{
	const struct setting *bare = record_find(&record->record, member);

	if (record->unclear_line || (bare && (bare->number || bare->fault)))
		add_fault(&file->faults, bare ? bare->line : record->unclear_line, UNCLEAR);
}

static void read_entry(struct mode_file *file, const struct c_record *entry, struct file_mode *mode)
{
	const struct record *record = &entry->record;

	mode->entry = arena_text(&file->texts, record->name);
	mode->entry_line = record->line;
	record_number(file, record, "bpc", &mode->bits);
	record_number(file, record, "width", &mode->width_mm);
	record_number(file, record, "height", &mode->height_mm);
	read_bus(file, entry, mode);
	/* Other drivers have delays by the same names, and wait at other places. */
	mode->is_panel_desc = strcmp(entry->type, "panel_desc") == 0 ||
			      strcmp(entry->type, "panel_desc_dsi") == 0;
	refuse_unclear(file, entry, mode->is_panel_desc ? "delay" : NULL);
	for (size_t i = 0; i < DELAY_COUNT; i++) {
		const struct setting *delay = record_find(record, c_delay_names[i]);
		struct file_value *wait = &mode->delays_ms[i];

		if (delay && !mode->is_panel_desc)
			add_unjudged_at(&mode->notes, delay->line, "%s, outside a panel_desc",
					delay->name);
		else if (delay && record_number(file, record, delay->name, &wait->value))
			*wait = (struct file_value){ wait->value, delay->line, true };
	}
}

/* Refuses the values that the struct would not hold as they are written. */
static void vet_members(struct mode_file *file, const struct find *find)
{
	const struct record *record = &find->mode->record;
	const bool has_ranges = strcmp(find->mode->type, "display_timing") == 0;

	refuse_unclear(file, find->mode, c_dialect_has(find->dialect, "pclk_hz") ? "flags" : NULL);
	if (find->overridden_line)
		add_fault(&file->faults, find->overridden_line,
			  "this sets a member of the mode at line %u again; keep one of the two "
			  "values",
			  record->line);
	for (size_t i = 0; i <= LENGTH(find->dialect->axes); i++) {
		const struct setting *at = record_find(record, i ? find->dialect->axes[i - 1]
								 : find->dialect->clocks[0].name);

		if (at && i && find->dialect->counting == COUNT_MARKS && at->number > UINT16_MAX)
			add_fault(&file->faults, at->line, "%s: the value does not fit in 16 bits",
				  at->name);
		if (at && has_ranges && !at->in_range)
			add_fault(&file->faults, at->line,
				  "%s: in a display_timing, a single number sets only the minimum; "
				  "write { min, typ, max }",
				  at->name);
	}
}

/* What an initializer leaves out is zero, and for some flags zero is a polarity. */
static void add_omitted_flags(const struct find *find, struct file_mode *mode)
{
	const struct flag_bit *bits = find->dialect->flags;
	const char *prefix = c_dialect_has(find->dialect, "pclk_hz") ? "flags." : "";
	struct phrase names = { "" };

	/* Many drivers have a struct of their own with fb_videomode's names, and no "sync". */
	if (!find->mode->zeroed || find->changed ||
	    (bits == fb_flag_bits && !c_is_mode_type(find->mode->type)))
		return;
	for (const struct flag_bit *bit = bits; bit->setting; bit++) {
		if (!bit->clear || record_find(&find->mode->record, bit->setting))
			continue;
		mode->mode.flags |= bit->clear;
		if (!strstr(names.text, bit->setting))
			phrase_list(&names, ", ", "%s%s", prefix, bit->setting);
	}
	if (names.text[0])
		add_note(&mode->notes, "these members are left out, so they are 0: %s", names.text);
}

/* With --clock, a clock that cannot be worked out counts as absent. */
static void drop_unknown_clock(const struct find *find)
{
	for (struct setting *at = find->mode->record.settings; at; at = at->next)
		for (size_t i = 0; i < LENGTH(find->dialect->clocks); i++)
			if (at->fault && find->dialect->clocks[i].name &&
			    strstr(at->name, find->dialect->clocks[i].name) == at->name) {
				at->fault = NULL;
				at->number = 0;
			}
}

static void read_find(struct reading *r, const struct find *find)
{
	struct record record = find->mode->record;
	const struct setting *name = record_find(&record, "name");

	if (name && name->string && !is_wanted(r, record.name))
		record.name = name->string;

	const size_t faults = r->file->faults.count + r->file->faults.dropped;

	if (r->file->clock_given)
		drop_unknown_clock(find);
	vet_members(r->file, find);

	struct file_mode *mode = dialect_read(r->file, find->dialect, &record);
	if (!mode)
		return;
	add_omitted_flags(find, mode);
	record_number(r->file, &record, "width_mm", &mode->width_mm);
	record_number(r->file, &record, "height_mm", &mode->height_mm);
	mode->compatible = arena_text(&r->file->texts, find->compatible);
	if (find->entry)
		read_entry(r->file, find->entry, mode);
	/* What was only partly read must not be shown as ok. */
	if (r->file->faults.count + r->file->faults.dropped > faults)
		mode_file_drop(r->file, r->file->mode_count - 1);
}

static void read_records(struct reading *r)
{
	for (const struct c_record *record = r->records; record; record = record->next)
		if (holds_mode(r, record))
			add_find(r, (struct find){ .mode = record,
						   .dialect = c_dialect_of(&record->record) });
	for (const struct c_record *record = r->records; record; record = record->next)
		if ((record->assigned || record->reach_line) &&
		    dialect_count(c_dialect_of(&record->record), &record->record) < TELLING_COUNT)
			note_change(r, record);

	const size_t mode_count = r->count;
	for (const struct c_record *record = r->records; record; record = record->next) {
		link_entry(r, record, "modes", mode_count);
		link_entry(r, record, "timings", mode_count);
	}
	if (r->count > MAX_FILE_MODES) {
		mode_file_overflow(r->file, r->finds[MAX_FILE_MODES].mode->record.line);
		return;
	}
	name_finds(r);
	for (size_t i = 0; i < r->count; i++)
		if (r->finds[i].wanted || !r->any_wanted)
			read_find(r, &r->finds[i]);
}

void read_c(struct mode_file *file, const char *text)
{
	if (!c_may_hold_mode(text))
		return;
	struct arena arena = { 0 };
	struct c_tokens tokens = { 0 };
	struct reading *reading = arena_alloc(&arena, 1, sizeof(*reading));
	char *prelude = c_prelude();

	reading->file = file;
	if (c_preprocess(&arena, prelude, text, &tokens, &file->faults) &&
	    c_fold_constants(&arena, &tokens, &file->faults))
		reading->records = c_records(&arena, &tokens, &file->faults);
	read_records(reading);
	free(tokens.items);
	free(prelude);
	arena_free(&arena);
}
