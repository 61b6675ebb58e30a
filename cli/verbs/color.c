/* SPDX-License-Identifier: MIT */
/* panelspec color: a colour's code, its bits on the wire, and what the panel makes of them. */
#include <inttypes.h>

#include <panelspec/table.h>

#include "color/color_name.h"
#include "options/args.h"
#include "report/facts.h"
#include "report/findings.h"
#include "report/refusal.h"
#include "spec/vocabulary.h"
#include "verbs/verbs.h"

enum {
	MAX_LANES = 4,
	LANE_SLOTS = 7,
	TOP_SIX_BITS = 0xfcfcfc
};

static const struct option options[] = {
	{ "--bits", "N", "the panel's bits a colour, 6 or 8 (default: the most that it takes)" },
	{ "--mapping", "NAME",
	  "the transmitter's mapping, if it is not the panel's: jeida-18, vesa-24 or jeida-24" },
	{ 0 },
};

/* One end of the cable. */
struct end {
	const struct panelspec_panel *panel;
	uint32_t bits, mapping;
	uint32_t code, rgb;
};

struct link {
	struct end sent, shown;
	uint8_t lanes[MAX_LANES];
	size_t lane_count;
};

static uint32_t depth_of(uint32_t mapping)
{
	return mapping == PANELSPEC_MAPPING_JEIDA_18 || mapping == PANELSPEC_MAPPING_RGB666 ? 6 : 8;
}

static bool is_parallel(uint32_t mapping)
{
	return mapping == PANELSPEC_MAPPING_RGB666 || mapping == PANELSPEC_MAPPING_RGB888;
}

static bool takes_depth(const struct panelspec_panel *panel, uint32_t bits)
{
	uint32_t mapping;

	return panelspec_color_mapping(panel, bits, &mapping) == PANELSPEC_OK;
}

static bool read_flags(const struct call *call, struct link *link)
{
	const struct panelspec_panel *panel = link->shown.panel;

	if (!arg_quantity(call, "--mapping", PANELSPEC_UNIT_MAPPING, 0, UINT32_MAX,
			  &link->sent.mapping))
		return false;

	uint32_t wanted = depth_of(link->sent.mapping);

	link->shown.bits = takes_depth(panel, wanted) ? wanted : wanted == 8 ? 6 : 8;
	return arg_quantity(call, "--bits", PANELSPEC_UNIT_COUNT, 1, 32, &link->shown.bits);
}

/* Carries the sent code to the panel. A lane that is not driven reads as zeros. */
static panelspec_status transmit(struct link *link)
{
	struct end *sent = &link->sent, *shown = &link->shown;
	panelspec_status status =
		panelspec_color_decode(sent->panel, sent->bits, sent->code, &sent->rgb);

	shown->code = sent->code;
	if (status == PANELSPEC_OK &&
	    !(is_parallel(shown->mapping) && sent->mapping == shown->mapping)) {
		status = panelspec_lanes_encode(sent->panel, sent->mapping, sent->code,
						PANELSPEC_CONTROL_DE, link->lanes, MAX_LANES,
						&link->lane_count);
		if (status == PANELSPEC_OK)
			status = panelspec_lanes_decode(shown->mapping, link->lanes, MAX_LANES,
							&shown->code, NULL);
	}
	if (status != PANELSPEC_OK)
		return status;
	return panelspec_color_decode(shown->panel, shown->bits, shown->code, &shown->rgb);
}

/* Some pairs differ only below the top six bits, as jeida-24 and jeida-18 do. */
static bool garbles_colours(struct link probe)
{
	for (uint32_t bit = 0; bit < 3 * probe.sent.bits; bit++) {
		probe.sent.code = UINT32_C(1) << bit;
		if (transmit(&probe) != PANELSPEC_OK ||
		    (probe.sent.rgb ^ probe.shown.rgb) & TOP_SIX_BITS)
			return true;
	}
	return false;
}

static void explain_mapping(const struct link *link, struct findings *findings)
{
	const struct end *shown = &link->shown;
	const char *sent = word_for(WORDS_MAPPING, link->sent.mapping);
	const char *read = word_for(WORDS_MAPPING, shown->mapping);

	if (link->sent.mapping == shown->mapping)
		return;
	if (garbles_colours(*link))
		add_warning(findings, NULL,
			    "the transmitter sends %s and the panel reads %s, so colours come out "
			    "wrong",
			    sent, read);
	else
		add_note(findings, "%s suits the panel's %s, at six bits a colour", sent, read);
	if (link->sent.bits < shown->bits)
		add_note(findings, "lane 3 is not driven, and is taken to read as zeros");
}

/* Returns "low", "high", or null where no level can be given. */
static const char *select_word(const struct end *shown, struct findings *findings)
{
	uint32_t level = PANELSPEC_LEVEL_NONE;
	panelspec_status status = panelspec_select_level(shown->panel, shown->bits, &level);

	if (status != PANELSPEC_OK)
		add_finding(findings,
			    (struct finding){ .kind = status == PANELSPEC_E_CONFLICT
							      ? FINDING_WARNING
							      : FINDING_NOTE },
			    "%s", status_text(shown->panel, status, PANELSPEC_TOPIC_SELECT).text);
	return word_for(WORDS_LEVEL, level);
}

static struct phrase rgb_text(uint32_t rgb)
{
	return phrase("#%06" PRIx32, rgb);
}

