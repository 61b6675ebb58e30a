/* SPDX-License-Identifier: MIT */
#include "mode.h"

#include <inttypes.h>
#include <string.h>

#include <panelspec/table.h>

#include "report.h"
#include "spec/keys.h"

uint32_t mode_topic(uint32_t flags)
{
	return flags & PANELSPEC_MODE_HV ? PANELSPEC_TOPIC_TIMING_HV : PANELSPEC_TOPIC_TIMING;
}

struct phrase mode_summary(const struct panelspec_mode *mode)
{
	return phrase("%" PRIu32 "x%" PRIu32 " at %s, pixel clock %s", mode->hactive, mode->vactive,
		      amount(panelspec_mode_refresh(mode), PANELSPEC_UNIT_MILLIHZ).text,
		      amount(mode->clock_hz, PANELSPEC_UNIT_HZ).text);
}

static void print_axis(FILE *out, int indent, const char *name, uint64_t active, uint64_t front,
		       uint64_t sync, uint64_t back)
{
	fprintf(out,
		"%*s%-10s %7" PRIu64 " %12" PRIu64 " %5" PRIu64 " %11" PRIu64 " %6" PRIu64 "\n",
		indent, "", name, active, front, sync, back, active + front + sync + back);
}

void print_mode_table(FILE *out, const struct panelspec_mode *mode, int indent)
{
	fprintf(out, "%*s            active  front porch  sync  back porch  total\n", indent, "");
	print_axis(out, indent, "horizontal", mode->hactive, mode->hfront_porch, mode->hsync_len,
		   mode->hback_porch);
	print_axis(out, indent, "vertical", mode->vactive, mode->vfront_porch, mode->vsync_len,
		   mode->vback_porch);
}

void json_mode(struct json *json, const struct panelspec_mode *mode)
{
	json_int(json, "clock_hz", mode->clock_hz);
	json_int(json, "hactive", mode->hactive);
	json_int(json, "hfront_porch", mode->hfront_porch);
	json_int(json, "hsync_len", mode->hsync_len);
	json_int(json, "hback_porch", mode->hback_porch);
	json_int(json, "vactive", mode->vactive);
	json_int(json, "vfront_porch", mode->vfront_porch);
	json_int(json, "vsync_len", mode->vsync_len);
	json_int(json, "vback_porch", mode->vback_porch);
	json_int(json, "refresh_millihz", panelspec_mode_refresh(mode));
}

const char *severity_name(uint32_t severity)
{
	if (severity == PANELSPEC_SEVERITY_INFO)
		return "info";
	return severity == PANELSPEC_SEVERITY_WARNING ? "warning" : "error";
}

const char *rule_name(uint32_t rule)
{
	static const char *const names[] = {
		[0] = "unknown",
		[PANELSPEC_RULE_UNDER_MIN] = "under_min",
		[PANELSPEC_RULE_OVER_MAX] = "over_max",
		[PANELSPEC_RULE_NOT_MULTIPLE] = "not_multiple",
		[PANELSPEC_RULE_INTERLACED] = "interlaced",
		[PANELSPEC_RULE_DOUBLED] = "doubled",
		[PANELSPEC_RULE_OUT_OF_ORDER] = "out_of_order",
		[PANELSPEC_RULE_NEVER_CAME] = "never_came",
		[PANELSPEC_RULE_MET] = "met",
		[PANELSPEC_RULE_NOT_JUDGED] = "not_judged",
		[PANELSPEC_RULE_ALREADY_ON] = "already_on",
	};

	return names[rule < LENGTH(names) ? rule : 0];
}

/* The basis is the whole row's, and the limit at hand may well be printed. */
static struct phrase limit_citation(const struct panelspec_panel *panel, uint32_t key)
{
	struct panelspec_fact fact;

	if (panelspec_get_fact(panel, key, &fact) != PANELSPEC_OK ||
	    fact.basis != PANELSPEC_BASIS_INFERRED)
		return fact_citation(panel, key);
	return phrase("%s, in a row marked inferred",
		      citation(panel, PANELSPEC_ITEM_FACT, key, PANELSPEC_BASIS_STATED).text);
}

