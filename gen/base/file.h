/* SPDX-License-Identifier: MIT */
/* Whole files in and out. No problem here names the path. */
#ifndef GEN_BASE_FILE_H
#define GEN_BASE_FILE_H

#include <stdio.h>

#include "base/problem.h"

/*
 * Read a file, or standard input for "-", of at most `limit` bytes. Returns the bytes with a NUL
 * after them, for the caller to free, or null.
 */
char *file_read(const char *path, size_t limit, size_t *size, struct problem *problem);

/*
 * Replace a file in one step, so that a failure leaves the old one. A link is followed. A device,
 * or an open descriptor such as /dev/stdout, is just written to.
 */
bool file_write(const char *path, const void *bytes, size_t size, struct problem *problem);

/* Whether writing to both paths would lose what went to one of them. */
bool files_collide(const char *a, const char *b);

/*
 * The steps of file_write(), to replace several files together, or to write one piece by piece.
 * file_stage() opens a stream beside the file, and file_finish() closes it. The staged file is then
 * either committed or discarded. A step that fails has discarded it already.
 */
struct staged_file {
	char *path, *temporary;
	FILE *stream;
};

bool file_stage(struct staged_file *file, const char *path, struct problem *problem);
bool file_finish(struct staged_file *file, struct problem *problem);
bool file_commit(struct staged_file *file, struct problem *problem);
void file_discard(struct staged_file *file);

#endif
