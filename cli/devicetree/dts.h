/* SPDX-License-Identifier: MIT */
/*
 * The parts of the reader of device-tree source. It reads a file that has not been preprocessed. A
 * value that depends on a macro or an #if is marked with a "doubt", which says why it is unknown.
 * That becomes an error only if something needs the value.
 */
#ifndef CLI_DEVICETREE_DTS_H
#define CLI_DEVICETREE_DTS_H

#include "devicetree/tree.h"

enum {
	MAX_DTS_CONDITIONS = 64,
	MAX_DTS_PARENTHESES = 64
};

#define NEEDS_PREPROCESSOR "needs the preprocessor; run cpp first, or check the compiled .dtb"

/* An #if that is open. Nodes are counted as they are made, which tells where each was made. */
struct dts_condition {
	unsigned line;
	size_t depth;
	size_t first_node, branch_first_node;
	bool unknown; /* whether this branch counts depends on a macro */
	bool skipped; /* it certainly does not count, as in #if 0 */
	bool settled; /* no later branch can count */
};

struct dts {
	const char *at;
	unsigned line;
	bool line_start;
	struct tree *tree;
	struct tree_value *value; /* the one that is being read */
	size_t depth;             /* how many braces are open */
	size_t surplus_depth;     /* how many of them the branch before this one left open */
	struct dts_condition conditions[MAX_DTS_CONDITIONS];
	size_t condition_count;
	unsigned condition_line; /* of the last #if, #else or the like; 0 once noticed */
	unsigned include_line;   /* the same for #include */
	bool has_headers;        /* a file that was not read may have defined macros */
	struct phrase error;     /* the first syntax error, which ends the reading */
	unsigned error_line;
};

/* dts_scan.c */

/* Returns false. */
bool dts_error(struct dts *dts, unsigned line, const char *format, ...) PRINTF_LIKE(3, 4);
/* Reports what stands here in place of `wanted`, and returns false. */
bool dts_expected(struct dts *dts, const char *wanted);
/* Passes space, comments and directives. Returns the next character: 0 at the end or an error. */
char dts_peek(struct dts *dts);
bool dts_accept(struct dts *dts, const char *token);
/* Passes the string or character literal that starts here. */
bool dts_skip_quoted(struct dts *dts);
/* Passes the parentheses that start here, and returns them without comments; null on an error. */
char *dts_parentheses(struct dts *dts);
/* Passes the "&label" or "&{path}" that starts here, and returns the label or path, or null. */
const char *dts_reference(struct dts *dts);
/* Copies some of the source into the tree's arena. */
const char *dts_keep(struct dts *dts, const char *text, size_t length);
size_t dts_name_length(const char *text);
/* Notes that the file whose quoted name starts at `name` is not read. */
void dts_skip_include(struct dts *dts, const char *name);

/* dts_value.c: reads from after the '=' to after the ';'. Free the value whatever the result. */
bool dts_read_value(struct dts *dts, struct tree_value *value);

#endif
