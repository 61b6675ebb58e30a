/* SPDX-License-Identifier: MIT */
/* The JSON writer. */
#include "report/json.h"

#include <inttypes.h>

#include <panelspec/facts.h>

#include "base/problem.h"

static void write_string(FILE *out, const char *text)
{
	fputc('"', out);
	while (*text) {
		size_t length = utf8_length(text);
		unsigned char first = (unsigned char)*text;

		if (!length)
			fputs("\\ufffd", out);
		else if (first == '"' || first == '\\')
			fprintf(out, "\\%c", first);
		else if (first == '\n')
			fputs("\\n", out);
		else if (first < ' ' || first == 0x7f ||
			 first == 0xc2) /* there are control characters from U+0080 too */
			fprintf(out, "\\u%04x", (unsigned char)text[length - 1]);
		else
			fwrite(text, 1, length, out);
		text += length ? length : 1;
	}
	fputc('"', out);
}

static void new_line(const struct json *json)
{
	fprintf(json->out, "\n%*s", (int)(2 * json->depth), "");
}

static void start_member(struct json *json, const char *key)
{
	if (!json->empty)
		fputc(',', json->out);
	json->empty = false;
	new_line(json);
	if (key) {
		write_string(json->out, key);
		fputs(": ", json->out);
	}
}

static void open_level(struct json *json, bool array)
{
	uint32_t bit = UINT32_C(1) << ++json->depth;

	fputc(array ? '[' : '{', json->out);
	json->arrays = array ? json->arrays | bit : json->arrays & ~bit;
	json->empty = true;
}

struct json json_begin(FILE *out)
{
	struct json json = { .out = out };

	open_level(&json, false);
	return json;
}

void json_end(struct json *json)
{
	while (json->depth)
		json_close(json);
	fputc('\n', json->out);
}

void json_object(struct json *json, const char *key)
{
	start_member(json, key);
	open_level(json, false);
}

void json_array(struct json *json, const char *key)
{
	start_member(json, key);
	open_level(json, true);
}

void json_close(struct json *json)
{
	bool array = json->arrays >> json->depth & 1;

	json->depth--;
	if (!json->empty)
		new_line(json);
	fputc(array ? ']' : '}', json->out);
	json->empty = false;
}

void json_string(struct json *json, const char *key, const char *text)
{
	start_member(json, key);
	if (text)
		write_string(json->out, text);
	else
		fputs("null", json->out);
}

void json_strings(struct json *json, const char *key, const char *const *texts, size_t count)
{
	json_array(json, key);
	for (size_t i = 0; i < count; i++)
		json_string(json, NULL, texts[i]);
	json_close(json);
}

void json_int(struct json *json, const char *key, int64_t value)
{
	start_member(json, key);
	fprintf(json->out, "%" PRId64, value);
}

void json_optional(struct json *json, const char *key, int32_t value)
{
	if (value == PANELSPEC_ABSENT)
		json_null(json, key);
	else
		json_int(json, key, value);
}

void json_bool(struct json *json, const char *key, bool value)
{
	start_member(json, key);
	fputs(value ? "true" : "false", json->out);
}

void json_null(struct json *json, const char *key)
{
	json_string(json, key, NULL);
}
