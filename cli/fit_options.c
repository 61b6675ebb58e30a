/* SPDX-License-Identifier: MIT */
#include "fit_options.h"

#include <stdlib.h>

#include <panelspec/table.h>

#include "args.h"
#include "report.h"

enum {
	MAX_COUNT = 65535,
	MAX_REFRESH_MILLIHZ = 1000000
};

const struct option fit_options[] = {
	{ "--clock", "FREQ...",
	  "a pixel clock that the board can make, or a list of them (default: the typical one)" },
	{ "--divider", "RANGE", "take each --clock as a parent, with these dividers: 1..16" },
	{ "--refresh", "FREQ", "the frame rate wanted (default: 60Hz)" },
	{ "--halign", "N", "make the horizontal total a multiple of N" },
	{ "--hfront-porch", "RANGE",
	  "the controller's least and most, in pixels: 8..256, 8.., ..256, or exactly 8" },
	{ "--hsync-len", "RANGE", "likewise" },
	{ "--hback-porch", "RANGE", "likewise" },
	{ "--vfront-porch", "RANGE", "likewise, in lines" },
	{ "--vsync-len", "RANGE", "likewise, in lines" },
	{ "--vback-porch", "RANGE", "likewise, in lines" },
	{ "--hv", NULL, "drive the panel in its HV mode, not its default" },
	{ 0 },
};

static const struct porch {
	const char *flag;
	uint32_t key;
	size_t offset;
} porches[] = {
#define PORCH(flag, key, member) \
	{ \
		flag, key, offsetof(struct panelspec_fit_options, member) \
	}
	PORCH("--hfront-porch", PANELSPEC_KEY_HFRONT_PORCH, hfront_porch),
	PORCH("--hsync-len", PANELSPEC_KEY_HSYNC_LEN, hsync_len),
	PORCH("--hback-porch", PANELSPEC_KEY_HBACK_PORCH, hback_porch),
	PORCH("--vfront-porch", PANELSPEC_KEY_VFRONT_PORCH, vfront_porch),
	PORCH("--vsync-len", PANELSPEC_KEY_VSYNC_LEN, vsync_len),
	PORCH("--vback-porch", PANELSPEC_KEY_VBACK_PORCH, vback_porch),
#undef PORCH
};

static struct panelspec_range *range_in(struct panelspec_fit_options *options,
					const struct porch *porch)
{
	return (struct panelspec_range *)(void *)((char *)options + porch->offset);
}

static bool read_clocks(const struct call *call, struct fit_request *request)
{
	char **items = arg_list(call, "--clock");
	bool read = true;

	for (char **item = items; read && *item; item++) {
		if (request->clock_count == MAX_FIT_CLOCKS)
			read = usage_failure("--clock: at most %d can be given", MAX_FIT_CLOCKS);
		else
			read = read_quantity("--clock", *item, PANELSPEC_UNIT_HZ, 1, UINT32_MAX,
					     &request->clocks_hz[request->clock_count++]);
	}
	free(items);
	return read;
}

static bool read_divider(const struct call *call, struct panelspec_range *divider)
{
	if (!arg_given(call, "--divider"))
		return true;
	if (!arg_given(call, "--clock"))
		return usage_failure("--divider needs --clock, for the parent clock");
	*divider = (struct panelspec_range){ 1, MAX_COUNT };
	return arg_range(call, "--divider", PANELSPEC_UNIT_COUNT, 1, MAX_COUNT, divider);
}

/* The library takes a most of zero as none at all, so one that is typed must not get through. */
static bool read_porch(const struct call *call, const char *flag, struct panelspec_range *range)
{
	range->max = UINT32_MAX;
	if (!arg_range(call, flag, PANELSPEC_UNIT_COUNT, 0, MAX_COUNT, range))
		return false;
	if (range->max == 0)
		return usage_failure("%s: the most must be at least 1", flag);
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
	for (size_t i = 0; i < LENGTH(porches); i++)
		if (!read_porch(call, porches[i].flag, range_in(options, &porches[i])))
			return false;
	return read_clocks(call, request) && read_divider(call, &options->divider) &&
	       arg_quantity(call, "--refresh", PANELSPEC_UNIT_MILLIHZ, 1, MAX_REFRESH_MILLIHZ,
			    &options->refresh_millihz) &&
	       arg_quantity(call, "--halign", PANELSPEC_UNIT_COUNT, 1, MAX_COUNT, &options->halign);
}

/* The flag that set the limit which a finding misses, or null if the limit is the panel's. */
static const char *flag_behind(struct panelspec_fit_options options,
			       const struct panelspec_finding *finding)
{
	if (finding->rule == PANELSPEC_RULE_NOT_MULTIPLE)
		return finding->limit == options.halign ? "--halign" : NULL;
	for (size_t i = 0; i < LENGTH(porches); i++) {
		const struct panelspec_range *range = range_in(&options, &porches[i]);
		uint32_t end = finding->rule == PANELSPEC_RULE_UNDER_MIN ? range->min : range->max;

		if (finding->key % PANELSPEC_TABLE_HV_KEY_OFFSET == porches[i].key && end &&
		    finding->limit == end)
			return porches[i].flag;
	}
	return NULL;
}

static struct phrase collision_text(const struct panelspec_panel *panel,
				    const struct fit_request *request,
				    const struct panelspec_finding *finding)
{
	const char *flag = flag_behind(request->options, finding);

	if (flag)
		return phrase("%s (%s)", controller_finding_text(finding).text, flag);
	return finding_text(panel, finding);
}

static enum exit_code refuse_fit(const struct call *call, const struct panelspec_panel *panel,
				 const struct fit_request *request,
				 const struct mode_findings *findings)
{
	struct phrase message = phrase("%s has no legal mode that this board can make",
				       panelspec_panel_name(panel));

	fprintf(stderr, "panelspec: %s; at best:\n", plain(message.text).text);
	for (size_t i = 0; i < findings->count; i++)
		fprintf(stderr, "  %s\n",
			plain(collision_text(panel, request, &findings->items[i]).text).text);
	if (call->json) {
		struct json json = json_begin(stdout);

		json_refusal(&json, PANELSPEC_E_NO_SOLUTION, message.text);
		json_null(&json, "mode");
		json_array(&json, "findings");
		for (size_t i = 0; i < findings->count; i++)
			json_finding_as(&json, &findings->items[i],
					collision_text(panel, request, &findings->items[i]).text);
		json_end(&json);
	}
	return EXIT_REFUSED;
}

enum exit_code fit_request_solve(const struct call *call, const struct panelspec_panel *panel,
				 const struct fit_request *request, struct panelspec_mode *mode)
{
	const struct panelspec_fit_options *options = &request->options;
	struct mode_findings findings = { 0 };
	struct panelspec_mode typical = { 0 };
	panelspec_status status = panelspec_mode_typical(panel, options->flags, &typical);

	*mode = typical;
	if (status == PANELSPEC_OK && request->wanted)
		status = panelspec_mode_fit(panel, options,
					    request->clock_count ? request->clocks_hz
								 : &typical.clock_hz,
					    request->clock_count ? request->clock_count : 1, mode,
					    findings.items, MAX_MODE_FINDINGS, &findings.count);
	if (status == PANELSPEC_E_NO_SOLUTION)
		return refuse_fit(call, panel, request, &findings);
	if (status != PANELSPEC_OK)
		return refuse_status(call, panel, status, mode_topic(options->flags));
	return EXIT_DONE;
}
