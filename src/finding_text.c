/* SPDX-License-Identifier: MIT */
/*
 * Findings as sentences. Every text is in a named array, because gcc keeps string literals even in
 * a firmware that never calls the function that uses them.
 */
#include "mode_limits.h"
#include "plan.h"
#include "sentence.h"

/*
 * In a pattern, %s is the subject: a parameter of the mode, or what an interval measures. %v is the
 * value and %l the limit. %f and %t are the edges that an interval runs from and to.
 */
static const char is_under[] = "%s %v is under the minimum of %l";
static const char is_over[] = "%s %v is over the maximum of %l";
static const char is_under_advice[] = "%s %v is under the advised minimum of %l";
static const char is_over_advice[] = "%s %v is over the advised maximum of %l";
static const char is_under_typical[] =
	"%s %v is under %l, the smallest that the typical values support; the spec has no minimum";
static const char wrong_size[] = "%s %v is not the panel's %l";
static const char wrong_start[] = "%s %v is not the %l at which sampling starts";
static const char not_multiple[] = "%s %v is not a multiple of %l";
static const char wrong_polarity[] = "%s %v, and the panel wants it %l";
static const char interlaced[] = "the mode is interlaced, and the panel takes only whole frames";
static const char doubled[] =
	"the mode sends its lines or pixels twice, and the panel takes each once";

static const char too_short[] = "%s took %v, under the minimum of %l";
static const char too_long[] = "%s took %v, over the maximum of %l";
static const char out_of_order[] = "%t came before %f";
static const char already_on[] = "%t came before the capture began, and so before %f";
static const char never_came[] = "%t had not come %v after %f, past the maximum of %l";
static const char met[] = "%s took %v, which is within its limits";
static const char not_checked[] = "%s was not checked, because the capture does not show it";

struct writer {
	struct pspec_sentence sentence;
	const struct panelspec_panel *panel;
	const struct panelspec_finding *finding;
	const struct panelspec_table_gap *gap; /* null for a finding about a mode */
	uint32_t key;                          /* the default mode's, also in the HV mode */
};

/* `words` is a list of words, each of which ends in a NUL. */
static void put_word(struct writer *writer, const char *words, uint32_t index)
{
	for (; index; words++)
		index -= !*words;
	pspec_put_text(&writer->sentence, words);
}

static int is_polarity(uint32_t key)
{
	return key >= PANELSPEC_KEY_HSYNC_ACTIVE && key <= PANELSPEC_KEY_SAMPLING_EDGE;
}

static uint32_t unit_of(uint32_t key)
{
	if (key == PANELSPEC_KEY_CLOCK || key == PANELSPEC_KEY_LINE_RATE)
		return PANELSPEC_UNIT_HZ;
	if (key == PANELSPEC_KEY_LINE_PERIOD)
		return PANELSPEC_UNIT_NS;
	return key >= PANELSPEC_KEY_REFRESH ? PANELSPEC_UNIT_MILLIHZ : PANELSPEC_UNIT_COUNT;
}

static void put_parameter(struct writer *writer)
{
	/* In the order of their keys. */
	static const char from_hsync[] = "Hsync is active\0Vsync is active\0DE is active\0"
					 "the sampling edge is\0line period\0line rate";
	static const char parts[] =
		"front porch\0sync\0back porch\0blanking\0total\0sync plus back porch";
	static const char axes[] = "horizontal \0vertical ";
	static const char sizes[] = "active width\0active height";
	static const char clock[] = "pixel clock", rate[] = "frame rate";
	uint32_t key = writer->key, vertical = key >= PANELSPEC_KEY_VACTIVE;
	uint32_t part = key - (vertical ? PANELSPEC_KEY_VACTIVE : PANELSPEC_KEY_HACTIVE);

	if (key >= PANELSPEC_KEY_HSYNC_ACTIVE) {
		put_word(writer, from_hsync, key - PANELSPEC_KEY_HSYNC_ACTIVE);
	} else if (key == PANELSPEC_KEY_CLOCK) {
		put_word(writer, clock, 0);
	} else if (key >= PANELSPEC_KEY_REFRESH) {
		put_word(writer, rate, 0);
	} else if (part == PSPEC_ACTIVE) {
		put_word(writer, sizes, vertical);
	} else {
		put_word(writer, axes, vertical);
		put_word(writer, parts, part - PSPEC_FRONT_PORCH);
	}
}

