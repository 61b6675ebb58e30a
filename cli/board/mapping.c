/* SPDX-License-Identifier: MIT */
/* Checks the kind of link, the number of links and the mapping, wherever a file sets them. */
#include <inttypes.h>
#include <string.h>

#include "board/advice.h"
#include "board/inspection.h"
#include "modes/bus_format.h"
#include "report/facts.h"
#include "report/refusal.h"
#include "spec/min_typ_max.h"
#include "spec/vocabulary.h"

/* A mapping as one place gives it. */
struct claim {
	const char *word;
	struct phrase source; /* such as: data-mapping "jeida-24" in /panel */
	const struct mapping_form *form;
	const char *weakness; /* why it is not certainly sent, or null */
};

bool is_lvds(const struct panelspec_panel *panel)
{
	return row_value(panel, PANELSPEC_KEY_INTERFACE_TYPE, 0) == PANELSPEC_INTERFACE_LVDS;
}

struct phrase select_advice(const struct panelspec_panel *panel, uint32_t bits)
{
	uint32_t level = PANELSPEC_LEVEL_NONE;
	const panelspec_status status = panelspec_select_level(panel, bits, &level);
	struct phrase pins = { "" };
	struct panelspec_pin pin;
	unsigned count = 0, number = 0;

	for (size_t i = 0; panelspec_get_pin(panel, i, &pin) == PANELSPEC_OK; i++) {
		const char *symbol = item_text(panel, PANELSPEC_ITEM_PIN, i, PANELSPEC_TEXT_VALUE);
		uint32_t own = PANELSPEC_LEVEL_NONE;

		if (pin.function != PANELSPEC_PIN_SELECT)
			continue;
		count++;
		number = pin.number;
		panelspec_strap_level(panel, i, bits, PANELSPEC_SCAN_NORMAL, &own);
		phrase_list(&pins, " and ", "%s (pin %u) %s", symbol ? symbol : "select", number,
			    own ? word_for(WORDS_LEVEL, own) : "as the datasheet says");
	}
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

/* With no width, the order of 18 bits has either name. */
static bool may_mean(const struct claim *claim, const char *word)
{
	return claim->form->width &&
	       (strcmp(claim->word, "vesa") == 0 || strcmp(claim->word, "jeida") == 0) &&
	       (strstr(word, claim->word) || strcmp(word, "jeida-18") == 0);
}

static void accept_claim(struct inspection *inspection, const struct claim *claim, uint32_t bits)
{
	const struct phrase advice = select_advice(inspection->panel, bits);

	if (claim->weakness)
		return;
	if (advice.text[0])
		add_note(inspection->of_modes, "data-mapping %s: %s", claim->word, advice.text);
	add_note(inspection->checked, "the mapping");
}

static const struct mapping_form entry_form = { .reader = "panel-simple" };

static void reject_claim(struct inspection *inspection, const struct claim *claim,
			 const char *taken, const char *nearest, bool fits_6_bits)
{
	const struct mapping_form *form = claim->form;
	const struct phrase setting = mapping_setting(form, nearest);
	const struct phrase strap = select_advice(inspection->panel, 6);
	struct phrase text = phrase("%s gives %s%s, and the panel takes %s", claim->source.text,
				    claim->word, claim->weakness ? claim->weakness : "", taken);

	if (!setting.text[0] && form->width) {
		add_unjudged(inspection->of_modes,
			     "%s; that works only through an LVDS deserializer, whose mapping this "
			     "must match",
			     text.text);
		return;
	}
	if (setting.text[0])
		phrase_add(&text, "; for %s, set %s", form->reader, setting.text);
	else
		phrase_add(&text, "; %s is only for LVDS panels", form->property);
	if (fits_6_bits)
		phrase_add(&text, ". Or run the panel at 6 bits, as lanes 0 to 2 are jeida-18%s%s",
			   strap.text[0] ? ": " : "", strap.text);
	add_error_if(inspection->of_modes, !claim->weakness, "data_mapping", "%s", text.text);
	add_note(inspection->checked, "the mapping");
}

static void check_claim(struct inspection *inspection, const struct claim *claim)
{
	const struct panelspec_panel *panel = inspection->panel;
	struct findings *findings = inspection->of_modes;
	struct phrase taken = { "" };
	const char *nearest = NULL;
	panelspec_status status = PANELSPEC_OK;
	bool open = false, fits_6_bits = false;

	for (uint32_t bits = 6; bits <= 8; bits += 2) {
		const uint32_t key =
			bits == 6 ? PANELSPEC_KEY_MAPPING_6BIT : PANELSPEC_KEY_MAPPING_8BIT;
		uint32_t mapping;

		status = panelspec_color_mapping(panel, bits, &mapping);
		if (status != PANELSPEC_OK)
			continue;
		const char *word = word_for(WORDS_MAPPING, mapping);
		if (strcmp(claim->word, word) == 0) {
			accept_claim(inspection, claim, bits);
			return;
		}
		open |= may_mean(claim, word);
		/* The first 3 lanes of jeida-24 are jeida-18, but our driver wants that name. */
		fits_6_bits |= strcmp(word, "jeida-18") == 0 &&
			       strcmp(claim->word, "jeida-24") == 0 && !is_own(inspection);
		if (!nearest || !strstr(claim->word, "18"))
			nearest = word;
		phrase_list(&taken, " or ", "%s%s", word, fact_citation(panel, key).text);
	}
	if (status == PANELSPEC_E_CONFLICT) {
		add_error(findings, "data_mapping", "%s",
			  status_text(panel, status, PANELSPEC_TOPIC_COLOR).text);
	} else if (!nearest) {
		add_unchecked(findings, "the mapping", "%s was not checked: %s", claim->source.text,
			      status_text(panel, status, PANELSPEC_TOPIC_COLOR).text);
	} else if (open || !claim->word[0]) {
		add_unjudged(findings, "%s %s; the panel takes %s", claim->source.text,
			     open ? "has no width beside it"
				  : "is not a format that a spec can name",
			     taken.text);
	} else if (fits_6_bits && strcmp(nearest, "jeida-18") == 0) {
		add_note(findings,
			 "%s gives jeida-24, and this 6-bit panel takes its first 3 lanes",
			 claim->source.text);
		accept_claim(inspection, claim, 6);
	} else {
		reject_claim(inspection, claim, taken.text, nearest, fits_6_bits);
	}
}

static const char *weakness_of(const struct inspection *inspection,
			       const struct tree_mapping *mapping)
{
	if (!mapping->rules)
		return " (though no driver uses it there)";
	if (mapping->form->numbered && strncmp(mapping->word, "rgb", 3) == 0 &&
	    is_lvds(inspection->panel))
		return " (right only if a serializer follows)";
	return NULL;
}

static void check_tree_mapping(struct inspection *inspection, const struct tree_mapping *mapping,
			       const char *weakness)
{
	const struct tree_property *property = mapping->property;
	const struct phrase source =
		phrase("%s of %s", property->name, tree_path(property->node).text);
	const struct claim claim = { mapping->word, source, mapping->form, weakness };
	const bool own = is_own(inspection) && !mapping->form->width;

	if (mapping->rules && mapping->misspelt && bus_format_of_mapping(mapping->word) &&
	    strchr(mapping->word, '-'))
		add_finding(inspection->of_board,
			    (struct finding){ own ? FINDING_ERROR : FINDING_NOTE,
					      .rule = "data_mapping" },
			    "%s refuses %s as it is written, and knows it as %s",
			    own ? "panelspec's driver" : "Linux 6.12", claim.source.text,
			    mapping_setting(mapping->form, mapping->word).text);
	check_claim(inspection, &claim);
}

/* `setting` is what splits the pixels. `doubt` is why it may not be this panel's, or null. */
static void check_two_links(struct inspection *inspection, struct findings *findings,
			    const char *setting, const char *doubt)
{
	const int32_t links = row_value(inspection->panel, PANELSPEC_KEY_INTERFACE_LINKS, 0);

	if (links == 1)
		add_error_if(findings, !doubt, "link_count",
			     "%s splits the pixels over two links%s, and the panel has one%s",
			     setting, doubt ? doubt : "",
			     fact_citation(inspection->panel, PANELSPEC_KEY_INTERFACE_LINKS).text);
	else if (!links)
		add_unjudged(
			findings,
			"%s splits the pixels over two links, and the spec does not say how many "
			"the panel has",
			setting);
	if (links && !doubt)
		add_note(inspection->checked, "the number of links");
}

static struct phrase property_text(const struct tree_property *property)
{
	return phrase("%s in %s", property->name, tree_path(property->node).text);
}

/* Older vendor trees, and overlays, do not say which panel an encoder feeds. */
void check_stray_encoder(struct inspection *inspection, const struct tree_node *encoder)
{
	static const char doubt[] = " (if that is this panel's encoder)";
	struct tree_wiring wiring = { { encoder }, .node_count = 1, .near_count = 1 };
	const bool has_mapping = find_unread(encoder, "*,data-mapping");
	const bool is_lvds_encoder = matches_any("*lvds* *ldb* *bridge*", encoder->name);

	if (!has_mapping && !is_lvds_encoder)
		return;
	read_wiring(&inspection->reader, &wiring);
	for (size_t i = 0; i < wiring.mapping_count && has_mapping; i++)
		check_tree_mapping(inspection, &wiring.mappings[i], doubt);
	if (wiring.two_links)
		check_two_links(inspection, inspection->of_board,
				property_text(wiring.two_links).text, doubt);
}

static void reject_interface(struct inspection *inspection, const char *subject, const char *link)
{
	add_error(inspection->of_modes, "interface_type",
		  "%s is on %s %s link, and the spec is for an LVDS or parallel panel", subject,
		  *link == 'e' ? "an" : "a", link);
	add_note(inspection->checked, "the kind of link");
}

void check_tree_wiring(struct inspection *inspection, const struct tree_wiring *wiring)
{
	const char *foreign = foreign_link(inspection->reader.tree, wiring);
	bool is_set = false;

	if (foreign)
		reject_interface(inspection, inspection->path, foreign);
	for (size_t i = 0; i < wiring->mapping_count; i++) {
		check_tree_mapping(inspection, &wiring->mappings[i],
				   weakness_of(inspection, &wiring->mappings[i]));
		is_set |= wiring->mappings[i].rules;
	}
	/* One port does not prove one link, since an encoder may be told in a way that we miss. */
	if (wiring->two_links)
		check_two_links(inspection, inspection->of_board,
				property_text(wiring->two_links).text, NULL);
	else if (row_value(inspection->panel, PANELSPEC_KEY_INTERFACE_LINKS, 0) == 2)
		add_unjudged(inspection->of_board, "the second link, which %s does not show",
			     inspection->path);
	add_doubts(inspection->of_board, inspection->panel, PANELSPEC_TOPIC_SELECT);
	if (!is_set)
		add_unchecked(
			inspection->of_board, "the mapping",
			"the mapping: this file sets none in %s or in an enabled encoder of it",
			inspection->path);
	if (!wiring->encoder)
		add_unchecked(inspection->of_board, "the encoder",
			      "the encoder, which may set a mapping of its own: nothing here links "
			      "one to %s",
			      inspection->path);
	if (tree_has(&inspection->reader, inspection->node, "data-mirror"))
		add_error(inspection->of_modes, "data_mirror",
			  "data-mirror reverses the bits of each lane, and the panel takes them in "
			  "order");
}

void check_entry_wiring(struct inspection *inspection, const struct file_mode *mode)
{
	uint32_t mapping;

	if (mode->interface && matches_any("dsi edp", mode->interface))
		reject_interface(inspection, "the mode", *mode->interface == 'e' ? "eDP" : "DSI");
	if (mode->links == 2 && mode->links_setting)
		check_two_links(inspection, inspection->of_modes,
				phrase("%s at line %u", mode->links_setting, mode->links_line).text,
				NULL);
	if (mode->mapping) {
		struct claim claim = { mode->mapping, phrase("bus_format"), .form = &entry_form };

		if (!bus_format_of_mapping(mode->mapping)) {
			phrase_add(&claim.source, " %s", mode->mapping);
			claim.word = "";
		}
		add_doubts(inspection->of_board, inspection->panel, PANELSPEC_TOPIC_SELECT);
		check_claim(inspection, &claim);
	} else {
		add_unchecked(inspection->of_board, "the mapping",
			      "the mapping, which the input does not give");
		if (mode->is_panel_desc && mode->bits &&
		    panelspec_color_mapping(inspection->panel, mode->bits, &mapping) ==
			    PANELSPEC_E_NO_DEPTH)
			add_warning(inspection->of_modes, "data_mapping",
				    "bpc is %" PRIu32 ", and the panel has no such depth",
				    mode->bits);
	}
}
