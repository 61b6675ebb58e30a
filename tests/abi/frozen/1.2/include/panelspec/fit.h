/* SPDX-License-Identifier: MIT */
/**
 * @file
 * Find a legal mode that a board can make.
 */
#ifndef PANELSPEC_FIT_H
#define PANELSPEC_FIT_H

#include <panelspec/range.h>
#include <panelspec/timing.h>

PANELSPEC_BEGIN_DECLS

/** What the board's display controller can do, and the rate wanted. Zero means the default. */
struct panelspec_fit_options {
	uint32_t refresh_millihz; /**< The frame rate wanted, up to 1000 Hz. By default 60 Hz. */
	uint32_t flags;           /**< 0, or #PANELSPEC_MODE_HV. */
	uint32_t halign;          /**< The horizontal total is a multiple of this, up to 65535. */
	struct panelspec_range divider;      /**< Up to 65535. If max is 0, only min is used. */
	struct panelspec_range hfront_porch; /**< In pixels. */
	struct panelspec_range hsync_len;    /**< In pixels, and never under 1. */
	struct panelspec_range hback_porch;  /**< In pixels. */
	struct panelspec_range vfront_porch; /**< In lines. */
	struct panelspec_range vsync_len;    /**< In lines, and never under 1. */
	struct panelspec_range vback_porch;  /**< In lines. */
	uint32_t reserved[7];                /**< Zero. */
};

/**
 * Find the legal mode nearest the wanted frame rate, with totals of up to 65535.
 *
 * Of the modes within 0.05 Hz of the best, it picks the one nearest to the typical mode. That is
 * the one with the smallest sum of relative differences in clock, horizontal total and vertical
 * total. The blanking is split in the typical mode's proportions, as far as the limits allow. A
 * divided clock is rounded down to a whole hertz. If the panel has no minimum for a blanking, a
 * total or a porch, the typical value is used as the minimum.
 *
 * @param panel Any panel.
 * @param options The controller's limits, or null for the defaults.
 * @param clocks_hz The pixel clocks that the board can make, or those that it divides.
 * @param clock_count How many: at least 1.
 * @param[out] mode The mode. panelspec_mode_check() may still give warnings for it.
 * @param[out] findings If there is no solution, the limits that cannot be met. Each finding has
 * the nearest value that the other limits allow. May be null if @p capacity is 0.
 * @param capacity The length of @p findings. 32 is always enough.
 * @param[out] count How many findings there are, even if they did not fit. May be null.
 * @return #PANELSPEC_OK; #PANELSPEC_E_NO_SOLUTION, with the findings; #PANELSPEC_E_NO_SPACE,
 * #PANELSPEC_E_NO_HV_MODE, #PANELSPEC_E_CONFLICT, #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_mode_fit(const struct panelspec_panel *panel,
						  const struct panelspec_fit_options *options,
						  const uint32_t *clocks_hz, size_t clock_count,
						  struct panelspec_mode *mode,
						  struct panelspec_finding *findings,
						  size_t capacity, size_t *count);

PANELSPEC_END_DECLS

#endif
