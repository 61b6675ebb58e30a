/* SPDX-License-Identifier: MIT */
/**
 * @file
 * A range that the caller gives.
 */
#ifndef PANELSPEC_RANGE_H
#define PANELSPEC_RANGE_H

#include <panelspec/env.h>

PANELSPEC_BEGIN_DECLS

/** Both ends are included, and an end left at zero is not given. */
struct panelspec_range {
	uint32_t min; /**< The least. */
	uint32_t max; /**< The most. */
};

PANELSPEC_END_DECLS

#endif
