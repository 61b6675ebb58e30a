/* SPDX-License-Identifier: MIT */
/* The list of parameters, for callers that cannot expand a macro. */
#include "internal.h"

#define ROW(constant, value, group, name, unit, role, label) { value, PANELSPEC_UNIT_##unit },
static const struct {
	uint16_t key, unit;
} keys[] = { PANELSPEC_KEY_LIST(ROW) };

/* Named arrays in a table of their own, so that only panelspec_key_name() links the text. */
#define NAME(constant, value, group, name, unit, role, label) \
	static const char name_##constant[] = group "." name;
PANELSPEC_KEY_LIST(NAME)

#define NAME_POINTER(constant, value, group, name, unit, role, label) name_##constant,
static const char *const names[] = { PANELSPEC_KEY_LIST(NAME_POINTER) };

/* The key's place in the list, or the list's length. */
static size_t index_of(uint32_t key)
{
	size_t index = 0;

	while (index < PSPEC_LENGTH(keys) && keys[index].key != key)
		index++;
	return index;
}

panelspec_status panelspec_key_at(size_t index, uint32_t *key)
{
	if (!key)
		return PANELSPEC_E_ARGUMENT;
	if (index >= PSPEC_LENGTH(keys))
		return PANELSPEC_E_NOT_FOUND;
	*key = keys[index].key;
	return PANELSPEC_OK;
}

const char *panelspec_key_name(uint32_t key)
{
	size_t index = index_of(key);

	return index < PSPEC_LENGTH(keys) ? names[index] : NULL;
}

panelspec_status panelspec_key_unit(uint32_t key, uint32_t *unit)
{
	size_t index = index_of(key);

	if (!unit)
		return PANELSPEC_E_ARGUMENT;
	if (index == PSPEC_LENGTH(keys))
		return PANELSPEC_E_UNKNOWN_KEY;
	*unit = keys[index].unit;
	return PANELSPEC_OK;
}
