/* SPDX-License-Identifier: MIT */
/* A colour on the wire, as text and as JSON. */
#include <inttypes.h>

#include "color/color.h"
#include "report/facts.h"
#include "report/refusal.h"
#include "spec/pinout.h"
#include "spec/vocabulary.h"

enum {
	LANE_SLOTS = 7,
	TOP_SIX_BITS = 0xfcfcfc
};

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
		add_note(findings, "%s suits the panel's %s, at six bits per colour", sent, read);
	if (link->sent.bits < shown->bits)
		add_note(findings, "lane 3 is not driven, and is assumed to read as zeros");
}

/* Moves `index` to the next strap pin, and gives its level for a normal scan, or null. */
static bool next_strap(const struct end *shown, size_t *index, struct panelspec_pin *pin,
		       const char **level)
{
	for (; panelspec_get_pin(shown->panel, *index, pin) == PANELSPEC_OK; ++*index) {
		uint32_t wanted = PANELSPEC_LEVEL_NONE;

		panelspec_strap_level(shown->panel, *index, shown->bits, PANELSPEC_SCAN_NORMAL,
				      &wanted);
		*level = word_for(WORDS_LEVEL, wanted);
		if (strap_key(pin->function))
			return true;
	}
	return false;
}

static const char *pin_symbol(const struct end *shown, size_t index)
{
	return item_text(shown->panel, PANELSPEC_ITEM_PIN, index, PANELSPEC_TEXT_VALUE);
}

/* Returns "low", "high", or null if the select pins need different levels. */
static const char *select_word(const struct end *shown, struct findings *findings)
{
	uint32_t level = PANELSPEC_LEVEL_NONE;
	panelspec_status status = panelspec_select_level(shown->panel, shown->bits, &level);
	const char *shared = word_for(WORDS_LEVEL, level), *own;
	struct panelspec_pin pin;
	bool unstated = false, any = false;

	for (size_t i = 0; next_strap(shown, &i, &pin, &own); i++) {
		if (pin.function != PANELSPEC_PIN_SELECT)
			continue;
		shared = !any || own == shared ? own : NULL;
		unstated |= !own;
		any = true;
	}
	add_doubts(findings, shown->panel, PANELSPEC_TOPIC_SELECT);
	if (status == PANELSPEC_E_CONFLICT)
		add_warning(findings, NULL, "%s",
			    status_text(shown->panel, status, PANELSPEC_TOPIC_SELECT).text);
	else if (status != PANELSPEC_OK && (unstated || !any))
		add_unjudged(findings, "%s",
			     status_text(shown->panel, status, PANELSPEC_TOPIC_SELECT).text);
	return shared;
}

static void json_straps(struct json *json, const struct end *shown)
{
	struct panelspec_pin pin;
	const char *level;

	json_array(json, "straps");
	for (size_t i = 0; next_strap(shown, &i, &pin, &level); i++) {
		json_object(json, NULL);
		json_int(json, "number", pin.number);
		json_string(json, "symbol", pin_symbol(shown, i));
		json_string(json, "function", pin_function_word(&pin).text);
		json_string(json, "level", level);
		json_close(json);
	}
	json_close(json);
}

/* Lists only the straps that the single select level does not cover. */
static void print_straps(const struct end *shown, const char *select)
{
	struct panelspec_pin pin;
	const char *level;

	for (size_t i = 0; next_strap(shown, &i, &pin, &level); i++)
		if (pin.index || (pin.function == PANELSPEC_PIN_SELECT && !select))
			printf("  pin %-3u %s %s%s\n", pin.number,
			       plain(pin_symbol(shown, i) ? pin_symbol(shown, i) : "strap").text,
			       level ? level : "(level not stated)",
			       pin.function == PANELSPEC_PIN_REVERSE ? ", for a normal scan" : "");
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
	json_straps(&json, &link->shown);
	json_object(&json, "shown");
	json_int(&json, "bits", link->shown.bits);
	json_string(&json, "mapping", word_for(WORDS_MAPPING, link->shown.mapping));
	json_int(&json, "code", link->shown.code);
	json_string(&json, "rgb", phrase("#%06" PRIx32, link->shown.rgb).text);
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

	printf("%s at %" PRIu32 " bits per colour: %s%s\n",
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
		printf("  shown   %s: #%06" PRIx32 " instead of #%06" PRIx32 "\n",
		       code_text(shown).text, shown->rgb, link->sent.rgb);
	if (select)
		printf("  select  %s\n", select);
	print_straps(shown, select);
	print_footer(findings);
}

enum exit_code report_link(const struct call *call, const struct link *link)
{
	struct findings findings = { 0 };
	const char *select = select_word(&link->shown, &findings);

	if (!pinout_of(link->shown.panel, PANELSPEC_CONNECTOR_SIGNAL).count)
		add_unjudged(&findings, "the spec has no table of signal pins, so straps that the "
					"panel may have are not listed");
	explain_mapping(link, &findings);
	if (call->json)
		print_json(call, link, select, &findings);
	else
		print_text(link, select, &findings);
	return findings_conclude(call, &findings);
}
