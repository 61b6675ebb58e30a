/* SPDX-License-Identifier: MIT */
/* Writing words and numbers into the caller's buffer, without the C library. */
#ifndef PANELSPEC_SENTENCE_H
#define PANELSPEC_SENTENCE_H

#include "internal.h"

/* `length` goes on counting after the buffer is full. */
struct pspec_sentence {
	char *text;
	size_t capacity, length;
};

void pspec_put_char(struct pspec_sentence *sentence, char c);
void pspec_put_text(struct pspec_sentence *sentence, const char *text);

/* Writes an exact value, such as "57.7 MHz". `unit` is COUNT, HZ, MILLIHZ, NS or US. */
void pspec_put_value(struct pspec_sentence *sentence, int64_t value, uint32_t unit);

#endif
