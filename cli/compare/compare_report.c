/* SPDX-License-Identifier: MIT */
/* A comparison as text and as JSON. */
#include <stdlib.h>
#include <string.h>

#include "compare/comparison.h"
#include "report/columns.h"
#include "report/json.h"
#include "show/show.h"

static const struct {
	const char *word, *heading;
} changes[] = {
	[CHANGE_HARDWARE] = { "hardware", "Hardware changes" },
	[CHANGE_FIRMWARE] = { "firmware", "Firmware changes" },
	[CHANGE_UNKNOWN] = { "unknown", "Unknown" },
	[CHANGE_INFORMATION] = { "information", "For information" },
};

static bool suits(const struct comparison *comparison)
{
	return comparison->count == 0 || comparison->differences[0].change == CHANGE_INFORMATION;
}

static const char *or_not_stated(const char *text)
{
	return text ? text : "not stated";
}

static char *message_of(const struct difference *difference)
{
	return xformat("%s: was %s, now %s%s%s", difference->what, or_not_stated(difference->was),
		       or_not_stated(difference->now), difference->remark ? "; " : "",
		       difference->remark ? difference->remark : "");
}

/* The parts that neither spec states, and then null. The caller frees the array. */
static const char **not_compared(const struct comparison *comparison)
{
	const char **old = unstated_parts(comparison->old), **new = unstated_parts(comparison->new);
	size_t count = 0;

	for (size_t i = 0; old[i]; i++)
		for (size_t j = 0; new[j]; j++)
			/* Most panels have no HV mode, so that is not a gap in a spec. */
			if (strcmp(old[i], new[j]) == 0 && strcmp(old[i], "timing_hv") != 0)
				old[count++] = old[i];
	old[count] = NULL;
	free(new);
	return old;
}

static void write_json(const struct comparison *comparison, const char *const *skipped)
{
	struct json json = json_begin(stdout);

	json_string(&json, "old", comparison->old->name);
	json_string(&json, "new", comparison->new->name);
	json_bool(&json, "ok", suits(comparison));
	json_array(&json, "differences");
	for (size_t i = 0; i < comparison->count; i++) {
		const struct difference *difference = &comparison->differences[i];
		char *message = message_of(difference);

		json_object(&json, NULL);
		json_string(&json, "kind", changes[difference->change].word);
		json_string(&json, "key", difference->key);
		json_string(&json, "what", difference->what);
		json_string(&json, "old", difference->was);
		json_string(&json, "new", difference->now);
		json_string(&json, "message", message);
		json_close(&json);
		free(message);
	}
	json_close(&json);
	json_array(&json, "same");
	for (size_t i = 0; i < comparison->same_count; i++)
		json_string(&json, NULL, comparison->same[i].text);
	json_close(&json);
	json_array(&json, "not_compared");
	for (size_t i = 0; skipped[i]; i++)
		json_string(&json, NULL, skipped[i]);
	json_end(&json);
}

enum {
	WAS_COLUMN = 35,
	NOW_COLUMN = 57,
	LINE_WIDTH = 90,
	REMARK_INDENT = 6
};

/* Three columns where the values fit them, and otherwise a line for each. */
static void print_difference(const struct difference *difference)
{
	const char *was = or_not_stated(difference->was), *now = or_not_stated(difference->now);
	size_t at = 2 + plain_width(difference->what);

	fputs("  ", stdout);
	print_plain(stdout, difference->what);
	if (WAS_COLUMN + plain_width(was) + 2 > NOW_COLUMN ||
	    NOW_COLUMN + plain_width(now) > LINE_WIDTH) {
		putchar('\n');
		print_paragraph("      was ", was, REMARK_INDENT + 4);
		print_paragraph("      now ", now, REMARK_INDENT + 4);
	} else {
		if (at + 2 > WAS_COLUMN) {
			putchar('\n');
			at = 0;
		}
		printf("%*s", (int)(WAS_COLUMN - at), "");
		print_plain(stdout, was);
		printf("%*s", (int)(NOW_COLUMN - WAS_COLUMN - plain_width(was)), "");
		print_plain(stdout, now);
		putchar('\n');
	}
	if (difference->remark)
		print_paragraph("      ", difference->remark, REMARK_INDENT);
}

static void print_verdict(const struct comparison *comparison)
{
	const char *old = comparison->old->name, *new = comparison->new->name;
	char *text = comparison->count == 0
			     ? xformat("No differences between %s and %s.", old, new)
			     : xformat("A board made for %s %s %s.", old,
				       suits(comparison) ? "is within the stated limits of"
							 : "may not suit",
				       new);

	print_paragraph("", text, 0);
	free(text);
}

static void print_text(const struct comparison *comparison, const char *const *skipped)
{
	struct phrase same = { "" }, unstated = { "" };

	print_verdict(comparison);
	for (size_t i = 0; i < comparison->count; i++) {
		const struct difference *difference = &comparison->differences[i];

		if (i == 0 || difference->change != difference[-1].change)
			printf("\n%-*s%-*s%s\n", WAS_COLUMN, changes[difference->change].heading,
			       NOW_COLUMN - WAS_COLUMN, "was", "now");
		print_difference(difference);
	}
	for (size_t i = 0; i < comparison->same_count; i++)
		phrase_add(&same, "%s%s", i ? ", " : "", comparison->same[i].text);
	for (size_t i = 0; skipped[i]; i++)
		phrase_add(&unstated, "%s%s", i ? ", " : "", skipped[i]);
	if (comparison->count && *same.text) {
		putchar('\n');
		print_paragraph("The same: ", same.text, 2);
	}
	if (*unstated.text) {
		putchar('\n');
		print_paragraph("Not compared, as neither spec states them: ", unstated.text, 2);
	}
}

bool report_comparison(const struct comparison *comparison, bool json)
{
	const char **skipped = not_compared(comparison);

	(json ? write_json : print_text)(comparison, skipped);
	free(skipped);
	return suits(comparison);
}
