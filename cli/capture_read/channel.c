/* SPDX-License-Identifier: MIT */
/* The list of a recording's channels. */
#include "capture_read/probe.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"

enum {
	LONGEST_ASIDE_NAME = 32
};

static char *decoded(const char *bytes)
{
	bool ascii = true;

	for (const char *at = bytes; *at; at++)
		ascii &= !(*at & 0x80);

	char *text = ascii ? xstrdup(bytes) : text_decode(bytes, strlen(bytes), NULL);

	return text ? text : text_printable(bytes);
}

struct channel *channels_add(struct channels *channels, const char *name, const char *path,
			     const char *net)
{
	channels->items = xgrow(channels->items, channels->count, sizeof(struct channel));
	channels->items[channels->count] =
		(struct channel){ decoded(name), decoded(path), xstrdup(net), NULL };
	return &channels->items[channels->count++];
}

void channels_free(struct channels *channels)
{
	for (size_t i = 0; i < channels->count; i++) {
		free(channels->items[i].name);
		free(channels->items[i].path);
		free(channels->items[i].net);
	}
	free(channels->items);
}

bool is_sigrok_aside(const char *line)
{
	size_t length = 0;

	if (strncmp(line, "FRAME-", strlen("FRAME-")) == 0)
		return true;

	while (length < LONGEST_ASIDE_NAME && !strchr(":,;$\n", line[length]))
		length++;
	if (strncmp(line + length, ": ", 2) != 0)
		return false;

	const char *number = line + length + 2, *unit = number + strspn(number, "-0123456789.,");

	if (unit == number || *unit++ != ' ')
		return false;
	unit += strspn(unit, "munpk\xc2\xb5");
	return (*unit == 'V' || *unit == 'A') && strchr(" \r\n", unit[1]);
}
