/* SPDX-License-Identifier: MIT */
/*
 * A 32-bit value stored as four bytes. The sequencer's state lives in the caller's array of bytes,
 * so its structs may contain only bytes: they then have no padding and need no alignment.
 */
#ifndef PANELSPEC_WORD_H
#define PANELSPEC_WORD_H

#include <panelspec/env.h>

struct pspec_word {
	uint8_t bytes[4];
};

static inline void pspec_copy(void *to, const void *from, size_t size)
{
#ifdef __GNUC__
	__builtin_memcpy(to, from, size);
#else
	for (size_t i = 0; i < size; i++)
		((unsigned char *)to)[i] = ((const unsigned char *)from)[i];
#endif
}

static inline void pspec_zero(void *bytes, size_t size)
{
#ifdef __GNUC__
	__builtin_memset(bytes, 0, size);
#else
	for (size_t i = 0; i < size; i++)
		((unsigned char *)bytes)[i] = 0;
#endif
}

static inline uint32_t pspec_get(const struct pspec_word *word)
{
	uint32_t value;

	pspec_copy(&value, word, sizeof(value));
	return value;
}

static inline void pspec_set(struct pspec_word *word, uint32_t value)
{
	pspec_copy(word, &value, sizeof(value));
}

#endif
