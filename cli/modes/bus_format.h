/* SPDX-License-Identifier: MIT */
/* Linux's media bus formats, and the mapping that each one is. */
#ifndef CLI_MODES_BUS_FORMAT_H
#define CLI_MODES_BUS_FORMAT_H

#include <stdint.h>

struct bus_format {
	const char *name; /* "MEDIA_BUS_FMT_RGB888_1X7X4_SPWG" */
	uint32_t number;
	const char *mapping; /* a spec's word for it */
};

/* Both return null for a format that no spec has. The first goes by number if `name` is null. */
const char *bus_format_mapping(const char *name, uint32_t number);
const struct bus_format *bus_format_of_mapping(const char *mapping);

#endif
