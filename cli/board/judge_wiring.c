/* SPDX-License-Identifier: MIT */
/* A device tree's LVDS mapping and PWM backlight, against the panel. */
#include "board/judge_wiring.h"

#include <inttypes.h>
#include <string.h>

#include "report/facts.h"
#include "report/refusal.h"
#include "spec/vocabulary.h"

static const uint32_t depths[] = { 6, 8 };

static struct phrase select_pin_text(const struct panelspec_panel *panel)
{
	struct panelspec_pin pin;

	for (size_t i = 0; panelspec_get_pin(panel, i, &pin) == PANELSPEC_OK; i++)
		if (pin.function == PANELSPEC_PIN_SELECT)
			return phrase("the select pin (pin %u)", pin.number);
	return phrase("the select pin");
}

struct phrase select_advice(const struct panelspec_panel *panel, uint32_t bits)
{
	struct panelspec_fact open = { 0 };
	uint32_t level = PANELSPEC_LEVEL_NONE;
	panelspec_status status = panelspec_select_level(panel, bits, &level);

	if (status == PANELSPEC_E_CONFLICT)
		return status_text(panel, status, PANELSPEC_TOPIC_SELECT);
	if (status != PANELSPEC_OK || level == PANELSPEC_LEVEL_NONE)
		return phrase("%s", "");
	panelspec_get_fact(panel, PANELSPEC_KEY_SELECT_OPEN, &open);
	return phrase("%" PRIu32 " bits need %s %s%s", bits, select_pin_text(panel).text,
		      word_for(WORDS_LEVEL, level), open.typ == (int32_t)level ? " or open" : "");
}

static void judge_mapping(const struct panelspec_panel *panel, const struct file_mode *mode,
			  struct findings *findings)
{
	struct phrase taken = { "" };
	panelspec_status status = PANELSPEC_OK;

	for (size_t i = 0; i < LENGTH(depths); i++) {
		uint32_t mapping;

		status = panelspec_color_mapping(panel, depths[i], &mapping);
		if (status != PANELSPEC_OK)
			continue;
		if (strcmp(mode->mapping, word_for(WORDS_MAPPING, mapping)) == 0) {
			struct phrase advice = select_advice(panel, depths[i]);

			if (advice.text[0])
				add_note(findings, "data-mapping %s: %s", mode->mapping,
					 advice.text);
			return;
		}
		uint32_t key =
			depths[i] == 6 ? PANELSPEC_KEY_MAPPING_6BIT : PANELSPEC_KEY_MAPPING_8BIT;
		phrase_add(&taken, "%s%s%s", taken.text[0] ? " or " : "",
			   word_for(WORDS_MAPPING, mapping), fact_citation(panel, key).text);
	}
	if (taken.text[0])
		add_error(findings, "data_mapping",
			  "data-mapping \"%s\" is not the panel's, which takes %s", mode->mapping,
			  taken.text);
	else if (status == PANELSPEC_E_CONFLICT)
		add_error(findings, "data_mapping", "%s",
			  status_text(panel, status, PANELSPEC_TOPIC_COLOR).text);
	else
		add_note(findings, "data-mapping was not judged: %s",
			 status_text(panel, status, PANELSPEC_TOPIC_COLOR).text);
}

/* Linux takes a level as a share of the highest one. */
struct levels {
	const struct file_backlight *backlight;
	uint32_t period_ns, scale;
};

static uint32_t duty_of(const struct levels *levels, uint32_t level)
{
	return (uint32_t)(((uint64_t)level * levels->period_ns + levels->scale - 1) /
			  levels->scale);
}

static struct phrase duty_text(const struct levels *levels, uint32_t duty_ns)
{
	uint64_t hundredths =
		((uint64_t)duty_ns * 10000 + levels->period_ns / 2) / levels->period_ns;

	return phrase("%s (%s)", amount((int64_t)hundredths * 100, PANELSPEC_UNIT_PPM).text,
		      amount(duty_ns, PANELSPEC_UNIT_NS).text);
}

/* The dimmest level that is not off, counting those that Linux puts between a zero and the next. */
static uint32_t dimmest_level(const struct file_backlight *backlight)
{
	uint32_t dimmest = UINT32_MAX;

	for (size_t i = 0; i < backlight->level_count; i++) {
		uint32_t level = backlight->levels[i];

		if (level && i && !backlight->levels[i - 1] && backlight->interpolated_steps)
			level = level < backlight->interpolated_steps
					? 1
					: level / backlight->interpolated_steps;
		if (level && level < dimmest)
			dimmest = level;
	}
	return dimmest;
}

static uint32_t legal_duty(const struct panelspec_panel *panel, const struct levels *levels,
			   uint32_t level)
{
	uint32_t period_ns = levels->period_ns, duty_ns = duty_of(levels, level);

	panelspec_pwm_clamp(panel, &period_ns, &duty_ns, NULL);
	return duty_ns;
}

static void judge_dim_levels(const struct panelspec_panel *panel, const struct levels *levels,
			     struct findings *findings)
{
	const struct file_backlight *backlight = levels->backlight;
	uint32_t dimmest = dimmest_level(backlight), least_ns = legal_duty(panel, levels, dimmest);
	struct phrase listed = { "" };
	size_t count = 0;

