/* SPDX-License-Identifier: MIT */
/* The list of findings, and its printers. */
#include "report/findings.h"

#include <stdlib.h>
#include <string.h>

#include "report/phrase.h"

static unsigned rank(const struct finding *finding)
{
	return finding->kind & FINDING_BREACHES ? 0 : finding->kind;
}

bool has_finding(const struct findings *findings, const struct finding *finding)
{
	for (size_t i = 0; i < findings->count; i++)
		if (finding->kind == findings->items[i].kind &&
		    finding->line == findings->items[i].line &&
		    strcmp(finding->message, findings->items[i].message) == 0)
			return true;
	return false;
}

void add_finding(struct findings *findings, struct finding finding, const char *format, ...)
{
	size_t at = findings->count;
	va_list arguments;

	if (findings_count(findings, finding.kind) == MAX_FINDINGS) {
		findings->dropped++;
		return;
	}
	va_start(arguments, format);
	finding.message = xvformat(format, arguments);
	va_end(arguments);
	if (findings->unique && has_finding(findings, &finding)) {
		free(finding.message);
		return;
	}
	findings->items = xrealloc(findings->items, ++findings->count, sizeof(finding));
	for (; at > 0 && rank(&findings->items[at - 1]) > rank(&finding); at--)
		findings->items[at] = findings->items[at - 1];
	findings->items[at] = finding;
}

void add_findings(struct findings *to, const struct findings *from)
{
	for (size_t i = 0; i < from->count; i++)
		add_finding(to, from->items[i], "%s", from->items[i].message);
	to->dropped += from->dropped;
}

void add_new_findings(struct findings *to, const struct findings *from, unsigned kinds)
{
	for (size_t i = 0; i < from->count; i++)
		if (from->items[i].kind & kinds && !has_finding(to, &from->items[i]))
			add_finding(to, from->items[i], "%s", from->items[i].message);
}

void demote_errors(struct findings *findings)
{
	for (size_t i = 0; i < findings->count; i++)
		if (findings->items[i].kind == FINDING_ERROR)
			findings->items[i].kind = FINDING_WARNING;
}

void findings_free(struct findings *findings)
{
	for (size_t i = 0; i < findings->count; i++)
		free(findings->items[i].message);
	free(findings->items);
	*findings = (struct findings){ 0 };
}

size_t findings_count(const struct findings *findings, unsigned kinds)
{
	size_t count = 0;

	for (size_t i = 0; i < findings->count; i++)
		count += (findings->items[i].kind & kinds) != 0;
	return count;
}

enum exit_code findings_verdict(const struct call *call, const struct findings *findings)
{
	return findings_count(findings, call->strict ? FINDING_BREACHES : FINDING_ERROR)
		       ? EXIT_REFUSED
		       : EXIT_DONE;
}

enum exit_code findings_conclude(const struct call *call, struct findings *findings)
{
	enum exit_code code = findings_verdict(call, findings);

	findings_free(findings);
	return code;
}

const char *finding_label(const struct finding *finding)
{
	static const char *const labels[] = { [FINDING_ERROR] = "error",
					      [FINDING_WARNING] = "warning",
					      [FINDING_UNJUDGED] = "unjudged",
					      [FINDING_NOTE] = "note" };

	return finding->corrected ? "changed" : labels[finding->kind];
}

static struct phrase placed_message(const struct finding *finding)
{
	return finding->line ? phrase("line %u: %s", finding->line, finding->message)
			     : phrase("%s", finding->message);
}

void print_findings(FILE *out, const struct findings *findings, int indent)
{
	for (size_t i = 0; i < findings->count; i++) {
		fprintf(out, "%*s%s: ", indent, "", finding_label(&findings->items[i]));
		print_plain(out, placed_message(&findings->items[i]).text);
		fputc('\n', out);
	}
}

void print_footer(const struct findings *findings)
{
	if (findings->count)
		putchar('\n');
	print_findings(stdout, findings, 0);
}

struct json json_answer(const struct call *call, enum exit_code code)
{
	struct json json = json_begin(stdout);

	json_bool(&json, "ok", code == EXIT_DONE);
	json_string(&json, "panel", panelspec_panel_name(call->panels[0]));
	return json;
}

static void json_finding(struct json *json, const struct finding *finding)
{
	const char *key = panelspec_key_name(finding->key);

	json_object(json, NULL);
	json_string(json, "rule",
		    key ? phrase("%s_%s", strchr(key, '.') + 1, finding->rule).text
			: finding->rule);
	json_string(json, "severity", finding_label(finding));
	json_string(json, "message", placed_message(finding).text);
	if (key) {
		json_string(json, "key", key);
		json_int(json, "value", finding->value);
		json_int(json, "limit", finding->limit);
	}
	json_close(json);
}

void json_findings(struct json *json, const char *key, const struct findings *findings,
		   unsigned kinds)
{
	json_array(json, key);
	for (size_t i = 0; i < findings->count; i++)
		if (findings->items[i].kind & kinds)
			json_finding(json, &findings->items[i]);
	json_close(json);
}

void json_messages(struct json *json, const char *key, const struct findings *findings,
		   unsigned kinds)
{
	json_array(json, key);
	for (size_t i = 0; i < findings->count; i++)
		if (findings->items[i].kind & kinds && !findings->items[i].corrected)
			json_string(json, NULL, placed_message(&findings->items[i]).text);
	json_close(json);
}

void json_footer(struct json *json, const struct findings *findings)
{
	json_messages(json, "warnings", findings, FINDING_WARNING);
	json_messages(json, "unjudged", findings, FINDING_UNJUDGED);
	json_messages(json, "notes", findings, FINDING_UNJUDGED | FINDING_NOTE);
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
		[PANELSPEC_RULE_POLARITY] = "polarity",
	};

	return names[rule < LENGTH(names) ? rule : 0];
}
