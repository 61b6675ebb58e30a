/* SPDX-License-Identifier: MIT */
/* Helpers that the library's files share. None of them is exported. */
#ifndef PANELSPEC_INTERNAL_H
#define PANELSPEC_INTERNAL_H

#include <panelspec/panelspec.h>
#include <panelspec/table2.h>

#define PSPEC_U32_MAX 0xffffffffU
#define PSPEC_MILLION 1000000U
#define PSPEC_BIT(n) ((uint32_t)1 << (n))
#define PSPEC_LENGTH(array) (sizeof(array) / sizeof((array)[0]))

/* Refuses a null panel, an unknown format, and a conflict on any topic in the mask. */
panelspec_status pspec_usable(const struct panelspec_panel *panel, uint32_t topics);

/* As pspec_usable(), and also refuses a limits-only panel. */
panelspec_status pspec_has_details(const struct panelspec_panel *panel);

/* The enforced range for a key, or null. */
const struct panelspec_table_limit *pspec_limit(const struct panelspec_panel *panel, uint32_t key);

/* A limit's minimum and maximum. An absent one is replaced by a value that excludes nothing. */
static inline uint32_t pspec_least(const struct panelspec_table_limit *limit)
{
	return limit->min < 0 ? 0 : (uint32_t)limit->min;
}

static inline uint32_t pspec_most(const struct panelspec_table_limit *limit)
{
	return limit->max < 0 ? PSPEC_U32_MAX : (uint32_t)limit->max;
}

static inline uint32_t pspec_min(uint32_t a, uint32_t b)
{
	return a < b ? a : b;
}

static inline uint32_t pspec_max(uint32_t a, uint32_t b)
{
	return a > b ? a : b;
}

/* These three saturate at PSPEC_U32_MAX. A divisor of zero also gives that value. */
static inline uint32_t pspec_add(uint32_t a, uint32_t b)
{
	return a + b < a ? PSPEC_U32_MAX : a + b;
}

/* (value * factor + bias) / divisor, rounded down. */
uint32_t pspec_scale(uint32_t value, uint32_t factor, uint32_t divisor, uint32_t bias);

/* value * factor / divisor, rounded up. */
uint32_t pspec_scale_up(uint32_t value, uint32_t factor, uint32_t divisor);

#endif
