/* SPDX-License-Identifier: MIT */
/* The warnings and notes that go with an answer, gathered once for text, JSON and pictures. */
#ifndef CLI_REMARKS_H
#define CLI_REMARKS_H

#include "command.h"
#include "json.h"
#include "phrase.h"

enum remark_kind {
	REMARK_CHANGE,  /* what a clamp changed, and why */
	REMARK_WARNING, /* a breach by this input */
	REMARK_NOTE     /* standing advice, or how the answer was reached */
};

struct remark {
	enum remark_kind kind;
	char *text;
};

/* Start it at zero. */
struct remarks {
	struct remark *items;
	size_t count;
};

void add_remark(struct remarks *remarks, enum remark_kind kind, const char *format, ...)
	PRINTF_LIKE(3, 4);
void remarks_free(struct remarks *remarks);

/* The exit code of an answer that has these remarks. Under --strict, only notes pass. */
enum exit_code remarks_verdict(const struct call *call, const struct remarks *remarks);

/* Starts an answer's object, with "ok" and "panel". */
struct json json_answer(const struct call *call, enum exit_code code);

bool remarks_have(const struct remarks *remarks, enum remark_kind kind);

/* "changed", "warning" or "note" */
const char *remark_label(enum remark_kind kind);

/* Prints a blank line and then each remark, by kind; or nothing if there are none. */
void print_remarks(const struct remarks *remarks);

/* Adds the arrays "warnings" and "notes". */
void json_remarks(struct json *json, const struct remarks *remarks);
void json_remarks_of(struct json *json, const char *key, const struct remarks *remarks,
		     enum remark_kind kind);

#endif
