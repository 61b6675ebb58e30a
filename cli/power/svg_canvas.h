/* SPDX-License-Identifier: MIT */
/* The few SVG shapes that a diagram needs, in whole pixels. */
#ifndef CLI_POWER_SVG_CANVAS_H
#define CLI_POWER_SVG_CANVAS_H

#include "base/alloc.h"

#define INK "#1f2328"
#define GREY "#59636e"
#define BLUE "#0b57b0"
#define AMBER "#9a4a00"
#define MIDDLE " text-anchor=\"middle\""
#define BOLD " font-weight=\"bold\""
#define FAINT " fill=\"" GREY "\""

enum {
	SVG_LINE_HEIGHT = 18
};

/* A generous guess, as the reader's font is not known. */
int svg_text_width(const char *text);

/* `attributes` are ours, each with a space before it. */
void svg_text(FILE *out, int x, int y, const char *attributes, const char *text);

/* Text broken into lines of at most `width`. Returns the y of the line after the last. */
int svg_paragraph(FILE *out, int x, int y, int width, const char *attributes, const char *text);

void svg_line(FILE *out, int x1, int y1, int x2, int y2, const char *attributes);

/* A horizontal line with a head at each end. */
void svg_arrow(FILE *out, int left, int right, int y, const char *colour);

/* Closes `body`, and writes it as a whole document on a white background. */
void svg_document(FILE *out, struct memory_file *body, int width, int height, const char *title);

#endif
