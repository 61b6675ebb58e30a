/* SPDX-License-Identifier: MIT */
/* The mapping and the depth, wherever a file sets them, against those that the panel takes. */
#include "board/mapping.h"

#include <inttypes.h>
#include <string.h>

#include "board/inspection.h"
#include "modes/bus_format.h"
#include "report/facts.h"
#include "report/refusal.h"
#include "spec/min_typ_max.h"
#include "spec/vocabulary.h"

static const struct depth {
	uint32_t bits, key;
} depths[] = {
	{ 6, PANELSPEC_KEY_MAPPING_6BIT },
	{ 8, PANELSPEC_KEY_MAPPING_8BIT },
};

/* A mapping as one place gives it. */
struct claim {
	const char *word;
	struct phrase source;            /* such as: data-mapping "jeida-24" in /panel */
	const struct mapping_form *form; /* null in a driver's entry */
	const char *weakness;            /* why it is not certainly sent, or null */
};

bool is_lvds(const struct panelspec_panel *panel)
{
	return row_value(panel, PANELSPEC_KEY_INTERFACE_TYPE, 0) == PANELSPEC_INTERFACE_LVDS;
}

/* Each select pin whose level the spec gives, by its symbol. */
static struct phrase select_pins_text(const struct panelspec_panel *panel, uint32_t bits,
				      size_t *count, unsigned *number)
{
	struct phrase text = { "" };
	struct panelspec_pin pin;

	for (size_t i = 0; panelspec_get_pin(panel, i, &pin) == PANELSPEC_OK; i++) {
		const char *symbol = item_text(panel, PANELSPEC_ITEM_PIN, i, PANELSPEC_TEXT_VALUE);
		uint32_t level = PANELSPEC_LEVEL_NONE;

		if (pin.function != PANELSPEC_PIN_SELECT)
			continue;
		++*count;
		*number = pin.number;
		panelspec_strap_level(panel, i, bits, PANELSPEC_SCAN_NORMAL, &level);
		phrase_add(&text, "%s%s (pin %u) %s", text.text[0] ? " and " : "",
			   symbol ? symbol : "select", pin.number,
			   level ? word_for(WORDS_LEVEL, level) : "as the datasheet says");
	}
	return text;
}

struct phrase select_advice(const struct panelspec_panel *panel, uint32_t bits)
{
	uint32_t level = PANELSPEC_LEVEL_NONE;
	panelspec_status status = panelspec_select_level(panel, bits, &level);
	size_t count = 0;
	unsigned number = 0;
	const struct phrase pins = select_pins_text(panel, bits, &count, &number);

	if (status == PANELSPEC_E_CONFLICT)
		return status_text(panel, status, PANELSPEC_TOPIC_SELECT);
	if (count > 1 || (count && level == PANELSPEC_LEVEL_NONE))
		return phrase("%" PRIu32 " bits need %s", bits, pins.text);
	if (status != PANELSPEC_OK || level == PANELSPEC_LEVEL_NONE)
		return phrase("%s", "");
	return phrase("%" PRIu32 " bits need the select pin%s %s%s", bits,
		      count ? phrase(" (pin %u)", number).text : "", word_for(WORDS_LEVEL, level),
		      row_value(panel, PANELSPEC_KEY_SELECT_OPEN, 0) == (int32_t)level ? " or open"
										       : "");
}

static struct phrase setting_text(const struct mapping_form *form, const char *word)
{
	const struct bus_format *format = bus_format_of_mapping(word);
	const char *dash = strchr(word, '-');

	if (!form)
		return phrase(".bus_format = %s", format->name);
	if (form->numbered)
		return phrase("%s = <%#" PRIx32 ">", form->property, format->number);
	if (!form->width || !dash)
		return phrase("%s = \"%s\"", form->property, word);
	return phrase("%s = \"%s\" and %s = <%s>", form->property,
		      strcmp(word, "jeida-24") == 0 ? "jeida" : form->vesa_word, form->width,
		      dash + 1);
}

/* With no width, the order of 18 bits has either name. */
static bool may_mean(const struct claim *claim, const char *word)
{
	return claim->form && claim->form->width &&
	       (strcmp(claim->word, "vesa") == 0 || strcmp(claim->word, "jeida") == 0) &&
	       (strstr(word, claim->word) || strcmp(word, "jeida-18") == 0);
}

static void judge_claim(struct inspection *inspection, const struct claim *claim)
{
	const struct panelspec_panel *panel = inspection->panel;
	struct findings *findings = inspection->of_modes;
	struct phrase taken = { "" };
	const char *nearest = NULL;
	panelspec_status status = PANELSPEC_OK;
	bool open = false;

	for (const struct depth *depth = depths; depth < depths + LENGTH(depths); depth++) {
		uint32_t mapping;

		status = panelspec_color_mapping(panel, depth->bits, &mapping);
		if (status != PANELSPEC_OK)
			continue;
		const char *word = word_for(WORDS_MAPPING, mapping);
		if (strcmp(claim->word, word) == 0) {
			const struct phrase advice = select_advice(panel, depth->bits);

			if (claim->weakness)
				return;
			if (advice.text[0])
				add_note(findings, "data-mapping %s: %s", word, advice.text);
			add_note(inspection->judged, "the mapping");
			return;
		}
		open |= may_mean(claim, word);
		if (!nearest || !strstr(claim->word, "18"))
			nearest = word;
		phrase_add(&taken, "%s%s%s", taken.text[0] ? " or " : "", word,
			   fact_citation(panel, depth->key).text);
	}
	if (status == PANELSPEC_E_CONFLICT) {
		add_error(findings, "data_mapping", "%s",
			  status_text(panel, status, PANELSPEC_TOPIC_COLOR).text);
	} else if (!nearest) {
		add_unjudged(findings, "%s was not judged: %s", claim->source.text,
			     status_text(panel, status, PANELSPEC_TOPIC_COLOR).text);
	} else if (open || !claim->word[0]) {
		add_unjudged(findings, "%s %s; the panel takes %s", claim->source.text,
			     open ? "has no width beside it" : "is no format that a spec can name",
			     taken.text);
	} else {
		add_finding(
			findings,
			(struct finding){ .kind = claim->weakness ? FINDING_WARNING : FINDING_ERROR,
					  .rule = "data_mapping" },
			"%s gives %s%s, and the panel takes %s; set %s", claim->source.text,
			claim->word, claim->weakness ? claim->weakness : "", taken.text,
			setting_text(claim->form, nearest).text);
		add_note(inspection->judged, "the mapping");
	}
}

