/* SPDX-License-Identifier: MIT */
/**
 * @file
 * A minimum and a maximum.
 */
#ifndef PANELSPEC_RANGE_H
#define PANELSPEC_RANGE_H

#include <panelspec/env.h>

PANELSPEC_BEGIN_DECLS

/** The range includes both ends. An end that is zero counts as not given. */
struct panelspec_range {
	uint32_t min; /**< The minimum. */
	uint32_t max; /**< The maximum. */
};

PANELSPEC_END_DECLS

#endif
