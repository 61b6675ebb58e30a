/* SPDX-License-Identifier: MIT */
/* Whole files in and out, and text as people really save it. No problem here names the path. */
#ifndef GEN_TEXT_H
#define GEN_TEXT_H

#include "problem.h"

/*
 * Read a file, or standard input for "-", of at most `limit` bytes. Returns the bytes with a NUL
 * after them, for the caller to free, or null.
 */
char *file_read(const char *path, size_t limit, size_t *size, struct problem *problem);

/*
 * Decode UTF-8, UTF-16 (either order, with or without a byte-order mark), marked UTF-32 or
 * Windows-1252. Returns valid UTF-8 with no mark, no NUL inside and "\n" ending each line, for the
 * caller to free, or null.
 */
char *text_decode(const void *bytes, size_t size, struct problem *problem);

/* Whether text_decode() takes these bytes for Windows-1252, which any code page can pass for. */
bool text_is_code_page(const void *bytes, size_t size);

/* file_read(), then text_decode(). */
char *text_read(const char *path, size_t limit, struct problem *problem);

/* Replace a file in one step, so that a failure leaves the old one. A device is just written to. */
bool file_write(const char *path, const void *bytes, size_t size, struct problem *problem);

/*
 * The two halves of file_write(), to replace several files together. Staging writes beside the
 * file. Each staged file is then either committed or discarded.
 */
struct staged_file {
	char *path, *temporary;
};

bool file_stage(struct staged_file *file, const char *path, const void *bytes, size_t size,
		struct problem *problem);
bool file_commit(struct staged_file *file, struct problem *problem);
void file_discard(struct staged_file *file);

#endif
