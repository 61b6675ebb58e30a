/* SPDX-License-Identifier: MIT */
/* The files that panelspec-gen writes. */
#ifndef GEN_WRITE_C_FILES_H
#define GEN_WRITE_C_FILES_H

#include "write/set.h"

/*
 * Write a set's files into `directory`, making it if need be, and its header also to `header` if
 * that is not null. No file is replaced until all are written. Returns false after an error.
 */
bool write_c_files(const struct set *set, const char *directory, const char *header, FILE *errors);

#endif
