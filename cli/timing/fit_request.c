/* SPDX-License-Identifier: MIT */
/* Reads what a controller can make, has the library fit it, and names what collides. */
#include "timing/mode_options.h"

#include <string.h>

#include "base/suggest.h"
#include "report/refusal.h"
#include "spec/keys.h"
#include "timing/mode.h"

#define LIST_ADVICE "for a list, give each its unit, as in 60MHz,65MHz"

enum {
	MAX_COUNT = 65535,
	MAX_REFRESH_MILLIHZ = 1000000
};

const struct option fit_options[] = {
	{ "--clock", "FREQ...",
	  "a pixel clock that the board can make, or a list of them; also as a period, 15385ps "
	  "(default: the typical one)" },
	{ "--divider", "RANGE", "take each --clock as a parent, with these dividers: 1..16" },
	{ "--refresh", "FREQ", "the frame rate wanted (default: 60Hz)" },
	{ "--halign", "N", "make the horizontal total a multiple of N" },
	{ "--hfront-porch", "RANGE",
	  "the controller's minimum and maximum, in pixels: 8..256, 8.., ..256, or exactly 8" },
	{ "--hsync-len", "RANGE", "likewise" },
	{ "--hback-porch", "RANGE", "likewise" },
	{ "--vfront-porch", "RANGE", "likewise, in lines" },
	{ "--vsync-len", "RANGE", "likewise, in lines" },
	{ "--vback-porch", "RANGE", "likewise, in lines" },
	{ "--hv", NULL, "drive the panel in its HV mode, not its default" },
	{ 0 },
};

static bool read_clocks(const struct call *call, struct fit_request *request)
{
	bool read = true;

	for (char **item = arg_list(call, "--clock"); read && *item; item++) {
		if (request->clock_count == MAX_FIT_CLOCKS)
			read = usage_failure("--clock: at most %d can be given", MAX_FIT_CLOCKS);
		else
			read = read_clock("--clock", *item, 1,
					  &request->clocks_hz[request->clock_count++], NULL);
		if (!read && strchr(*item, ','))
			print_error("--clock: " LIST_ADVICE);
	}
	return read;
}

static bool read_divider(const struct call *call, struct panelspec_range *divider)
{
	if (!arg_given(call, "--divider"))
		return true;
	if (!arg_given(call, "--clock"))
		return usage_failure("--divider needs --clock, for the parent clock");
	*divider = (struct panelspec_range){ 1, MAX_COUNT };
	return read_range("--divider", arg_text(call, "--divider"), PANELSPEC_UNIT_COUNT, 1,
			  MAX_COUNT, divider);
}

/* The library takes a maximum of zero as no maximum, so a typed zero must be refused. */
static bool read_porch(const struct call *call, const char *flag, struct panelspec_range *range)
{
	range->max = UINT32_MAX;
	if (arg_given(call, flag) &&
	    !read_range(flag, arg_text(call, flag), PANELSPEC_UNIT_COUNT, 0, MAX_COUNT, range))
		return false;
	if (range->max == 0)
		return usage_failure("%s: the maximum must be at least 1", flag);
	if (range->max == UINT32_MAX)
		range->max = 0;
	return true;
}

bool fit_request_read(const struct call *call, struct fit_request *request)
{
	struct panelspec_fit_options *options = &request->options;

	*request = (struct fit_request){ 0 };
	for (const struct option *option = fit_options; option->name; option++)
		request->wanted |= option->value && arg_given(call, option->name);
	options->flags = arg_given(call, "--hv") ? PANELSPEC_MODE_HV : 0;
	for (size_t i = 0; i < MODE_FIELD_COUNT; i++)
		if (fit_range(options, i) &&
		    !read_porch(call, mode_fields[i].flag, fit_range(options, i)))
			return false;
	return read_clocks(call, request) && read_divider(call, &options->divider) &&
	       arg_quantity(call, "--refresh", PANELSPEC_UNIT_MILLIHZ, 1, MAX_REFRESH_MILLIHZ,
			    &options->refresh_millihz) &&
	       arg_quantity(call, "--halign", PANELSPEC_UNIT_COUNT, 1, MAX_COUNT, &options->halign);
}

