/* SPDX-License-Identifier: MIT */
/* The makers' words. Another maker's dialect should need no more than rows in these tables. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/number.h"
#include "base/text.h"
#include "capture_read/csv_head.h"

static const struct unit {
	const char *words;
	enum measure measure;
	double scale;
} units[] = {
	{ "|s|sec|secs|second|seconds|", MEASURE_TIME, 1 },
	{ "|ms|msec|millisecond|milliseconds|", MEASURE_TIME, 1e-3 },
	{ "|us|usec|microsecond|microseconds|", MEASURE_TIME, 1e-6 },
	{ "|ns|nsec|nanosecond|nanoseconds|", MEASURE_TIME, 1e-9 },
	{ "|ps|picoseconds|", MEASURE_TIME, 1e-12 },
	{ "|min|minutes|", MEASURE_TIME, 60 },
	{ "|sequence|sample|samples|index|", MEASURE_INDEX, 0 },
	{ "|v|volt|volts|v dc|", MEASURE_VOLTS, 1 },
	{ "|mv|millivolts|mv dc|", MEASURE_VOLTS, 1e-3 },
	{ "|a|ma|amp|amps|ampere|a dc|", MEASURE_AMPS, 0 },
	{ "|logic|value|-|", MEASURE_PLAIN, 0 },
};

static const char time_names[] = "|time|t|x|x-axis|timestamp|";
static const char step_settings[] = "|sample interval|sampling period|increment|tinc|";
static const char rate_settings[] = "|samplerate|sample rate|meta samplerate|";

static bool is_among(const char *words, const char *text, size_t length)
{
	for (const char *bar = words; length && bar[1]; bar = strchr(bar + 1, '|'))
		if (strcspn(bar + 1, "|") == length && strncasecmp(bar + 1, text, length) == 0)
			return true;
	return false;
}

static const struct unit *unit_named(const char *text, size_t length)
{
	for (size_t i = 0; i < LENGTH(units); i++)
		if (is_among(units[i].words, text, length))
			return &units[i];
	return NULL;
}

static size_t trimmed(const char *text, size_t length, const char *characters)
{
	while (length && strchr(characters, text[length - 1]))
		length--;
	return length;
}

/* In UTF-8, with micro signs, odd spaces and brackets made plain. The caller frees it. */
static char *plain_words(const char *bytes)
{
	char *text = text_decode(bytes, strlen(bytes), NULL);
	char *plain = plain_typing(text ? text : "");

	/* East Asian keyboards type brackets of full width. */
	for (char *at = plain; (at = strstr(at, "\xef\xbc")); at++)
		if (at[2] == '\x88' || at[2] == '\x89') {
			at[2] = at[2] == '\x88' ? '(' : ')';
			at[0] = at[1] = ' ';
		}
	free(text);
	return plain;
}

struct heading heading_read(const char *text)
{
	char *plain = plain_words(text);
	size_t length = strlen(plain), end = trimmed(plain, length, ")] "), start = end;
	struct heading heading = { .measure = MEASURE_NONE };

	while (start && !strchr("([_/ 0123456789", plain[start - 1]))
		start--;

	const struct unit *unit = unit_named(plain, length);
	const struct unit *suffix = unit_named(plain + start, end - start);

	/* Without brackets, the A of "Channel A" is no unit, and nor is the S of "LED_S". */
	if (unit && (length > 1 || unit->measure != MEASURE_AMPS)) {
		length = 0;
	} else if (suffix && start &&
		   (end < length || suffix->measure == MEASURE_VOLTS ||
		    (suffix->measure == MEASURE_TIME && suffix->scale < 1) ||
		    is_among(time_names, plain, strcspn(plain, "_/ ")))) {
		unit = suffix;
		length = trimmed(plain, start, "([_/ ");
		if (length > 3 && strncmp(plain + length - 3, " in ", 4) == 0)
			length -= 3; /* "C1 in V" */
	} else {
		unit = NULL;
	}
	if (unit) {
		heading.measure = unit->measure;
		heading.scale = unit->scale;
	} else if (is_among(time_names, plain, length)) {
		heading.measure = MEASURE_TIME;
	}
	snprintf(heading.name, sizeof(heading.name), "%.*s", (int)length, plain);
	free(plain);
	return heading;
}

double setting_step(const char *text, const char *next)
{
	text += strspn(text, ";# ");

	size_t length = strcspn(text, ":="), name = trimmed(text, length, " ");
	bool is_rate = is_among(rate_settings, text, name);
	const char *figure = text[length] && text[length + 1] ? text + length + 1 : next;
	double value = 0;

	if (!is_rate && !is_among(step_settings, text, name))
		return 0;

	const char *unit = number_prefix(figure + strspn(figure, " "), &value);

	if (!unit || value <= 0)
		return 0;
	unit += strspn(unit, " ");
	if (!is_rate)
		return *unit ? value * heading_read(unit).scale : value;

	int prefix = toupper((unsigned char)*unit);

	return 1 / (value * (prefix == 'G' ? 1e9 : prefix == 'M' ? 1e6 : prefix == 'K' ? 1e3 : 1));
}
