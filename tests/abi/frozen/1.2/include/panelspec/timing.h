/* SPDX-License-Identifier: MIT */
/**
 * @file
 * Video modes: get a panel's typical mode, check your own, and convert modelines.
 */
#ifndef PANELSPEC_TIMING_H
#define PANELSPEC_TIMING_H

#include <panelspec/finding.h>
#include <panelspec/panel.h>

PANELSPEC_BEGIN_DECLS

/** The values of `PANELSPEC_KEY_SAMPLING_EDGE`. */
enum panelspec_clock_edge {
	PANELSPEC_CLOCK_FALLING = 1, /**< The pixel clock's falling edge. */
	PANELSPEC_CLOCK_RISING = 2   /**< Its rising edge. */
};

/** Bits of panelspec_mode::flags. A polarity with neither of its two bits is unspecified. */
enum panelspec_mode_flag {
	PANELSPEC_MODE_HV = 1,         /**< Use the timing for HV (sync) mode, not the default. */
	PANELSPEC_MODE_INTERLACED = 2, /**< The mode is interlaced. No panel accepts this. */
	PANELSPEC_MODE_DOUBLED = 4, /**< Lines or pixels are sent twice. No panel accepts this. */
	PANELSPEC_MODE_HSYNC_LOW = 0x10,  /**< Hsync is active low. */
	PANELSPEC_MODE_HSYNC_HIGH = 0x20, /**< Hsync is active high. */
	PANELSPEC_MODE_VSYNC_LOW = 0x40,  /**< Vsync is active low. */
	PANELSPEC_MODE_VSYNC_HIGH = 0x80, /**< Vsync is active high. */
	PANELSPEC_MODE_DE_LOW = 0x100,    /**< Data enable is active low. */
	PANELSPEC_MODE_DE_HIGH = 0x200,   /**< Data enable is active high. */
	/** The panel samples on the falling edge, so the data is driven on the rising one. */
	PANELSPEC_MODE_SAMPLE_FALLING = 0x400,
	/** The panel samples on the rising edge, so the data is driven on the falling one. */
	PANELSPEC_MODE_SAMPLE_RISING = 0x800,
	PANELSPEC_MODE_POLARITIES = 0xff0 /**< All eight polarity bits. */
};

/** A video mode, with Linux's field names. It counts whole pixels, even on a dual-link panel. */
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
 * A video mode as DRM and X modelines give it: positions counted from the first active pixel or
 * line, instead of the lengths of the porches.
 */
struct panelspec_modeline {
	uint32_t clock_hz;    /**< The pixel clock. Note that DRM gives it in kHz, and X in MHz. */
	uint32_t hdisplay;    /**< The active width, in pixels. */
	uint32_t hsync_start; /**< The active width plus the front porch. */
	uint32_t hsync_end;   /**< The start of the sync plus its length. */
	uint32_t htotal;      /**< The end of the sync plus the back porch. */
	uint32_t vdisplay;    /**< The active height, in lines. */
	uint32_t vsync_start; /**< The active height plus the front porch. */
	uint32_t vsync_end;   /**< The start of the sync plus its length. */
	uint32_t vtotal;      /**< The end of the sync plus the back porch. */
	uint32_t flags;       /**< Bits of #panelspec_mode_flag, not DRM's flags. */
	uint32_t reserved[2]; /**< Zero. */
};

/**
 * Convert a modeline to a mode. The clock and the flags are copied unchanged.
 *
 * @param modeline In each direction it needs 0 < display <= sync start <= sync end <= total.
 * @param[out] mode The mode.
 * @return #PANELSPEC_OK, or #PANELSPEC_E_ARGUMENT for a null pointer or an impossible modeline.
 */
PANELSPEC_API panelspec_status panelspec_mode_from_modeline(
	const struct panelspec_modeline *modeline, struct panelspec_mode *mode);

/**
 * Convert a mode to a modeline. The clock and the flags are copied unchanged.
 *
 * @param mode Its active width and height must not be 0, and its totals must fit in 32 bits.
 * @param[out] modeline The modeline.
 * @return #PANELSPEC_OK, or #PANELSPEC_E_ARGUMENT for a null pointer or an impossible mode.
 */
PANELSPEC_API panelspec_status panelspec_mode_to_modeline(const struct panelspec_mode *mode,
							  struct panelspec_modeline *modeline);

/**
 * Get the typical mode. If the datasheet gives only the total blanking, the split into porches and
 * sync is our own.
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
 * Get the polarities that the panel needs. The typical mode and a fitted mode have none set, so add
 * these to their flags. If a panel has a separate HV mode, the sync polarities apply only to that.
 *
 * @param panel Any panel.
 * @param flags 0, or #PANELSPEC_MODE_HV.
 * @param[out] polarities Bits within #PANELSPEC_MODE_POLARITIES. A polarity that the spec does not
 * give has neither of its bits set.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NO_HV_MODE, #PANELSPEC_E_CONFLICT, #PANELSPEC_E_ARGUMENT or
 * #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_mode_polarities(const struct panelspec_panel *panel,
							 uint32_t flags, uint32_t *polarities);

/**
 * Check a mode against every timing limit, with no rounding errors, and check its polarities
 * against panelspec_mode_polarities(). A wrong polarity is an error if the datasheet prints the
 * right one, and otherwise a warning. panelspec_finding_text() describes each finding.
 *
 * A frame rate is reported in millihertz, rounded away from the limit that it breaks. A sum that
 * does not fit in 32 bits is reported as 2^32 - 1.
 *
 * @param panel Any panel.
 * @param mode The mode.
 * @param[out] findings Every problem found. For the status alone, pass null and a capacity of 0.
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
 * Calculate a mode's frame rate.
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
 * @param[out] panels The panels. To count them only, pass null and a capacity of 0.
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
