/* SPDX-License-Identifier: MIT */
/* Reads headings and settings. Another maker's words should need only more rows in these tables. */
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
	{ "|s|sec|secs|second|seconds|sek|sekunde|sekunden|seconde|secondes|secondi|seg|segundos|"
	  "\u0441\u0435\u043a|\u79d2|",
	  MEASURE_TIME, 1 },
	{ "|ms|msec|msecs|msek|mseg|millis|millisecond|milliseconds|\u043c\u0441|", MEASURE_TIME,
	  1e-3 },
	{ "|us|usec|usecs|usek|useg|micros|microsecond|microseconds|\u043c\u043a\u0441|",
	  MEASURE_TIME, 1e-6 },
	{ "|ns|nsec|nsecs|nsek|nanos|nanosecond|nanoseconds|\u043d\u0441|", MEASURE_TIME, 1e-9 },
	{ "|ps|psec|picosecond|picoseconds|", MEASURE_TIME, 1e-12 },
	{ "|min|minute|minutes|", MEASURE_TIME, 60 },
	{ "|sequence|sample|samples|index|", MEASURE_INDEX, 0 },
	{ "|v|volt|volts|v dc|", MEASURE_VOLTS, 1 },
	{ "|mv|millivolts|mv dc|", MEASURE_VOLTS, 1e-3 },
	{ "|a|ma|amp|amps|ampere|a dc|", MEASURE_AMPS, 0 },
	{ "|logic|value|-|", MEASURE_PLAIN, 0 },
};

/* Parts of the words for a fraction of a second, in many languages. */
static const struct {
	const char *parts[9];
	double scale;
} fractions[] = {
	{ { "milli", "mili", "\u043c\u0438\u043b\u043b\u0438", "\u043c\u0441\u0435\u043a",
	    "\u6beb\u79d2", "\u30df\u30ea", "\ubc00\ub9ac" },
	  1e-3 },
	{ { "micro", "mikro", "\u043c\u0438\u043a\u0440\u043e", "\u5fae\u79d2",
	    "\u30de\u30a4\u30af\u30ed", "\ub9c8\uc774\ud06c\ub85c" },
	  1e-6 },
	{ { "nano", "\u043d\u0430\u043d\u043e", "\u7eb3\u79d2", "\u30ca\u30ce" }, 1e-9 },
};

static const char time_names[] = "|time|t|x|x-axis|timestamp|timestamps|uptime|elapsed|zeit|temps|"
				 "tiempo|tempo|tijd|tid|czas|"
				 "\u0412\u0440\u0435\u043c\u044f|\u65f6\u95f4|\u6642\u9593|";
static const char unread_units[] = "|m|h|hr|hour|hours|day|days|cs|ds|fs|div|tick|ticks|cycles|"
				   "clocks|frames|hundredths|thousandths|";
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

static void note_time_scale(struct heading *heading, double scale)
{
	heading->is_unclear |= heading->time_scale != 0 && heading->time_scale != scale;
	heading->time_scale = scale;
}

static double time_scale_of(const char *word, size_t length)
{
	const struct unit *unit = unit_named(word, length);

	return unit && unit->measure == MEASURE_TIME ? unit->scale : 0;
}

/* Looks for a unit in a word such as "ms", "TimeMs" or "msElapsed". True if it also means time. */
static bool read_time_word(struct heading *heading, const char *word, size_t length)
{
	heading->is_unclear |= is_among(unread_units, word, length);
	if (time_scale_of(word, length) != 0)
		note_time_scale(heading, time_scale_of(word, length));
	if (time_scale_of(word, length) != 0 || is_among(time_names, word, length))
		return length > 1 && is_among(time_names, word, length);
	for (size_t cut = 1; cut + 1 < length; cut++) {
		const double before = time_scale_of(word, cut),
			     after = time_scale_of(word + cut, length - cut);
		const bool says_time = is_among(time_names, word, cut) ||
				       is_among(time_names, word + cut, length - cut);
		const bool is_break = says_time || (islower((unsigned char)word[cut - 1]) &&
						    isupper((unsigned char)word[cut]));

		if (is_break && (after != 0 || (cut > 1 && before != 0))) {
			note_time_scale(heading, after != 0 ? after : before);
			return says_time && cut > 1;
		}
		heading->is_unclear |= after != 0 && after < 1 && cut + 2 == length;
	}
	return false;
}

/* Looks for a unit of time anywhere. Returns whether some word also says that it is a time. */
static bool read_time_words(struct heading *heading, const char *text)
{
	char *lower = xstrdup(text);
	bool says_time = false, has_number = false;

	for (char *at = lower; *at; at++)
		*at = (char)tolower((unsigned char)*at);
	for (size_t i = 0; i < LENGTH(fractions); i++)
		for (const char *const *part = fractions[i].parts; *part; part++)
			if (strstr(lower, *part))
				note_time_scale(heading, fractions[i].scale);

	const bool has_fraction = heading->time_scale != 0;

	for (size_t at = 0, length; text[at]; at += length ? length : 1) {
		for (length = 0;
		     isalpha((unsigned char)text[at + length]) || text[at + length] & 0x80;)
			length++;
		/* In "milli seconds", the second word is no unit of its own. */
		if (length && !(has_fraction && !is_among(time_names, text + at, length)))
			says_time |= read_time_word(heading, text + at, length);
		has_number |=
			isdigit((unsigned char)text[at]) &&
			(!at || !isalnum((unsigned char)text[at - 1]) || lower[at - 1] == 'x');
	}
	/* A number may be a factor, as in "Time (10 ms)", unless it is a channel's. */
	heading->is_unclear |= has_number && !strstr(lower, "channel") &&
			       (heading->time_scale != 0 || strstr(lower, "10"));
	free(lower);
	return says_time;
}

struct heading heading_read(const char *text)
{
	char *decoded = text_decode(text, strlen(text), NULL);
	char *plain = plain_typing(decoded ? decoded : "");
	size_t length = strlen(plain), end = trimmed(plain, length, ")] "), start = end;
	struct heading heading = { .measure = MEASURE_NONE };

	while (start && !strchr("([_/ 0123456789", plain[start - 1]))
		start--;

	const bool says_time = read_time_words(&heading, plain);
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
		heading.scale = unit->measure == MEASURE_TIME && heading.time_scale != 0
					? heading.time_scale
					: unit->scale;
	} else if (is_among(time_names, plain, length) || (says_time && heading.time_scale != 0)) {
		heading.measure = MEASURE_TIME;
		heading.scale = heading.time_scale;
	}
	snprintf(heading.name, sizeof(heading.name), "%.*s", (int)length, plain);
	free(plain);
	free(decoded);
	return heading;
}

double setting_step(const char *text, const char *next)
{
	text += strspn(text, ";# ");

	size_t length = strcspn(text, ":="), name = trimmed(text, length, " ");
	bool is_rate = is_among(rate_settings, text, name);
	const char *number = text[length] && text[length + 1] ? text + length + 1 : next;
	double value = 0;

	if (!is_rate && !is_among(step_settings, text, name))
		return 0;

	const char *unit = number_prefix(number + strspn(number, " "), &value);

	if (!unit || value <= 0)
		return 0;
	unit += strspn(unit, " ");
	if (!is_rate)
		return *unit ? value * heading_read(unit).scale : value;

	int prefix = toupper((unsigned char)*unit);

	return 1 / (value * (prefix == 'G' ? 1e9 : prefix == 'M' ? 1e6 : prefix == 'K' ? 1e3 : 1));
}
