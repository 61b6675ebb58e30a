/* SPDX-License-Identifier: MIT */
/* A dump's declarations: its time scale, scopes and channels. */
#include <stdlib.h>

#include "capture_read/vcd_token.h"

enum {
	MAX_CHANNELS = 65536,
	MAX_DEPTH = 64,
	MAX_NAME_BYTES = 500 /* of a declaration, and of a scope's path */
};

struct header {
	struct vcd *vcd;
	struct channels *channels;
	struct vcd_cursor cursor;
	struct problem *problem;
	struct phrase scope; /* "top.board." */
	size_t outer_lengths[MAX_DEPTH], depth;
};

bool vcd_skip_section(struct vcd_cursor *cursor, struct token keyword, struct problem *problem)
{
	size_t line = cursor->line;

	for (struct token token = next_token(cursor); token.length; token = next_token(cursor))
		if (token_is(token, "$end"))
			return true;
	return problem_set(problem, "line %zu: %s has no $end", line, token_excerpt(keyword).text);
}

#define refuse_at(header, ...) \
	problem_set((header)->problem, "line %zu: %s", (header)->cursor.line, \
		    phrase(__VA_ARGS__).text)

/* The rest of a section, with one space between words. A bit select is joined to its name. */
static bool read_words(struct header *header, const char *keyword, struct phrase *words)
{
	size_t line = header->cursor.line;

	*words->text = '\0';
	for (struct token token = next_token(&header->cursor); !token_is(token, "$end");
	     token = next_token(&header->cursor)) {
		if (!token.length || token_is(token, "$var") || token_is(token, "$scope"))
			return problem_set(header->problem, "line %zu: %s has no $end", line,
					   keyword);
		if (strlen(words->text) + token.length > MAX_NAME_BYTES)
			return refuse_at(header, "%s is over the limit of %d bytes", keyword,
					 MAX_NAME_BYTES);
		phrase_add(words, "%s%.*s", *words->text && *token.text != '[' ? " " : "",
			   (int)token.length, token.text);
	}
	return true;
}

static bool read_timescale(struct header *header)
{
	static const char *const units[] = { "fs", "ps", "ns", "us", "ms", "s" };
	struct phrase words;

	if (!read_words(header, "$timescale", &words))
		return false;

	size_t digits = strspn(words.text, "0123456789");
	const char *unit = words.text + digits + strspn(words.text + digits, " ");
	uint64_t tick_fs = digits >= 1 && digits <= 4 ? strtoul(words.text, NULL, 10) : 0;

	for (size_t i = 0; tick_fs && i < LENGTH(units); i++, tick_fs *= 1000) {
		if (strcasecmp(unit, units[i]) == 0) {
			header->vcd->tick_fs = tick_fs;
			return true;
		}
	}
	return refuse_at(header,
			 "the time scale '%s' is not a whole number of s, ms, us, ns, "
			 "ps or fs",
			 excerpt(words.text).text);
}

static bool enter_scope(struct header *header)
{
	size_t outer_length = strlen(header->scope.text);
	struct phrase words;

	if (!read_words(header, "$scope", &words))
		return false;

	const char *space = strchr(words.text, ' ');
	const char *name = space ? space + 1 : words.text;

	if (header->depth == MAX_DEPTH || outer_length + strlen(name) > MAX_NAME_BYTES)
		return refuse_at(header, "the scopes are over the limit of %d levels or %d bytes",
				 MAX_DEPTH, MAX_NAME_BYTES);
	header->outer_lengths[header->depth++] = outer_length;
	phrase_add(&header->scope, "%s.", name);
	return true;
}

static bool read_channel(struct header *header)
{
	struct token type = next_token(&header->cursor), width = next_token(&header->cursor);
	struct token code = next_token(&header->cursor);
	struct phrase name = { "" };
	bool whole = width.length && strspn(width.text, "0123456789") == width.length &&
		     !token_is(code, "$end");

	if (whole && !read_words(header, "$var", &name))
		return false;
	if (!*name.text)
		return refuse_at(header, "$var needs a type, a width, a code and a name");
	if (header->channels->count == MAX_CHANNELS)
		return refuse_at(header, "over the limit of %d channels", MAX_CHANNELS);

	bool is_bit = token_is(width, "1") && !token_is(type, "real") &&
		      !token_is(type, "string") && !token_is(type, "event");
	char *net = xstrndup(code.text, code.length),
	     *path = xformat("%s%s", header->scope.text, name.text);

	channels_add(header->channels, name.text, path, net)->unfit =
		is_bit ? NULL : "is not a one-bit logic channel; export an analog one as CSV";
	free(net);
	free(path);
	return true;
}

static bool read_declaration(struct header *header, struct token keyword)
{
	if (*keyword.text != '$' && skip_aside(&header->cursor, keyword))
		return true;
	if (!keyword.length)
		return refuse_at(header, "the file ends before $enddefinitions, so it is cut short "
					 "or not a VCD file");
	if (*keyword.text != '$' || token_is(keyword, "$end"))
		return refuse_at(header,
				 "'%s' is not a VCD declaration; export the capture "
				 "as a value change dump",
				 token_excerpt(keyword).text);
	if (token_is(keyword, "$timescale"))
		return read_timescale(header);
	if (token_is(keyword, "$scope"))
		return enter_scope(header);
	if (token_is(keyword, "$var"))
		return read_channel(header);
	if (token_is(keyword, "$upscope") && header->depth)
		header->scope.text[header->outer_lengths[--header->depth]] = '\0';
	return vcd_skip_section(&header->cursor, keyword, header->problem);
}

bool vcd_open(struct vcd *vcd, const char *text, struct channels *channels, struct problem *problem)
{
	struct header header = {
		.vcd = vcd, .channels = channels, .cursor = { text, 1 }, .problem = problem
	};
	struct token keyword;

	*vcd = (struct vcd){ .channels = channels };
	do {
		keyword = next_token(&header.cursor);
		if (!read_declaration(&header, keyword))
			return false;
	} while (!token_is(keyword, "$enddefinitions"));
	vcd->changes = header.cursor;
	return vcd->tick_fs || refuse_at(&header, "there is no $timescale, so no time is known");
}
