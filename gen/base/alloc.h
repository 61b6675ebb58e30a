/* SPDX-License-Identifier: MIT */
/* Allocation that never returns null: running out of memory ends the program with status 2. */
#ifndef GEN_BASE_ALLOC_H
#define GEN_BASE_ALLOC_H

#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>

#define LENGTH(array) (sizeof(array) / sizeof((array)[0]))
#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

_Noreturn void out_of_memory(void);

/* All of these are released with free(). */
void *xcalloc(size_t count, size_t size);
void *xrealloc(void *array, size_t count, size_t size);
/* Makes space for one more item after `count`. Only this function may have allocated the array. */
void *xgrow(void *array, size_t count, size_t size);
char *xstrdup(const char *text);
char *xstrndup(const char *text, size_t length);
char *xformat(const char *format, ...) PRINTF_LIKE(1, 2);
char *xvformat(const char *format, va_list arguments) PRINTF_LIKE(1, 0);

/* A stream into memory. Once it is closed, the caller owns `text`. Do not move it while open. */
struct memory_file {
	FILE *stream;
	char *text;
	size_t size;
};

FILE *memory_open(struct memory_file *file);
char *memory_close(struct memory_file *file);

/* Zeroed blocks that are all released at once. An arena starts out zeroed. */
struct arena {
	struct arena_block *blocks;
};

void *arena_alloc(struct arena *arena, size_t count, size_t size);
void *arena_copy(struct arena *arena, const void *array, size_t count, size_t size);
char *arena_text(struct arena *arena, const char *text); /* null stays null */
void arena_free(struct arena *arena);

#endif