/* Sampling that starts late loses the first pixels, so the picture moves left or up. */
static struct phrase shift_text(const struct panelspec_finding *finding, bool horizontal)
{
	bool late = finding->value < finding->limit;
	int64_t shift = late ? finding->limit - finding->value : finding->value - finding->limit;
	const char *back = horizontal ? "left" : "up";
	const char *forward = horizontal ? "right" : "down";

	return phrase(", so the picture shifts %" PRId64 " %s%s %s", shift,
		      horizontal ? "pixel" : "line", shift == 1 ? "" : "s", late ? back : forward);
}

static struct phrase breach_text(const struct panelspec_finding *finding, const char *source)
{
	uint32_t key = default_mode_key(finding->key);
	bool advice = key == PANELSPEC_KEY_REFRESH_ADVISED;
	bool under = finding->rule == PANELSPEC_RULE_UNDER_MIN;
	const struct key_info *info = key_info(advice ? PANELSPEC_KEY_REFRESH : key);
	uint32_t unit = info ? info->unit : PANELSPEC_UNIT_COUNT;
	struct phrase limit = amount(finding->limit, unit);
	struct phrase text =
		phrase("%s %s ", info ? info->label : "value", amount(finding->value, unit).text);

	if (finding->rule == PANELSPEC_RULE_NOT_MULTIPLE) {
		phrase_add(&text, "is not a multiple of %s", limit.text);
	} else if (key == PANELSPEC_KEY_HACTIVE || key == PANELSPEC_KEY_VACTIVE) {
		phrase_add(&text, "is not the panel's %s%s", limit.text, source);
	} else if (key == PANELSPEC_KEY_HSTART || key == PANELSPEC_KEY_VSTART) {
		phrase_add(&text, "is not the %s at which sampling starts%s%s", limit.text, source,
			   shift_text(finding, key == PANELSPEC_KEY_HSTART).text);
	} else {
		phrase_add(&text, "is %s the %s%s of %s%s", under ? "under" : "over",
			   advice ? "advised " : "", under ? "minimum" : "maximum", limit.text,
			   source);
	}
	return text;
}

struct phrase finding_text(const struct panelspec_panel *panel,
			   const struct panelspec_finding *finding)
{
	if (finding->rule == PANELSPEC_RULE_INTERLACED)
		return phrase("the mode is interlaced, and the panel takes only whole frames");
	if (finding->rule == PANELSPEC_RULE_DOUBLED)
		return phrase(
			"the mode sends its lines or pixels twice, and the panel takes each once");
	return breach_text(finding, limit_citation(panel, finding->key).text);
}

void json_finding(struct json *json, const struct panelspec_panel *panel,
		  const struct panelspec_finding *finding)
{
	json_finding_as(json, finding, finding_text(panel, finding).text);
}

void json_finding_as(struct json *json, const struct panelspec_finding *finding,
		     const char *message)
{
	const char *key = panelspec_key_name(finding->key);
	const char *rule = rule_name(finding->rule);

	json_object(json, NULL);
	json_string(json, "rule", key ? phrase("%s_%s", strchr(key, '.') + 1, rule).text : rule);
	json_string(json, "severity", severity_name(finding->severity));
	json_string(json, "message", message);
	if (key) {
		json_string(json, "key", key);
		json_int(json, "value", finding->value);
		json_int(json, "limit", finding->limit);
	}
	json_close(json);
}

void print_findings(FILE *out, const struct panelspec_panel *panel,
		    const struct mode_findings *findings, int indent)
{
	for (size_t i = 0; i < findings->count && i < MAX_MODE_FINDINGS; i++) {
		fprintf(out, "%*s%s: ", indent, "", severity_name(findings->items[i].severity));
		print_plain(out, finding_text(panel, &findings->items[i]).text);
		fputc('\n', out);
	}
}