static void put_value(struct writer *writer, int64_t value)
{
	static const char levels[] = "low\0high", edges[] = "falling\0rising";

	if (writer->key == PANELSPEC_KEY_SAMPLING_EDGE)
		put_word(writer, edges, value == PANELSPEC_CLOCK_RISING);
	else if (is_polarity(writer->key))
		put_word(writer, levels, value == PANELSPEC_LEVEL_HIGH);
	else
		pspec_put_value(&writer->sentence, value,
				writer->gap ? PANELSPEC_UNIT_US : unit_of(writer->key));
}

static void put_line(struct writer *writer, uint32_t line)
{
	static const char common[] =
		"VCC\0signal\0backlight supply\0backlight enable\0backlight PWM";
	static const char light[] = "light";

	if (line < PANELSPEC_LINE_FURTHER)
		put_word(writer, common, line);
	else if (line == PANELSPEC_LINE_LIGHT)
		put_word(writer, light, 0);
	else
		put_word(writer, panelspec_line_name(writer->panel, line), 0);
}

static void put_edge(struct writer *writer, uint32_t line, uint32_t step)
{
	static const char levels[] = " off\0 on", resets[] = " asserted\0 released";
	uint32_t kind = 0;

	put_line(writer, line);
	panelspec_line_kind(writer->panel, line, &kind);
	put_word(writer, kind == PANELSPEC_KIND_RESET ? resets : levels,
		 pspec_is_on_step(writer->panel, step));
}

/*
 * If the trace does not show the interval's last line, the check measures to a later step, which
 * may be the next power-on. This follows the same gaps as it did.
 */
static uint32_t measured_step(const struct writer *writer)
{
	const struct panelspec_panel *panel = writer->panel;
	uint32_t step = writer->gap->to, line = writer->finding->to_line;

	for (size_t i = 0; line != PANELSPEC_LINE_LIGHT && i < panel->gap_count; i++)
		if (pspec_step_line(panel, step) != line && panel->gaps[i].from == step)
			step = panel->gaps[i].to;
	return step;
}

static void put_first_edge(struct writer *writer)
{
	put_edge(writer, writer->finding->from_line, writer->gap->from);
}

static void put_last_edge(struct writer *writer)
{
	put_edge(writer, writer->finding->to_line, measured_step(writer));
}

static void put_subject(struct writer *writer)
{
	static const char the[] = "the ", ramps[] = " fall\0 rise", to[] = " to ";

	if (!writer->gap) {
		put_parameter(writer);
	} else if (pspec_is_ramp(writer->gap)) {
		put_word(writer, the, 0);
		put_line(writer, writer->finding->to_line);
		put_word(writer, ramps, pspec_is_on_step(writer->panel, writer->gap->to));
	} else {
		put_first_edge(writer);
		put_word(writer, to, 0);
		put_last_edge(writer);
	}
}

static void put_pattern(struct writer *writer, const char *pattern)
{
	for (; *pattern; pattern++) {
		if (*pattern != '%') {
			pspec_put_char(&writer->sentence, *pattern);
			continue;
		}
		pattern++;
		if (*pattern == 's')
			put_subject(writer);
		else if (*pattern == 'v')
			put_value(writer, writer->finding->value);
		else if (*pattern == 'l')
			put_value(writer, writer->finding->limit);
		else if (writer->gap && *pattern == 'f')
			put_first_edge(writer);
		else if (writer->gap)
			put_last_edge(writer);
	}
}

/* Where the spec has no minimum for a length, a fit does not go below the typical values. */
static int is_typical_floor(const struct writer *writer)
{
	const struct panelspec_table_limit *limit =
		pspec_limit(writer->panel, writer->finding->key);

	return writer->key > PANELSPEC_KEY_HACTIVE && writer->key <= PANELSPEC_KEY_VTOTAL &&
	       writer->finding->limit > 1 && (!limit || limit->min == PANELSPEC_ABSENT);
}

