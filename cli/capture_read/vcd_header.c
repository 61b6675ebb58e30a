/* SPDX-License-Identifier: MIT */
/* A dump's declarations: its time scale, scopes and channels. */
#include <stdlib.h>

#include "capture_read/vcd_token.h"

enum {
	MAX_CHANNELS = 65536,
	MAX_DEPTH = 64,
	MAX_NAME_BYTES = 500 /* of a declaration, and of a scope's path */
};

struct scope {
	struct phrase path; /* "top.board." */
	size_t outer_lengths[MAX_DEPTH], depth;
};

bool vcd_skip_section(struct vcd *vcd, struct token keyword)
{
	size_t line = vcd->line;

	for (struct token token = next_token(vcd); token.length; token = next_token(vcd))
		if (token_is(token, "$end"))
			return true;
	return problem_set(vcd->problem, "line %zu: %s has no $end", line,
			   token_excerpt(keyword).text);
}

/* The rest of a section, with one space between words. A bit select is joined to its name. */
static bool read_words(struct vcd *vcd, const char *keyword, struct phrase *words)
{
	size_t line = vcd->line;

	*words->text = '\0';
	for (struct token token = next_token(vcd); !token_is(token, "$end");
	     token = next_token(vcd)) {
		if (!token.length || token_is(token, "$var") || token_is(token, "$scope"))
			return problem_set(vcd->problem, "line %zu: %s has no $end", line, keyword);
		if (strlen(words->text) + token.length > MAX_NAME_BYTES)
			return refuse_at(vcd, "%s is over the limit of %d bytes", keyword,
					 MAX_NAME_BYTES);
		phrase_add(words, "%s%.*s", *words->text && *token.text != '[' ? " " : "",
			   (int)token.length, token.text);
	}
	return true;
}

static bool read_timescale(struct vcd *vcd)
{
	static const char *const units[] = { "fs", "ps", "ns", "us", "ms", "s" };
	struct phrase words;

	if (!read_words(vcd, "$timescale", &words))
		return false;

	size_t digits = strspn(words.text, "0123456789");
	const char *unit = words.text + digits + strspn(words.text + digits, " ");
	uint64_t tick_fs = digits >= 1 && digits <= 4 ? strtoul(words.text, NULL, 10) : 0;

	for (size_t i = 0; tick_fs && i < LENGTH(units); i++, tick_fs *= 1000) {
		if (strcasecmp(unit, units[i]) == 0) {
			vcd->tick_fs = tick_fs;
			return true;
		}
	}
	return refuse_at(vcd,
			 "the time scale '%s' is not a whole number of s, ms, us, ns, "
			 "ps or fs",
			 excerpt(words.text).text);
}

static bool enter_scope(struct vcd *vcd, struct scope *scope)
{
	size_t outer_length = strlen(scope->path.text);
	struct phrase words;

	if (!read_words(vcd, "$scope", &words))
		return false;

	const char *space = strchr(words.text, ' ');
	const char *name = space ? space + 1 : words.text;

	if (scope->depth == MAX_DEPTH || outer_length + strlen(name) > MAX_NAME_BYTES)
		return refuse_at(vcd, "the scopes are over the limit of %d levels or %d bytes",
				 MAX_DEPTH, MAX_NAME_BYTES);
	scope->outer_lengths[scope->depth++] = outer_length;
	phrase_add(&scope->path, "%s.", name);
	return true;
}

static bool read_channel(struct vcd *vcd, struct scope *scope)
{
	struct token type = next_token(vcd), width = next_token(vcd);
	struct token code = next_token(vcd);
	struct phrase name = { "" };
	bool whole = width.length && strspn(width.text, "0123456789") == width.length &&
		     !token_is(code, "$end");

	if (whole && !read_words(vcd, "$var", &name))
		return false;
	if (!*name.text)
		return refuse_at(vcd, "$var needs a type, a width, a code and a name");
	if (vcd->channels->count == MAX_CHANNELS)
		return refuse_at(vcd, "over the limit of %d channels", MAX_CHANNELS);

	bool is_bit = token_is(width, "1") && !token_is(type, "real") &&
		      !token_is(type, "string") && !token_is(type, "event");
	char *net = xstrndup(code.text, code.length);

	channels_add(vcd->channels, name.text, phrase("%s%s", scope->path.text, name.text).text,
		     net)
		->unfit =
		is_bit ? NULL : "is not a one-bit logic channel; export an analog one as CSV";
	free(net);
	return true;
}

static bool read_declaration(struct vcd *vcd, struct scope *scope, struct token keyword)
{
	if (*keyword.text != '$' && skip_aside(vcd, keyword))
		return true;
	if (!keyword.length)
		return refuse_at(vcd, "the file ends before $enddefinitions, so it is cut short "
				      "or not a VCD file");
	if (*keyword.text != '$' || token_is(keyword, "$end"))
		return refuse_at(vcd,
				 "'%s' is not a VCD declaration; export the capture "
				 "as a value change dump",
				 token_excerpt(keyword).text);
	if (token_is(keyword, "$timescale"))
		return read_timescale(vcd);
	if (token_is(keyword, "$scope"))
		return enter_scope(vcd, scope);
	if (token_is(keyword, "$var"))
		return read_channel(vcd, scope);
	if (token_is(keyword, "$upscope") && scope->depth)
		scope->path.text[scope->outer_lengths[--scope->depth]] = '\0';
	return vcd_skip_section(vcd, keyword);
}

bool vcd_open(struct vcd *vcd, const char *text, struct channels *channels, struct problem *problem)
{
	struct scope scope = { 0 };
	struct token keyword;

	*vcd = (struct vcd){ .at = text, .line = 1, .channels = channels, .problem = problem };
	do {
		keyword = next_token(vcd);
		if (!read_declaration(vcd, &scope, keyword))
			return false;
	} while (!token_is(keyword, "$enddefinitions"));
	return vcd->tick_fs || refuse_at(vcd, "there is no $timescale, so no time is known");
}
