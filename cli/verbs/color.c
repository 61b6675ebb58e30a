/* SPDX-License-Identifier: MIT */
/* panelspec color: a colour's code, its bits on the wire, and what the panel shows. */
#include <inttypes.h>

#include "base/suggest.h"
#include "color/color.h"
#include "report/refusal.h"
#include "spec/vocabulary.h"
#include "verbs/verbs.h"

static const struct option options[] = {
	{ "--bits", "N",
	  "the panel's bits per colour, 6 or 8 (default: the highest that it accepts)" },
	{ "--mapping", "NAME",
	  "the transmitter's mapping, if it is not the panel's: jeida-18, vesa-24 or jeida-24; or "
	  "jeida, vesa or spwg at the panel's depth" },
	{ 0 },
};

static bool takes_depth(const struct panelspec_panel *panel, uint32_t bits)
{
	uint32_t mapping;

	return panelspec_color_mapping(panel, bits, &mapping) == PANELSPEC_OK;
}

/* SPWG is another name for VESA's order. At 6 bits both orders are what Linux calls jeida-18. */
static bool read_mapping(const char *text, uint32_t bits, uint32_t *mapping)
{
	static const char *const orders[] = { "jeida", "vesa", "spwg" };

	for (size_t i = 0; i < LENGTH(orders); i++) {
		const bool bare = same_word(text, orders[i]);

		if (bare ? bits == 6 : same_word(text, phrase("%s-18", orders[i]).text))
			*mapping = PANELSPEC_MAPPING_JEIDA_18;
		else if (bare || same_word(text, phrase("%s-24", orders[i]).text))
			*mapping = i ? PANELSPEC_MAPPING_VESA_24 : PANELSPEC_MAPPING_JEIDA_24;
	}
	return *mapping ||
	       read_quantity("--mapping", text, PANELSPEC_UNIT_MAPPING, 0, UINT32_MAX, mapping);
}

static bool read_flags(const struct call *call, struct link *link)
{
	const char *mapping = arg_text(call, "--mapping");
	struct end *shown = &link->shown;

	shown->bits = takes_depth(shown->panel, 8) ? 8 : 6;
	if (!arg_quantity(call, "--bits", PANELSPEC_UNIT_COUNT, 1, 32, &shown->bits) ||
	    (mapping && !read_mapping(mapping, shown->bits, &link->sent.mapping)))
		return false;
	if (!arg_given(call, "--bits") && takes_depth(shown->panel, depth_of(link->sent.mapping)))
		shown->bits = depth_of(link->sent.mapping);
	return true;
}

static const char *depths_text(const struct panelspec_panel *panel)
{
	if (!takes_depth(panel, 6))
		return "8";
	return takes_depth(panel, 8) ? "6 or 8" : "6";
}

static enum exit_code send_color(const struct call *call, const struct color_name *color,
				 struct link link)
{
	/* The library encodes only a panel's own depths, but the transmitter may use another. */
	struct panelspec_panel transmitter = { .format = PANELSPEC_TABLE_FORMAT };
	struct end *sent = &link.sent;

	sent->panel = &transmitter;
	sent->bits = depth_of(sent->mapping);
	transmitter.mapping[sent->bits == 8] = (uint8_t)sent->mapping;
	if (is_parallel(sent->mapping) && !is_parallel(link.shown.mapping))
		return usage_error("--mapping: %s is parallel, and the panel's input is LVDS",
				   word_for(WORDS_MAPPING, sent->mapping));
	if (color->is_rgb)
		panelspec_color_encode(sent->panel, sent->bits, color->rgb, &sent->code);
	else if (panelspec_color_named(sent->panel, sent->bits, color->hue, color->step,
				       &sent->code) != PANELSPEC_OK)
		return usage_error("colour: at %" PRIu32 " bits the steps go from 0 to %u",
				   sent->bits, (1U << sent->bits) - 1);

	panelspec_status status = transmit(&link);

	if (status != PANELSPEC_OK)
		return refuse_status(call, link.shown.panel, status, PANELSPEC_TOPIC_COLOR);
	return report_link(call, &link);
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
		return refuse(call, status, "%s accepts %s bits per colour, not %" PRIu32,
			      panelspec_panel_name(shown->panel), depths_text(shown->panel),
			      shown->bits);
	if (status != PANELSPEC_OK)
		return refuse_status(call, shown->panel, status, PANELSPEC_TOPIC_COLOR);
	if (!link.sent.mapping)
		link.sent.mapping = shown->mapping;
	return send_color(call, &color, link);
}

const struct command color_command = {
	.name = "color",
	.operands = "PANEL COLOR",
	.panel_operands = 1,
	.summary = "give a colour's code and its LVDS lane words",
	.help = "COLOR is '#rrggbb' (quote it, or leave out the #); black, blue, green, cyan,\n"
		"red, magenta, yellow or white; or a shade, such as red:61 or grey:7.\n"
		"Lane words have the first slot on the left, with DE high and the syncs low.\n"
		"\n"
		"  panelspec color G104XCE-LM1 red:61 --bits 6\n"
		"  panelspec color G104XCE-LM1 '#ff8000' --mapping jeida-24\n",
	.options = { options },
	.run = run,
};
