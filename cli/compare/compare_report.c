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
	[CHANGE_HARDWARE_CERTAIN] = { "hardware", "Hardware changes" },
	[CHANGE_HARDWARE] = { "hardware", "Hardware changes" },
	[CHANGE_FIRMWARE_CERTAIN] = { "firmware", "Firmware changes" },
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

/* The parts that neither spec states. */
static struct spec_parts not_compared(const struct comparison *comparison)
{
	struct spec_parts old = unstated_parts(comparison->old),
			  new = unstated_parts(comparison->new), both = { 0 };

	for (size_t i = 0; i < old.count; i++)
		for (size_t j = 0; j < new.count; j++)
			/* Most panels have no HV mode, so that is not a gap in a spec. */
			if (strcmp(old.names[i], new.names[j]) == 0 &&
			    strcmp(old.names[i], "timing_hv") != 0)
				both.names[both.count++] = old.names[i];
	return both;
}

static void write_json(const struct comparison *comparison, const struct spec_parts *skipped)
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
	json_strings(&json, "same", comparison->same, comparison->same_count);
	json_strings(&json, "not_compared", skipped->names, skipped->count);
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

static void print_text(const struct comparison *comparison, const struct spec_parts *skipped)
{
	const char *last_heading = "";

	print_verdict(comparison);
	for (size_t i = 0; i < comparison->count; i++) {
		const char *heading = changes[comparison->differences[i].change].heading;

		if (strcmp(heading, last_heading) != 0)
			printf("\n%-*s%-*s%s\n", WAS_COLUMN, heading, NOW_COLUMN - WAS_COLUMN,
			       "was", "now");
		last_heading = heading;
		print_difference(&comparison->differences[i]);
	}
	if (comparison->count)
		print_word_list("The same: ", comparison->same, comparison->same_count, 2);
	print_word_list("Not compared, as neither spec states them: ", skipped->names,
			skipped->count, 2);
}

bool report_comparison(const struct comparison *comparison, bool json)
{
	const struct spec_parts skipped = not_compared(comparison);

	(json ? write_json : print_text)(comparison, &skipped);
	return suits(comparison);
}
