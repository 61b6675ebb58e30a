/* SPDX-License-Identifier: MIT */
/* Reads source or a blob into a new tree. Each reader returns false after reporting an error. */
#ifndef CLI_DEVICETREE_READ_H
#define CLI_DEVICETREE_READ_H

#include "devicetree/tree.h"

bool is_dtb(const uint8_t *bytes, size_t size);
bool tree_read_dtb(struct tree *tree, const uint8_t *bytes, size_t size, struct findings *faults);

enum dts_likeness {
	DTS_UNLIKE,
	DTS_BRACES, /* it has "};", as a C array has too */
	DTS_CERTAIN
};

enum dts_likeness dts_likeness(const char *text);
bool tree_read_dts(struct tree *tree, const char *text, struct findings *faults);

#endif
