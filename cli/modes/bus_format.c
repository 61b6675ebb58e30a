/* SPDX-License-Identifier: MIT */
/* The table of bus formats. Their numbers are part of Linux's ABI. */
#include "modes/bus_format.h"

#include <string.h>

static const struct bus_format formats[] = {
	{ "MEDIA_BUS_FMT_RGB666_1X7X3_SPWG", 0x1010, "jeida-18" },
	{ "MEDIA_BUS_FMT_RGB888_1X7X4_SPWG", 0x1011, "vesa-24" },
	{ "MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA", 0x1012, "jeida-24" },
	{ "MEDIA_BUS_FMT_RGB666_1X18", 0x1009, "rgb666" },
	{ "MEDIA_BUS_FMT_RGB888_1X24", 0x100a, "rgb888" },
	{ "MEDIA_BUS_FMT_RGB666_1X24_CPADHI", 0x1015, "rgb666" },
	{ 0 },
};

const char *bus_format_mapping(const char *name, uint32_t number)
{
	for (const struct bus_format *format = formats; format->name; format++)
		if (name ? strcmp(format->name, name) == 0 : format->number == number)
			return format->mapping;
	return NULL;
}

const struct bus_format *bus_format_of_mapping(const char *mapping)
{
	for (const struct bus_format *format = formats; format->name; format++)
		if (strcmp(format->mapping, mapping) == 0)
			return format;
	return NULL;
}
