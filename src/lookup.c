/* SPDX-License-Identifier: MIT */
/* Finding panels in a set. */
#include "internal.h"
#include "name_fold.h"

/* Erased flash reads as this byte, which UTF-8 never uses. It ends a name as a NUL does. */
#define ERASED 0xff

static int is_end(uint8_t byte)
{
	return !byte || byte == ERASED;
}

/* The length of a UTF-8 space or dash of the kind that comes with a name pasted from a PDF. */
static unsigned pasted_punctuation(const uint8_t *text)
{
	if (text[0] == 0xc2 && (text[1] == 0xa0 || text[1] == 0xad))
		return 2; /* no-break space, soft hyphen */
	if (text[0] == 0xe2 && text[1] == 0x80 && !is_end(text[2]))
		return 3; /* U+2000 to U+203F */
	if (text[0] == 0xe2 && text[1] == 0x88 && text[2] == 0x92)
		return 3; /* minus sign */
	return 0;
}

uint8_t pspec_fold_next(const char **name)
{
	const uint8_t *text = (const uint8_t *)*name;
	uint8_t folded = 0;

	while (!is_end(*text) && !folded) {
		uint8_t byte = *text;
		uint8_t lower = byte | 0x20;
		unsigned skip = byte >= 0x80 ? pasted_punctuation(text) : 0;

		if (lower >= 'a' && lower <= 'z')
			folded = lower;
		else if ((byte >= '0' && byte <= '9') || (byte >= 0x80 && !skip))
			folded = byte;
		text += skip ? skip : 1;
	}
	*name = (const char *)text;
	return folded;
}

static int compare_folded(const char *name, const char *folded)
{
	for (;; folded++) {
		int difference = pspec_fold_next(&name) - (uint8_t)*folded;

		if (difference || !*folded)
			return difference;
	}
}

static panelspec_status set_usable(const struct panelspec_set *set)
{
	if (!set)
		return PANELSPEC_E_ARGUMENT;
	return set->format == PANELSPEC_TABLE_FORMAT ? PANELSPEC_OK : PANELSPEC_E_FORMAT;
}

panelspec_status panelspec_find(const struct panelspec_set *set, const char *name,
				const struct panelspec_panel **panel)
{
	panelspec_status status = name && panel ? set_usable(set) : PANELSPEC_E_ARGUMENT;

	if (status)
		return status;
	for (uint32_t low = 0, high = set->name_count; low < high;) {
		uint32_t middle = low + (high - low) / 2;
		int order = compare_folded(name, set->names[middle].folded);

		if (!order) {
			*panel = set->names[middle].panel();
			return PANELSPEC_OK;
		}
		if (order < 0)
			high = middle;
		else
			low = middle + 1;
	}
	return PANELSPEC_E_NOT_FOUND;
}

panelspec_status panelspec_panel_at(const struct panelspec_set *set, size_t index,
				    const struct panelspec_panel **panel)
{
	panelspec_status status = panel ? set_usable(set) : PANELSPEC_E_ARGUMENT;

	if (status)
		return status;
	if (index >= set->panel_count)
		return PANELSPEC_E_NOT_FOUND;
	*panel = set->panels[index]();
	return PANELSPEC_OK;
}

panelspec_status panelspec_find_by_mode(const struct panelspec_set *set,
					const struct panelspec_mode *mode,
					const struct panelspec_panel **panels, size_t capacity,
					size_t *count)
{
	panelspec_status status = set_usable(set);
	size_t found = 0;

	if (!mode || !count || (capacity && !panels))
		return PANELSPEC_E_ARGUMENT;
	if (status)
		return status;
	for (uint32_t i = 0; i < set->panel_count; i++) {
		const struct panelspec_panel *panel = set->panels[i]();

		if (panelspec_mode_check(panel, mode, NULL, 0, NULL))
			continue;
		if (found < capacity)
			panels[found] = panel;
		found++;
	}
	*count = found;
	return panels && found > capacity ? PANELSPEC_E_NO_SPACE : PANELSPEC_OK;
}
