/* SPDX-License-Identifier: MIT */
/* Splits a dump into words, at white space. */
#ifndef CLI_CAPTURE_READ_VCD_TOKEN_H
#define CLI_CAPTURE_READ_VCD_TOKEN_H

#include <string.h>
#include <strings.h>

#include "capture_read/vcd.h"
#include "report/phrase.h"

/* Empty at the end of the text. */
struct token {
	const char *text;
	size_t length;
};

static inline bool is_blank(char c)
{
	return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline struct token next_token(struct vcd_cursor *cursor)
{
	size_t line = cursor->line;

	for (; is_blank(*cursor->at); cursor->at++)
		line += *cursor->at == '\n';

	const char *start = cursor->at;

	if (*start)
		cursor->line = line;
	while (*cursor->at && !is_blank(*cursor->at))
		cursor->at++;
	return (struct token){ start, (size_t)(cursor->at - start) };
}

/* Skips the rest of a line that sigrok-cli added, if `token` starts one. */
static inline bool skip_aside(struct vcd_cursor *cursor, struct token token)
{
	if (strncmp(token.text, "META ", strlen("META ")) != 0 && !is_sigrok_aside(token.text))
		return false;
	cursor->at += strcspn(cursor->at, "\n");
	return true;
}

static inline bool token_is(struct token token, const char *keyword)
{
	return token.length == strlen(keyword) &&
	       strncasecmp(token.text, keyword, token.length) == 0;
}

static inline struct excerpt token_excerpt(struct token token)
{
	return snippet(token.text, token.length);
}

/* Moves past the "$end" of the section that `keyword` has just opened. */
bool vcd_skip_section(struct vcd_cursor *cursor, struct token keyword, struct problem *problem);

#endif