void add_request_notes(struct findings *findings, const struct call *call,
		       const struct fit_request *request)
{
	char **items = arg_list(call, "--clock");

	for (size_t i = 0; items[i]; i++)
		if (may_be_two(items[i]))
			add_note(findings, "--clock %s is read as one clock, %s; " LIST_ADVICE,
				 excerpt(items[i]).text,
				 amount(request->clocks_hz[i], PANELSPEC_UNIT_HZ).text);
}

/* Whether a flag narrows what a key can be. */
static bool bears_on(const char *flag, uint32_t key)
{
	const struct key_info *info = key_info(key);
	const char *name = flag + strlen("--");

	if (!info || same_word(name, "refresh") || same_word(name, "hv"))
		return false;
	if (same_word(info->name, "refresh"))
		return true;
	if (strncmp(info->name, "line_", strlen("line_")) == 0)
		return name[0] != 'v';
	if (same_word(info->name, "clock"))
		return same_word(name, "clock") || same_word(name, "divider");
	if (same_word(name, "halign"))
		return same_word(info->name, "htotal");
	if (same_word(info->name + 1, "total") || same_word(info->name + 1, "blank"))
		return name[0] == info->name[0];
	return same_word(name, info->name);
}

/* One side of a collision is the panel's limit, and the other is what the flags ask. */
static struct phrase collision_text(const struct call *call, const struct panelspec_panel *panel,
				    const struct panelspec_finding *finding)
{
	struct phrase text = finding_text(panel, finding);
	const char *lead = ", given";

	for (const struct option *option = fit_options; option->name; option++) {
		for (size_t i = 0; i < call->given_count; i++) {
			if (call->given[i].option != option ||
			    !bears_on(option->name, finding->key))
				continue;
			phrase_add(&text, "%s %s %s", lead, option->name,
				   excerpt(call->given[i].value).text);
			lead = "";
		}
	}
	return text;
}

static enum exit_code refuse_fit(const struct call *call, const struct panelspec_panel *panel,
				 const struct fit_request *request,
				 const struct mode_findings *found)
{
	struct phrase message = phrase("%s has no legal mode that this board can make",
				       panelspec_panel_name(panel));
	struct findings collisions = { 0 }, notes = { 0 };

	print_error(phrase("%s; at best:", message.text).text);
	for (size_t i = 0; i < found->count; i++) {
		struct phrase text = collision_text(call, panel, &found->items[i]);

		fprintf(stderr, "  %s\n", plain(text.text).text);
		add_mode_finding(&collisions, &found->items[i], text.text);
	}
	add_request_notes(&notes, call, request);
	print_findings(stderr, &notes, 0);
	if (call->json) {
		struct json json = json_refusal(PANELSPEC_E_NO_SOLUTION, message.text);

		json_null(&json, "mode");
		json_findings(&json, "findings", &collisions, FINDING_BREACHES);
		json_messages(&json, "notes", &notes, FINDING_NOTE);
		json_end(&json);
	}
	findings_free(&collisions);
	findings_free(&notes);
	return EXIT_REFUSED;
}

enum exit_code fit_request_solve(const struct call *call, const struct panelspec_panel *panel,
				 const struct fit_request *request, struct panelspec_mode *mode)
{
	const struct panelspec_fit_options *options = &request->options;
	const size_t count = request->clock_count;
	struct mode_findings findings = { 0 };
	struct panelspec_mode typical = { 0 };
	panelspec_status status = panelspec_mode_typical(panel, options->flags, &typical);

	*mode = typical;
	if (status == PANELSPEC_OK && request->wanted)
		status = panelspec_mode_fit(panel, options,
					    count ? request->clocks_hz : &typical.clock_hz,
					    count ? count : 1, mode, findings.items,
					    MAX_MODE_FINDINGS, &findings.count);
	if (status == PANELSPEC_E_NO_SOLUTION)
		return refuse_fit(call, panel, request, &findings);
	if (status != PANELSPEC_OK)
		return refuse_status(call, panel, status, mode_topic(options->flags));
	return EXIT_DONE;
}
