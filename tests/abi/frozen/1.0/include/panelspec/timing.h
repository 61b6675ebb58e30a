/* SPDX-License-Identifier: MIT */
/**
 * @file
 * Video modes: the typical one, and whether yours is legal.
 */
#ifndef PANELSPEC_TIMING_H
#define PANELSPEC_TIMING_H

#include <panelspec/finding.h>
#include <panelspec/panel.h>

PANELSPEC_BEGIN_DECLS

/** Bits of panelspec_mode::flags. */
enum panelspec_mode_flag {
	PANELSPEC_MODE_HV = 1,         /**< Drive the panel in its HV mode, not its default. */
	PANELSPEC_MODE_INTERLACED = 2, /**< Interlaced, which no panel takes. */
	PANELSPEC_MODE_DOUBLED = 4     /**< Lines or pixels are sent twice, which no panel takes. */
};

/** A video mode, in Linux's words. It counts whole pixels, even on a dual-link panel. */
struct panelspec_mode {
	uint32_t clock_hz;     /**< The pixel clock. */
	uint32_t hactive;      /**< In pixels. */
	uint32_t hfront_porch; /**< In pixels. */
	uint32_t hsync_len;    /**< In pixels. */
	uint32_t hback_porch;  /**< In pixels. */
	uint32_t vactive;      /**< In lines. */
	uint32_t vfront_porch; /**< In lines. */
	uint32_t vsync_len;    /**< In lines. */
	uint32_t vback_porch;  /**< In lines. */
	uint32_t flags;        /**< Bits of #panelspec_mode_flag. */
	uint32_t reserved[2];  /**< Zero. */
};

/**
 * Give the typical mode. Where the datasheet has only total blanking, its split is assumed.
 *
 * @param panel Any panel.
 * @param flags 0, or #PANELSPEC_MODE_HV.
 * @param[out] mode The mode.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NO_HV_MODE, #PANELSPEC_E_CONFLICT, #PANELSPEC_E_ARGUMENT or
 * #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_mode_typical(const struct panelspec_panel *panel,
						      uint32_t flags, struct panelspec_mode *mode);

/**
 * Hold a mode against every timing limit, exactly.
 *
 * A frame rate is reported in millihertz, rounded away from the limit that it breaks. A sum past
 * 32 bits is reported as 2^32 - 1.
 *
 * @param panel Any panel.
 * @param mode The mode.
 * @param[out] findings Every breach, or null with no capacity for the verdict alone.
 * @param capacity The length of @p findings. 32 is always enough.
 * @param[out] count How many findings there are, even if they did not fit. May be null.
 * @return #PANELSPEC_OK, perhaps with warnings; #PANELSPEC_E_LIMITS, with the findings;
 * #PANELSPEC_E_NO_SPACE, with those that fit; #PANELSPEC_E_NO_HV_MODE, #PANELSPEC_E_CONFLICT,
 * #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_mode_check(const struct panelspec_panel *panel,
						    const struct panelspec_mode *mode,
						    struct panelspec_finding *findings,
						    size_t capacity, size_t *count);

/**
 * Work out a mode's frame rate.
 *
 * @param mode The mode.
 * @return Millihertz, rounded down and at most 2^32 - 1; or 0 for a null or empty mode.
 */
PANELSPEC_API uint32_t panelspec_mode_refresh(const struct panelspec_mode *mode);

/**
 * Find the panels that accept a mode with no error.
 *
 * @param set Where to look.
 * @param mode The mode.
 * @param[out] panels The panels, or null with no capacity to count them.
 * @param capacity The length of @p panels.
 * @param[out] count How many there are, even if they did not fit.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NO_SPACE, #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_find_by_mode(const struct panelspec_set *set,
						      const struct panelspec_mode *mode,
						      const struct panelspec_panel **panels,
						      size_t capacity, size_t *count);

PANELSPEC_END_DECLS

#endif