static void print_json(const struct call *call, const struct link *link, const char *select,
		       const struct findings *findings)
{
	struct json json = json_answer(call, findings_verdict(call, findings));

	json_int(&json, "bits", link->sent.bits);
	json_string(&json, "mapping", word_for(WORDS_MAPPING, link->sent.mapping));
	json_int(&json, "code", link->sent.code);
	json_array(&json, "lanes");
	for (size_t lane = 0; lane < link->lane_count; lane++)
		json_int(&json, NULL, link->lanes[lane]);
	json_close(&json);
	json_string(&json, "select", select);
	json_object(&json, "shown");
	json_int(&json, "bits", link->shown.bits);
	json_string(&json, "mapping", word_for(WORDS_MAPPING, link->shown.mapping));
	json_int(&json, "code", link->shown.code);
	json_string(&json, "rgb", rgb_text(link->shown.rgb).text);
	json_close(&json);
	json_footer(&json, findings);
	json_end(&json);
}

static struct phrase code_text(const struct end *end)
{
	uint32_t mask = (UINT32_C(1) << end->bits) - 1;

	return phrase("0x%0*" PRIx32 " (red %" PRIu32 ", green %" PRIu32 ", blue %" PRIu32 ")",
		      (int)(3 * end->bits + 3) / 4, end->code, end->code >> 2 * end->bits,
		      end->code >> end->bits & mask, end->code & mask);
}

static void print_text(const struct link *link, const char *select, const struct findings *findings)
{
	const struct end *shown = &link->shown;
	uint32_t key = shown->bits == 6 ? PANELSPEC_KEY_MAPPING_6BIT : PANELSPEC_KEY_MAPPING_8BIT;

	printf("%s at %" PRIu32 " bits a colour: %s%s\n",
	       plain(panelspec_panel_name(shown->panel)).text, shown->bits,
	       word_for(WORDS_MAPPING, shown->mapping),
	       plain(fact_citation(shown->panel, key).text).text);
	printf("  code    %s\n", code_text(&link->sent).text);
	for (size_t lane = 0; lane < link->lane_count; lane++) {
		printf("  lane %zu  ", lane);
		for (int slot = LANE_SLOTS - 1; slot >= 0; slot--)
			putchar('0' + (link->lanes[lane] >> slot & 1));
		printf("  0x%02x\n", link->lanes[lane]);
	}
	if (link->sent.mapping != shown->mapping)
		printf("  shown   %s: %s in place of %s\n", code_text(shown).text,
		       rgb_text(shown->rgb).text, rgb_text(link->sent.rgb).text);
	if (select)
		printf("  select  %s\n", select);
	print_footer(findings);
}

static enum exit_code present(const struct call *call, const struct link *link)
{
	struct findings findings = { 0 };
	const char *select = select_word(&link->shown, &findings);

	explain_mapping(link, &findings);
	if (call->json)
		print_json(call, link, select, &findings);
	else
		print_text(link, select, &findings);
	return findings_conclude(call, &findings);
}

static enum exit_code refuse_depth(const struct call *call, const struct end *shown)
{
	bool six = takes_depth(shown->panel, 6), eight = takes_depth(shown->panel, 8);

	return refuse(call, PANELSPEC_E_NO_DEPTH, "%s takes %s bits a colour, not %" PRIu32,
		      panelspec_panel_name(shown->panel),
		      six && eight ? "6 or 8"
		      : six        ? "6"
				   : "8",
		      shown->bits);
}

static enum exit_code send_color(const struct call *call, const struct color_name *color,
				 struct link link)
{
	/* The library encodes only the depths that a panel has, and a transmitter has its own. */
	struct panelspec_panel transmitter = { .format = PANELSPEC_TABLE_FORMAT };
	struct end *sent = &link.sent;

	sent->panel = &transmitter;
	sent->bits = depth_of(sent->mapping);
	transmitter.mapping[sent->bits == 8] = (uint8_t)sent->mapping;
	if (is_parallel(sent->mapping) && !is_parallel(link.shown.mapping))
		return usage_error("--mapping: %s is parallel, and the panel's input is LVDS",
				   word_for(WORDS_MAPPING, sent->mapping));
	if (color_name_code(color, sent->panel, sent->bits, &sent->code) != PANELSPEC_OK)
		return usage_error("colour: at %" PRIu32 " bits the steps go from 0 to %u",
				   sent->bits, (1U << sent->bits) - 1);

	panelspec_status status = transmit(&link);

	if (status != PANELSPEC_OK)
		return refuse_status(call, link.shown.panel, status, PANELSPEC_TOPIC_COLOR);
	return present(call, &link);
}

static enum exit_code run(const struct call *call)
{
	struct link link = { .shown.panel = call->panels[0] };
	struct end *shown = &link.shown;
	struct color_name color;

	if (!color_name_read(call->operands[1], &color) || !read_flags(call, &link))
		return EXIT_USAGE;

	panelspec_status status =
		panelspec_color_mapping(shown->panel, shown->bits, &shown->mapping);

	if (status == PANELSPEC_E_NO_DEPTH)
		return refuse_depth(call, shown);
	if (status != PANELSPEC_OK)
		return refuse_status(call, shown->panel, status, PANELSPEC_TOPIC_COLOR);
	if (!link.sent.mapping)
		link.sent.mapping = shown->mapping;
	return send_color(call, &color, link);
}

const struct command color_command = {
	.name = "color",
	.operands = "PANEL COLOR",
	.min_operands = 2,
	.max_operands = 2,
	.panel_operands = 1,
	.summary = "give a colour's code and its LVDS lane words",
	.help = "COLOR is '#rrggbb' (quote it, or leave out the #); black, blue, green, cyan,\n"
		"red, magenta, yellow or white; or a step of a ramp, such as red:61 or grey:7.\n"
		"Lane words have the first slot on the left, with DE high and the syncs low.\n"
		"\n"
		"  panelspec color G104XCE-LM1 red:61 --bits 6\n"
		"  panelspec color G104XCE-LM1 '#ff8000' --mapping jeida-24\n",
	.options = { options },
	.run = run,
};
