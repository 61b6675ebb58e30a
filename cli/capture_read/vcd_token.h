/* SPDX-License-Identifier: MIT */
/* Splits a dump into words, at white space. */
#ifndef CLI_CAPTURE_READ_VCD_TOKEN_H
#define CLI_CAPTURE_READ_VCD_TOKEN_H

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "capture_read/vcd.h"
#include "report/phrase.h"

#define refuse_at(vcd, ...) \
	problem_set((vcd)->problem, "line %zu: %s", (vcd)->line, phrase(__VA_ARGS__).text)

/* Empty at the end of the text. */
struct token {
	const char *text;
	size_t length;
};

static inline struct token next_token(struct vcd *vcd)
{
	size_t line = vcd->line;

	for (; isspace((unsigned char)*vcd->at); vcd->at++)
		line += *vcd->at == '\n';

	const char *start = vcd->at;

	if (*start)
		vcd->line = line;
	while (*vcd->at && !isspace((unsigned char)*vcd->at))
		vcd->at++;
	return (struct token){ start, (size_t)(vcd->at - start) };
}

/* Skips the rest of a line that sigrok-cli added, if `token` starts one. */
static inline bool skip_aside(struct vcd *vcd, struct token token)
{
	if (strncmp(token.text, "META ", strlen("META ")) != 0 && !is_sigrok_aside(token.text))
		return false;
	vcd->at += strcspn(vcd->at, "\n");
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
bool vcd_skip_section(struct vcd *vcd, struct token keyword);

#endif