	if (least_ns <= duty_of(levels, dimmest))
		return;
	for (size_t i = 0; i < backlight->level_count; i++)
		if (backlight->levels[i] && duty_of(levels, backlight->levels[i]) < least_ns &&
		    ++count <= 8)
			phrase_add(&listed, "%s%" PRIu32, count > 1 ? ", " : "",
				   backlight->levels[i]);
	if (count > 8)
		phrase_add(&listed, " and %zu more", count - 8);
	if (!count)
		listed = phrase("interpolated from %" PRIu32, dimmest);

	uint64_t first = (uint64_t)(least_ns - 1) * levels->scale / levels->period_ns + 1;
	add_error(findings, "brightness_levels_under_min", "%s",
		  phrase("%s: brightness-levels %s (of %" PRIu32
			 ") %s under the least duty, %s at a period "
			 "of %s; start at %" PRIu64 "%s",
			 backlight->node, listed.text, levels->scale, count == 1 ? "is" : "are",
			 duty_text(levels, least_ns).text,
			 amount(levels->period_ns, PANELSPEC_UNIT_NS).text, first,
			 backlight->interpolated_steps ? ", with no 0 to interpolate from" : "")
			  .text);
}

static void judge_levels(const struct panelspec_panel *panel, const struct file_mode *mode,
			 uint32_t period_ns, struct findings *findings)
{
	const struct file_backlight *backlight = &mode->backlight;
	struct levels levels = { backlight, period_ns, 0 };

	for (size_t i = 0; i < backlight->level_count; i++)
		if (backlight->levels[i] > levels.scale)
			levels.scale = backlight->levels[i];
	if (!levels.scale || !period_ns) {
		add_note(findings,
			 "the duty was not judged: %s has no brightness-levels here, and Linux's "
			 "own "
			 "table starts near zero",
			 backlight->node);
		return;
	}
	if (backlight->levels[0] > backlight->levels[backlight->level_count - 1]) {
		add_note(findings,
			 "the duty was not judged: the brightness-levels of %s fall, so the board "
			 "seems to invert the PWM",
			 backlight->node);
		return;
	}
	judge_dim_levels(panel, &levels, findings);

	uint32_t most_ns = legal_duty(panel, &levels, levels.scale);
	if (most_ns < period_ns)
		add_error(findings, "brightness_levels_over_max",
			  "%s: the highest of brightness-levels is always on, and the most duty "
			  "is %s",
			  backlight->node, duty_text(&levels, most_ns).text);
}

static void judge_period(const struct panelspec_panel *panel,
			 const struct file_backlight *backlight, uint32_t legal_ns,
			 struct findings *findings)
{
	struct panelspec_fact frequency = { 0 };
	bool short_period = backlight->period_ns < legal_ns;
	struct phrase text =
		phrase("%s: the PWM period of %" PRIu32 " ns is %s of %" PRIu32 " ns",
		       backlight->node, backlight->period_ns,
		       short_period ? "under the minimum" : "over the maximum", legal_ns);

	panelspec_get_fact(panel, PANELSPEC_KEY_PWM_FREQUENCY, &frequency);
	int32_t limit_hz = short_period ? frequency.max : frequency.min;
	if (limit_hz > 0)
		phrase_add(&text, ", which is %s%s", amount(limit_hz, PANELSPEC_UNIT_HZ).text,
			   fact_citation(panel, PANELSPEC_KEY_PWM_FREQUENCY).text);
	add_error(findings, short_period ? "pwm_period_under_min" : "pwm_period_over_max", "%s",
		  text.text);
}

static void judge_backlight(const struct panelspec_panel *panel, const struct file_mode *mode,
			    struct findings *findings)
{
	const struct file_backlight *backlight = &mode->backlight;
	uint32_t period_ns = backlight->period_ns ? backlight->period_ns : 1, duty_ns = 1,
		 flags = 0;
	panelspec_status status = panelspec_pwm_clamp(panel, &period_ns, &duty_ns, &flags);

	if (status != PANELSPEC_OK) {
		struct phrase why = status_text(panel, status, PANELSPEC_TOPIC_BACKLIGHT);

		if (status == PANELSPEC_E_NO_SOLUTION)
			why = phrase("%s: a PWM period of %" PRIu32 " ns leaves no legal duty",
				     backlight->node, backlight->period_ns);
		if (status == PANELSPEC_E_NO_SOLUTION || status == PANELSPEC_E_CONFLICT)
			add_error(findings, "pwm_no_solution", "%s", why.text);
		else
			add_note(findings, "%s was not judged: %s", backlight->node, why.text);
		return;
	}
	if (period_ns != backlight->period_ns)
		judge_period(panel, backlight, period_ns, findings);
	else if (flags & PANELSPEC_CLAMP_NONLINEAR)
		add_warning(findings, "pwm_nonlinear",
			    "%s: dimming may not be linear at a PWM period of %" PRIu32 " ns",
			    backlight->node, period_ns);
	judge_levels(panel, mode, period_ns, findings);
}

void judge_wiring(const struct panelspec_panel *panel, const struct file_mode *mode,
		  struct findings *findings)
{
	if (mode->mapping)
		judge_mapping(panel, mode, findings);
	if (mode->mirrored)
		add_error(findings, "data_mirror",
			  "data-mirror reverses the bits of each lane, and the panel takes them in "
			  "order");
	if (mode->backlight.node)
		judge_backlight(panel, mode, findings);
}