static const char *weakness_of(const struct inspection *inspection,
			       const struct tree_mapping *mapping)
{
	if (!mapping->rules)
		return " (though no driver goes by it there)";
	if (mapping->form->numbered && strncmp(mapping->word, "rgb", 3) == 0 &&
	    is_lvds(inspection->panel))
		return " (right only if a serializer follows)";
	return NULL;
}

static void judge_tree_mapping(struct inspection *inspection, const struct tree_mapping *mapping,
			       const char *weakness)
{
	const struct tree_property *property = mapping->property;
	const struct claim claim = {
		mapping->word, phrase("%s of %s", property->name, tree_path(property->node).text),
		mapping->form, weakness
	};

	if (mapping->rules && mapping->misspelt && bus_format_of_mapping(mapping->word))
		add_note(inspection->of_board,
			 "Linux 6.12 refuses %s as it is written, and knows it as %s",
			 claim.source.text, setting_text(mapping->form, mapping->word).text);
	judge_claim(inspection, &claim);
}

/* Older vendor trees, and overlays, do not say which panel an encoder feeds. */
void judge_stray_mappings(struct inspection *inspection, const struct tree_node *encoder)
{
	struct tree_mapping mapping;

	if (read_vendor_mapping(&inspection->reader, encoder, &mapping))
		judge_tree_mapping(inspection, &mapping, " (if that is this panel's encoder)");
}

/* One port does not prove one link, since some encoders are told of the second in other ways. */
static void judge_links(struct inspection *inspection, const struct tree_wiring *wiring)
{
	const int32_t links = row_value(inspection->panel, PANELSPEC_KEY_INTERFACE_LINKS, 0);
	const struct phrase path = tree_path(wiring->nodes[0]);

	if (wiring->dual_link && links == 1)
		add_error(inspection->of_board, "link_count",
			  "dual-lvds-even-pixels in %s splits the pixels over two links, and the "
			  "panel has one%s; give it one port",
			  path.text,
			  fact_citation(inspection->panel, PANELSPEC_KEY_INTERFACE_LINKS).text);
	else if (wiring->dual_link != (links == 2))
		add_unjudged(inspection->of_board, "the second link, which %s does not show",
			     wiring->dual_link ? "the spec" : path.text);
}

void judge_tree_mappings(struct inspection *inspection, const struct tree_wiring *wiring)
{
	const struct tree_node *panel = wiring->nodes[0];
	bool is_set = false;

	for (size_t i = 0; i < wiring->mapping_count; i++) {
		judge_tree_mapping(inspection, &wiring->mappings[i],
				   weakness_of(inspection, &wiring->mappings[i]));
		is_set |= wiring->mappings[i].rules;
	}
	judge_links(inspection, wiring);
	add_doubts(inspection->of_board, inspection->panel, PANELSPEC_TOPIC_SELECT);
	if (!is_set)
		add_unjudged(inspection->of_board,
			     "the mapping: neither %s nor a node linked to it sets one",
			     tree_path(panel).text);
	else if (!wiring->has_encoder)
		add_unjudged(inspection->of_board,
			     "the encoder, which may set a mapping of its own: nothing here links "
			     "one to %s",
			     tree_path(panel).text);
	if (tree_has(&inspection->reader, panel, "data-mirror"))
		add_error(inspection->of_modes, "data_mirror",
			  "data-mirror reverses the bits of each lane, and the panel takes them in "
			  "order");
}

void judge_entry_mapping(struct inspection *inspection, const struct file_mode *mode)
{
	uint32_t mapping;

	if (mode->mapping) {
		const bool known = bus_format_of_mapping(mode->mapping);

		add_doubts(inspection->of_board, inspection->panel, PANELSPEC_TOPIC_SELECT);
		judge_claim(inspection,
			    &(struct claim){ .word = known ? mode->mapping : "",
					     .source = phrase("bus_format%s%s", known ? "" : " ",
							      known ? "" : mode->mapping) });
	} else {
		add_unjudged(inspection->of_board, "the mapping, which the input does not give");
		if (mode->is_panel_desc && mode->bits &&
		    panelspec_color_mapping(inspection->panel, mode->bits, &mapping) ==
			    PANELSPEC_E_NO_DEPTH)
			add_warning(inspection->of_modes, "data_mapping",
				    "bpc is %" PRIu32 ", and the panel has no such depth",
				    mode->bits);
	}
}
