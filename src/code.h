/* SPDX-License-Identifier: MIT */
/* Converts between 18-bit and 24-bit codes, all three colours at once. */
#ifndef PANELSPEC_CODE_H
#define PANELSPEC_CODE_H

#include "internal.h"

/* Whether the panel has a depth. */
panelspec_status pspec_has_depth(const struct panelspec_panel *panel, uint32_t bits);

/* The top six bits of each byte of 0xRRGGBB, packed together. */
static inline uint32_t pspec_top_six(uint32_t rgb)
{
	return (rgb >> 6 & 0x3f000) | (rgb >> 4 & 0xfc0) | (rgb >> 2 & 0x3f);
}

/* An 18-bit code with each colour in the low six bits of its own byte. */
static inline uint32_t pspec_spread_six(uint32_t code)
{
	return (code << 4 & 0x3f0000) | (code << 2 & 0x3f00) | (code & 0x3f);
}

#endif
