/* SPDX-License-Identifier: MIT */
/* The entry points: they turn a file, or details in memory, into a checked and compiled panel. */
#ifndef GEN_COMPILE_LOAD_H
#define GEN_COMPILE_LOAD_H

#include <stdbool.h>
#include <stdio.h>

#include <panelspec/table2.h>

/* Owns one panel and all that it points to. Running out of memory ends the program. */
struct spec;

/*
 * Read, check and compile a spec. On failure these return null, having written every error to
 * `errors` as "path:line:column: cause". The path "-" is standard input.
 */
struct spec *spec_load(const char *path, FILE *errors);
struct spec *spec_parse(const char *path, const void *bytes, size_t size, FILE *errors);

/*
 * Compile details that were put together in memory, with each key once, copying them. Where the
 * timing or the power sequence has no solution, that topic becomes a conflict that says what
 * collides. The intervals may name up to PANELSPEC_MAX_LINES additional lines.
 */
struct spec *spec_from_details(const char *name, const struct panelspec_table_details *details,
			       const struct panelspec_table_line *additional,
			       size_t additional_count);

/* Whether loading printed a warning about a part of the file that it ignored. */
bool spec_ignored_input(const struct spec *spec);

/* Prints what is doubtful in a spec that loaded, as "path:line:column: warning: cause". */
void spec_print_warnings(const struct spec *spec, FILE *out);

const struct panelspec_panel *spec_panel(const struct spec *spec);
void spec_free(struct spec *spec);

#endif
