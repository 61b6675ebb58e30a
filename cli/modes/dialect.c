/* SPDX-License-Identifier: MIT */
/* Reads a mode from named values, using a dialect's table. */
#include "modes/dialect.h"

#include <string.h>

struct setting *record_add(struct arena *arena, struct record *record, struct setting setting)
{
	setting.next = record->settings;
	setting.name = arena_text(arena, setting.name);
	return record->settings = arena_copy(arena, &setting, 1, sizeof(setting));
}

struct setting *record_find(const struct record *record, const char *name)
{
	struct setting *setting = name ? record->settings : NULL;

	while (setting && (*setting->name != *name || strcmp(setting->name, name) != 0))
		setting = setting->next;
	return setting;
}

bool record_number(struct mode_file *file, const struct record *record, const char *name,
		   uint32_t *number)
{
	const struct setting *setting = record_find(record, name);

	if (setting && setting->fault)
		add_fault(&file->faults, setting->line, "%s: %s", name, setting->fault);
	else if (setting)
		*number = setting->number;
	return !setting || !setting->fault;
}

void record_flags(struct mode_file *file, const struct record *record, const struct flag_bit *bits,
		  struct file_mode *mode)
{
	for (const struct flag_bit *bit = bits; bit->setting; bit++) {
		const struct setting *setting = record_find(record, bit->setting);
		uint32_t number = 0;

		if (!setting || (bit > bits && strcmp(bit->setting, bit[-1].setting) == 0))
			continue;
		if (setting->foreign_flag)
			add_unjudged_at(&mode->notes, setting->line, "%s, which is not read",
					setting->text);
		if (setting->foreign_flag || record_number(file, record, bit->setting, &number))
			mode->mode.flags |= flags_of_bits(bits, bit->setting, setting->number);
	}
}

size_t dialect_count(const struct dialect *dialect, const struct record *record)
{
	size_t count = 0;

	for (size_t i = 0; i < LENGTH(dialect->axes); i++)
		count += record_find(record, dialect->axes[i]) != NULL;
	return count;
}

/* Overwrites each value that the record has under its name plus `suffix`. */
static bool read_values(struct mode_file *file, const struct dialect *dialect,
			const struct record *record, const char *suffix, struct raw_mode *raw)
{
	uint32_t clock = 0;
	bool sound = true;

	for (size_t i = 0; i < LENGTH(dialect->clocks) && dialect->clocks[i].name && !clock; i++) {
		sound &= record_number(
			file, record, phrase("%s%s", dialect->clocks[i].name, suffix).text, &clock);
		if (clock) {
			raw->clock = clock;
			raw->unit = dialect->clocks[i].unit;
		}
	}
	for (size_t i = 0; i < LENGTH(dialect->axes); i++)
		sound &= record_number(file, record, phrase("%s%s", dialect->axes[i], suffix).text,
				       &raw->axes[i]);
	raw->has_no_clock = !raw->clock;
	return sound;
}

static void read_ranges(struct mode_file *file, const struct dialect *dialect,
			const struct record *record, const struct raw_mode *typical,
			struct file_mode *mode)
{
	struct raw_mode min = *typical, max = *typical;
	const struct setting *ranged = record->settings;

	while (ranged && !strchr(ranged->name, '.'))
		ranged = ranged->next;
	if (ranged && read_values(file, dialect, record, ".min", &min) &&
	    read_values(file, dialect, record, ".max", &max) &&
	    raw_mode_convert(file, &min, &mode->least))
		raw_mode_convert(file, &max, &mode->most);
}

static void list_board_settings(const struct dialect *dialect, const struct record *record,
				struct file_mode *mode)
{
	struct phrase names = { "" };
	unsigned line = 0;

	for (const struct setting *setting = record->settings; setting; setting = setting->next) {
		for (size_t i = 0; i < LENGTH(dialect->board) && dialect->board[i]; i++) {
			if (strstr(setting->name, dialect->board[i]) != setting->name)
				continue;
			names = phrase("%s%s%s", setting->name, line ? ", " : "", names.text);
			line = setting->line;
		}
	}
	mode->gives_board = line != 0;
	if (line)
		add_unjudged_at(&mode->notes, line,
				"%s; compare these with what 'panelspec show' prints", names.text);
}

struct file_mode *dialect_read(struct mode_file *file, const struct dialect *dialect,
			       const struct record *record)
{
	struct raw_mode raw = { .format = dialect->format,
				.name = record->name,
				.line = record->line,
				.counting = dialect->counting };
	struct phrase missing = { "" };

	for (size_t i = 0; i < LENGTH(dialect->axes); i++)
		if (!record_find(record, dialect->axes[i]))
			phrase_list(&missing, ", ", "%s", dialect->axes[i]);
	if (missing.text[0])
		add_fault(&file->faults, record->line, "%s lacks %s",
			  *record->name ? excerpt(record->name).text : "this mode", missing.text);
	if (!read_values(file, dialect, record, "", &raw) || missing.text[0])
		return NULL;

	struct file_mode *mode = raw_mode_add(file, &raw);
	if (!mode)
		return NULL;
	read_ranges(file, dialect, record, &raw, mode);
	list_board_settings(dialect, record, mode);
	record_flags(file, record, dialect->flags, mode);
	for (size_t i = 0; i < LENGTH(dialect->unjudged); i++) {
		const struct setting *setting = record_find(record, dialect->unjudged[i]);

		if (setting)
			add_unjudged_at(&mode->notes, setting->line, "%s, which is not read",
					setting->name);
	}
	return mode;
}
