/* SPDX-License-Identifier: MIT */
/* The remarks on an input, in one list that gives the text, the JSON and the exit code. */
#ifndef CLI_REPORT_FINDINGS_H
#define CLI_REPORT_FINDINGS_H

#include "base/alloc.h"
#include "report/call.h"
#include "report/json.h"

/* Bits, so that a printer can be asked for several. */
enum finding_kind {
	FINDING_ERROR = 1,    /* the input breaks a printed limit */
	FINDING_WARNING = 2,  /* it breaks a cautious reading, or a limit only in some cases */
	FINDING_UNJUDGED = 4, /* it affects the panel, but the input or the spec says too little */
	FINDING_NOTE = 8      /* standing advice, or what no change to the input can fix */
};

enum {
	FINDING_BREACHES = FINDING_ERROR | FINDING_WARNING,
	MAX_FINDINGS = 100 /* of each kind, so that a flood of notes hides no error */
};

struct finding {
	enum finding_kind kind;
	const char *rule;  /* for scripts, such as "data_mapping"; not copied, and may be null */
	unsigned line;     /* in the user's file, or 0 */
	bool corrected;    /* a warning that the answer has put right: it is shown as "changed" */
	bool needs_driver; /* no property of Linux's stock drivers can fix it */
	uint32_t key;      /* the fact whose `limit` is broken by `value`, or 0 */
	int64_t value, limit;
	/* If set, `check` gives the message only with --verbose, and else lists just this topic. */
	const char *topic;
	char *message;
};

/* Start it at zero. Breaches come first, then what was not checked, then notes. */
struct findings {
	struct finding *items;
	size_t count;
	size_t dropped; /* those past MAX_FINDINGS */
	bool unique;    /* set it to leave out a finding that is there already */
};

void add_finding(struct findings *findings, struct finding finding, const char *format, ...)
	PRINTF_LIKE(3, 4);

/* Each of these ends with a format and its arguments. add_fault() is for what a reader could not
 * read. */
#define add_error(to, name, ...) add_error_if(to, true, name, __VA_ARGS__)
#define add_warning(to, name, ...) add_error_if(to, false, name, __VA_ARGS__)
#define add_error_if(to, certain, name, ...) \
	add_finding( \
		to, \
		(struct finding){ (certain) ? FINDING_ERROR : FINDING_WARNING, .rule = (name) }, \
		__VA_ARGS__)
#define add_change(to, ...) \
	add_finding(to, (struct finding){ .kind = FINDING_WARNING, .corrected = true }, __VA_ARGS__)
#define add_unjudged(to, ...) \
	add_finding(to, (struct finding){ .kind = FINDING_UNJUDGED }, __VA_ARGS__)
#define add_note(to, ...) add_finding(to, (struct finding){ .kind = FINDING_NOTE }, __VA_ARGS__)
#define add_unchecked(to, about, ...) \
	add_finding(to, (struct finding){ .kind = FINDING_UNJUDGED, .topic = (about) }, __VA_ARGS__)
#define add_note_at(to, at, ...) \
	add_finding(to, (struct finding){ .kind = FINDING_NOTE, .line = (at) }, __VA_ARGS__)
#define add_fault(to, at, ...) \
	add_finding(to, (struct finding){ .kind = FINDING_ERROR, .line = (at) }, __VA_ARGS__)

void add_findings(struct findings *to, const struct findings *from);
/* Adds those of some kinds that are not there yet: several modes or nodes may say the same. */
void add_new_findings(struct findings *to, const struct findings *from, unsigned kinds);
bool has_finding(const struct findings *findings, const struct finding *finding);
void demote_errors(struct findings *findings); /* to warnings */
void findings_free(struct findings *findings);

size_t findings_count(const struct findings *findings, unsigned kinds);

/* EXIT_REFUSED if there is an error, or a warning under --strict. */
enum exit_code findings_verdict(const struct call *call, const struct findings *findings);
/* The same, and frees them: a verb's last line. */
enum exit_code findings_conclude(const struct call *call, struct findings *findings);

/* "error", "warning", "changed", "unjudged" or "note" */
const char *finding_label(const struct finding *finding);

/* Prints "LABEL: MESSAGE" for each, with "line N: " before a message that has a line. */
void print_findings(FILE *out, const struct findings *findings, int indent);
/* Ends an answer on standard output with a blank line and its findings, if there are any. */
void print_footer(const struct findings *findings);

/* Starts an answer's object, with "ok" and "panel". */
struct json json_answer(const struct call *call, enum exit_code code);

/*
 * Adds an array of those kinds, as objects: "rule", "severity", "message" and, where a fact's limit
 * is broken, "key", "value" and "limit". The rule then starts with the fact, as "clock_under_min".
 */
void json_findings(struct json *json, const char *key, const struct findings *findings,
		   unsigned kinds);
/* The same as an array of texts, without those shown as "changed". */
void json_messages(struct json *json, const char *key, const struct findings *findings,
		   unsigned kinds);
/* Adds the arrays "warnings", "unjudged" and "notes". Release 1.0 had the unjudged among the notes,
 * so they are there too. */
void json_footer(struct json *json, const struct findings *findings);

/* For the library's findings: "error", "warning" or "info"; and "under_min" and so on. */
const char *severity_name(uint32_t severity);
const char *rule_name(uint32_t rule);

#endif
