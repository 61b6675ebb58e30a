/* SPDX-License-Identifier: MIT */
#include "remarks.h"

#include <stdlib.h>

#include "report.h"

void add_remark(struct remarks *remarks, enum remark_kind kind, const char *format, ...)
{
	size_t at = remarks->count++;
	va_list arguments;

	remarks->items = xrealloc(remarks->items, remarks->count, sizeof(*remarks->items));
	for (; at > 0 && remarks->items[at - 1].kind > kind; at--)
		remarks->items[at] = remarks->items[at - 1];
	va_start(arguments, format);
	remarks->items[at] = (struct remark){ kind, xvformat(format, arguments) };
	va_end(arguments);
}

void remarks_free(struct remarks *remarks)
{
	for (size_t i = 0; i < remarks->count; i++)
		free(remarks->items[i].text);
	free(remarks->items);
	*remarks = (struct remarks){ 0 };
}

bool remarks_have(const struct remarks *remarks, enum remark_kind kind)
{
	for (size_t i = 0; i < remarks->count; i++)
		if (remarks->items[i].kind == kind)
			return true;
	return false;
}

enum exit_code remarks_verdict(const struct call *call, const struct remarks *remarks)
{
	return verdict(call, false,
		       remarks_have(remarks, REMARK_CHANGE) ||
			       remarks_have(remarks, REMARK_WARNING));
}

struct json json_answer(const struct call *call, enum exit_code code)
{
	struct json json = json_begin(stdout);

	json_bool(&json, "ok", code == EXIT_DONE);
	json_string(&json, "panel", panelspec_panel_name(call->panels[0]));
	return json;
}

const char *remark_label(enum remark_kind kind)
{
	if (kind == REMARK_CHANGE)
		return "changed";
	return kind == REMARK_WARNING ? "warning" : "note";
}

void print_remarks(const struct remarks *remarks)
{
	if (remarks->count)
		putchar('\n');
	for (size_t i = 0; i < remarks->count; i++)
		print_remark(remark_label(remarks->items[i].kind), remarks->items[i].text);
}

void json_remarks_of(struct json *json, const char *key, const struct remarks *remarks,
		     enum remark_kind kind)
{
	json_array(json, key);
	for (size_t i = 0; i < remarks->count; i++)
		if (remarks->items[i].kind == kind)
			json_string(json, NULL, remarks->items[i].text);
	json_close(json);
}

void json_remarks(struct json *json, const struct remarks *remarks)
{
	json_remarks_of(json, "warnings", remarks, REMARK_WARNING);
	json_remarks_of(json, "notes", remarks, REMARK_NOTE);
}
