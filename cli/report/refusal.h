/* SPDX-License-Identifier: MIT */
/* How a verb ends when it cannot answer. Messages are made safe for a terminal here. */
#ifndef CLI_REPORT_REFUSAL_H
#define CLI_REPORT_REFUSAL_H

#include "report/call.h"
#include "report/json.h"
#include "report/phrase.h"

/* Prints "panelspec: MESSAGE" on standard error, and returns EXIT_USAGE. */
enum exit_code print_error(const char *message);
#define usage_error(...) print_error(phrase(__VA_ARGS__).text)

/* The same, for a function that returns bool: it returns false. */
bool usage_failure(const char *format, ...) PRINTF_LIKE(1, 2);

/*
 * Prints "panelspec: MESSAGE" on standard error, and returns EXIT_REFUSED. With --json it also
 * prints the object {"ok": false, "error": ERROR, "message": MESSAGE}, where ERROR names the
 * status, as "no_solution" does. So call it before writing any other JSON.
 */
enum exit_code print_refusal(const struct call *call, panelspec_status status, const char *message);
#define refuse(call, status, ...) print_refusal(call, status, phrase(__VA_ARGS__).text)

/* Starts that object, for a verb that has more to put in it. */
struct json json_refusal(panelspec_status status, const char *message);

/*
 * Says why the library failed on an enum panelspec_topic, and what to do about it. A conflict
 * quotes the spec's reason.
 */
struct phrase status_text(const struct panelspec_panel *panel, panelspec_status status,
			  uint32_t topic);

/* refuse() with status_text(), except that PANELSPEC_E_ARGUMENT is a usage_error(). */
enum exit_code refuse_status(const struct call *call, const struct panelspec_panel *panel,
			     panelspec_status status, uint32_t topic);

#endif
