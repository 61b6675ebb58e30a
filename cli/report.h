/* SPDX-License-Identifier: MIT */
/* How a verb ends when it cannot answer. Messages are made safe for a terminal here. */
#ifndef CLI_REPORT_H
#define CLI_REPORT_H

#include "command.h"
#include "json.h"
#include "phrase.h"

/* Prints "panelspec: MESSAGE" on standard error, and returns EXIT_USAGE. */
enum exit_code usage_error(const char *format, ...) PRINTF_LIKE(1, 2);

/* The same, for a function that returns bool: it returns false. */
bool usage_failure(const char *format, ...) PRINTF_LIKE(1, 2);

/*
 * Prints "panelspec: MESSAGE" on standard error, and returns EXIT_REFUSED. With --json it also
 * prints the object {"ok": false, "error": ERROR, "message": MESSAGE}, where ERROR names the
 * status, as "no_solution" does. So call it before writing any other JSON.
 */
enum exit_code refuse(const struct call *call, panelspec_status status, const char *format, ...)
	PRINTF_LIKE(3, 4);

/* Those three members alone, for a verb that has more to put in the object. */
void json_refusal(struct json *json, panelspec_status status, const char *message);

/*
 * Says why the library failed on an enum panelspec_topic, and what to do about it. A conflict
 * quotes the spec's reason.
 */
struct phrase status_text(const struct panelspec_panel *panel, panelspec_status status,
			  uint32_t topic);

/* refuse() with status_text(), except that PANELSPEC_E_ARGUMENT is a usage_error(). */
enum exit_code refuse_status(const struct call *call, const struct panelspec_panel *panel,
			     panelspec_status status, uint32_t topic);

/* EXIT_REFUSED if there is an error, or a warning under --strict. */
enum exit_code verdict(const struct call *call, bool errors, bool warnings);

/* Prints "LABEL: TEXT" on one line of standard output, as in "warning: ...". */
void print_remark(const char *label, const char *text);

/*
 * Where an enum panelspec_item comes from, with a leading space: " (section 6.1)",
 * " (section 6.1, inferred)", " (assumed)", or nothing.
 */
struct phrase citation(const struct panelspec_panel *panel, uint32_t item, size_t index,
		       uint32_t basis);

/* The same for a fact, whose basis it looks up. */
struct phrase fact_citation(const struct panelspec_panel *panel, uint32_t key);

/* panelspec_get_text(), with null for any failure. */
const char *item_text(const struct panelspec_panel *panel, uint32_t item, size_t index,
		      uint32_t which);

#endif
