/* SPDX-License-Identifier: MIT */
/* Allocation, text in memory and arenas. */
#include "base/alloc.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

struct arena_block {
	struct arena_block *next;
	max_align_t data[];
};

_Noreturn void out_of_memory(void)
{
	fputs("out of memory\n", stderr);
	exit(2);
}

static void *checked(void *memory)
{
	if (!memory)
		out_of_memory();
	return memory;
}

/* Never zero, for which malloc() may return null, and leaves space for a header. */
static size_t bytes_for(size_t count, size_t size)
{
	if (size && count > SIZE_MAX / 2 / size)
		out_of_memory();
	return count && size ? count * size : 1;
}

void *xcalloc(size_t count, size_t size)
{
	return checked(calloc(1, bytes_for(count, size)));
}

void *xrealloc(void *array, size_t count, size_t size)
{
	return checked(realloc(array, bytes_for(count, size)));
}

/* It doubles whenever the count is a power of two, so no capacity has to be kept. */
void *xgrow(void *array, size_t count, size_t size)
{
	return count & (count - 1) ? array : xrealloc(array, 2 * count + 1, size);
}

char *xstrdup(const char *text)
{
	return checked(strdup(text));
}

char *xstrndup(const char *text, size_t length)
{
	return checked(strndup(text, length));
}

char *xvformat(const char *format, va_list arguments)
{
	struct memory_file file;

	vfprintf(memory_open(&file), format, arguments);
	return memory_close(&file);
}

char *xformat(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	char *text = xvformat(format, arguments);
	va_end(arguments);
	return text;
}

FILE *memory_open(struct memory_file *file)
{
	file->stream = checked(open_memstream(&file->text, &file->size));
	return file->stream;
}

char *memory_close(struct memory_file *file)
{
	if (ferror(file->stream) || fclose(file->stream) != 0)
		out_of_memory();
	file->stream = NULL;
	return checked(file->text);
}

void *arena_alloc(struct arena *arena, size_t count, size_t size)
{
	struct arena_block *block = xcalloc(1, sizeof(*block) + bytes_for(count, size));

	block->next = arena->blocks;
	arena->blocks = block;
	return block->data;
}

void *arena_copy(struct arena *arena, const void *array, size_t count, size_t size)
{
	void *copy = arena_alloc(arena, count, size);

	return count ? memcpy(copy, array, count * size) : copy;
}

char *arena_text(struct arena *arena, const char *text)
{
	return text ? arena_copy(arena, text, strlen(text) + 1, 1) : NULL;
}

void arena_free(struct arena *arena)
{
	while (arena->blocks) {
		struct arena_block *next = arena->blocks->next;

		free(arena->blocks);
		arena->blocks = next;
	}
}