static const char *range_pattern(const struct writer *writer, int under)
{
	switch (writer->key) {
	case PANELSPEC_KEY_HACTIVE:
	case PANELSPEC_KEY_VACTIVE:
		return wrong_size;
	case PANELSPEC_KEY_HSTART:
	case PANELSPEC_KEY_VSTART:
		return wrong_start;
	case PANELSPEC_KEY_REFRESH_ADVISED:
		return under ? is_under_advice : is_over_advice;
	default:
		if (!under)
			return is_over;
		return is_typical_floor(writer) ? is_under_typical : is_under;
	}
}

/* This and the next return null for a finding that no check reports. */
static const char *mode_pattern(const struct writer *writer)
{
	uint32_t rule = writer->finding->rule, key = writer->key;

	if (rule == PANELSPEC_RULE_INTERLACED)
		return interlaced;
	if (rule == PANELSPEC_RULE_DOUBLED)
		return doubled;
	if (rule == PANELSPEC_RULE_POLARITY)
		return is_polarity(key) ? wrong_polarity : NULL;
	if ((key < PANELSPEC_KEY_CLOCK || key > PANELSPEC_KEY_REFRESH_ADVISED) &&
	    key != PANELSPEC_KEY_LINE_PERIOD && key != PANELSPEC_KEY_LINE_RATE)
		return NULL;
	if (rule == PANELSPEC_RULE_UNDER_MIN || rule == PANELSPEC_RULE_OVER_MAX)
		return range_pattern(writer, rule == PANELSPEC_RULE_UNDER_MIN);
	return rule == PANELSPEC_RULE_NOT_MULTIPLE ? not_multiple : NULL;
}

static int is_line(const struct panelspec_panel *panel, uint32_t line)
{
	return line == PANELSPEC_LINE_LIGHT || panelspec_line_name(panel, line);
}

static const char *trace_pattern(const struct writer *writer)
{
	const struct panelspec_finding *finding = writer->finding;

	if (!is_line(writer->panel, finding->from_line) ||
	    !is_line(writer->panel, finding->to_line))
		return NULL;
	switch (finding->rule) {
	case PANELSPEC_RULE_UNDER_MIN:
		return too_short;
	case PANELSPEC_RULE_OVER_MAX:
		return too_long;
	case PANELSPEC_RULE_OUT_OF_ORDER:
		return out_of_order;
	case PANELSPEC_RULE_ALREADY_ON:
		return already_on;
	case PANELSPEC_RULE_NEVER_CAME:
		return never_came;
	case PANELSPEC_RULE_MET:
		return met;
	case PANELSPEC_RULE_NOT_JUDGED:
		return not_checked;
	default:
		return NULL;
	}
}

panelspec_status panelspec_finding_text(const struct panelspec_panel *panel,
					const struct panelspec_finding *finding, char *text,
					size_t capacity, size_t *length)
{
	static const char colon[] = ": ";
	struct writer writer = { { text, capacity, 0 }, panel, finding, NULL, 0 };
	panelspec_status status = pspec_usable(panel, 0);
	const char *pattern;

	if (capacity && text)
		*text = '\0';
	if (!finding || (capacity && !text))
		return PANELSPEC_E_ARGUMENT;
	if (status)
		return status;

	writer.key = finding->key;
	if (writer.key > PANELSPEC_TABLE_HV_KEY_OFFSET)
		writer.key -= PANELSPEC_TABLE_HV_KEY_OFFSET;
	pattern = mode_pattern(&writer);
	if (!pattern && !finding->key && finding->interval < panel->gap_count) {
		writer.gap = &panel->gaps[finding->interval];
		pattern = trace_pattern(&writer);
	}
	if (!pattern)
		return PANELSPEC_E_ARGUMENT;

	if (writer.gap) {
		put_word(&writer, panelspec_interval_name(panel, finding->interval), 0);
		put_word(&writer, colon, 0);
	}
	put_pattern(&writer, pattern);
	if (length)
		*length = writer.sentence.length;
	return writer.sentence.length < capacity ? PANELSPEC_OK : PANELSPEC_E_NO_SPACE;
}
