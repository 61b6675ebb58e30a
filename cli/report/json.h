/* SPDX-License-Identifier: MIT */
/*
 * Writes one indented JSON object.
 *
 *	struct json json = json_begin(stdout);
 *	json_array(&json, "panels");
 *	json_object(&json, NULL);
 *	json_string(&json, "name", name);
 *	json_close(&json);
 *	json_close(&json);
 *	json_end(&json);
 *
 * `key` is null inside an array. Bytes that are not UTF-8 become U+FFFD.
 */
#ifndef CLI_REPORT_JSON_H
#define CLI_REPORT_JSON_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

struct json {
	FILE *out;
	unsigned depth;  /* under 32 */
	uint32_t arrays; /* bit n is set if depth n is an array */
	bool empty;      /* nothing has been written at this depth */
};

struct json json_begin(FILE *out);
/* Closes all that is still open. */
void json_end(struct json *json);

void json_object(struct json *json, const char *key);
void json_array(struct json *json, const char *key);
void json_close(struct json *json);

/* A null `text` is written as null. */
void json_string(struct json *json, const char *key, const char *text);
void json_strings(struct json *json, const char *key, const char *const *texts, size_t count);
void json_int(struct json *json, const char *key, int64_t value);
/* Writes null for PANELSPEC_ABSENT. */
void json_optional(struct json *json, const char *key, int32_t value);
void json_bool(struct json *json, const char *key, bool value);
void json_null(struct json *json, const char *key);

#endif
