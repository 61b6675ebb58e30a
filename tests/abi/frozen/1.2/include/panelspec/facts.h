/* SPDX-License-Identifier: MIT */
/**
 * @file
 * What the datasheet says, and where.
 */
#ifndef PANELSPEC_FACTS_H
#define PANELSPEC_FACTS_H

#include <panelspec/keys.h>
#include <panelspec/panel.h>

PANELSPEC_BEGIN_DECLS

/** Marks a value that the datasheet does not give. Test for it before any arithmetic. */
#define PANELSPEC_ABSENT (-2147483647 - 1)

/** Where a value comes from. A fact has the basis of its least certain value. */
enum panelspec_basis {
	PANELSPEC_BASIS_STATED = 1,   /**< Printed in the datasheet. */
	PANELSPEC_BASIS_INFERRED = 2, /**< Reasoned from this or a related datasheet. */
	PANELSPEC_BASIS_ASSUMED = 3   /**< Our own cautious default. */
};

/** The values of `PANELSPEC_KEY_INTERFACE_TYPE`. */
enum panelspec_interface {
	PANELSPEC_INTERFACE_LVDS = 1, /**< 7:1 LVDS, on one link or two. */
	PANELSPEC_INTERFACE_RGB = 2   /**< Parallel RGB. */
};

/** One row of a datasheet, in its key's unit. Any value may be #PANELSPEC_ABSENT. */
struct panelspec_fact {
	int32_t min;          /**< The minimum. */
	int32_t typ;          /**< The typical, or the only value. */
	int32_t max;          /**< The maximum. */
	uint32_t basis;       /**< A #panelspec_basis. */
	uint32_t reserved[2]; /**< Zero. */
};

/** The topics on which the panels of a combined spec (A+B) may conflict. */
enum panelspec_topic {
	PANELSPEC_TOPIC_TIMING = 0,    /**< Modes. */
	PANELSPEC_TOPIC_TIMING_HV = 1, /**< Modes with #PANELSPEC_MODE_HV. */
	PANELSPEC_TOPIC_POWER = 2,     /**< The power sequence. */
	PANELSPEC_TOPIC_BACKLIGHT = 3, /**< PWM or lamp limits. */
	PANELSPEC_TOPIC_COLOR = 4,     /**< Depths and mappings. */
	PANELSPEC_TOPIC_SELECT = 5,    /**< The select pin's levels. */
	PANELSPEC_TOPIC_REVERSE = 6    /**< The reverse pin's levels. */
};

/** The things that have text, and what `index` means for each in panelspec_get_text(). */
enum panelspec_item {
	PANELSPEC_ITEM_FACT = 0,     /**< A #panelspec_key. The value is that of a text fact. */
	PANELSPEC_ITEM_ALIAS = 1,    /**< From 0. The value is another name for the panel. */
	PANELSPEC_ITEM_NOTE = 2,     /**< From 0. The value is general advice about the panel. */
	PANELSPEC_ITEM_PIN = 3,      /**< As for panelspec_get_pin(). The value is the symbol. */
	PANELSPEC_ITEM_INTERVAL = 4, /**< As for panelspec_get_interval(). The value is the name. */
	PANELSPEC_ITEM_DUTY_BAND = 5, /**< As for panelspec_get_duty_band(). It has no value. */
	PANELSPEC_ITEM_CONFLICT = 6   /**< A #panelspec_topic. The value describes the conflict. */
};

/** Which text of an item. */
enum panelspec_text {
	PANELSPEC_TEXT_VALUE = 0,   /**< The item's own text. */
	PANELSPEC_TEXT_SECTION = 1, /**< The datasheet's section. */
	PANELSPEC_TEXT_NOTE = 2     /**< A remark, such as how a garbled cell was read. */
};

/**
 * Read a fact. A limits-only panel has the ranges that the library enforces, and no others.
 *
 * A cell that is printed but cannot be used, such as "TBD", also gives #PANELSPEC_E_NOT_STATED.
 * panelspec_get_text() returns the printed text as its #PANELSPEC_TEXT_VALUE.
 *
 * @param panel Any panel.
 * @param key A #panelspec_key.
 * @param[out] fact In the unit that panelspec_key_unit() gives.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NOT_STATED, #PANELSPEC_E_NOT_LINKED, #PANELSPEC_E_CONFLICT,
 * #PANELSPEC_E_UNKNOWN_KEY, #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_get_fact(const struct panelspec_panel *panel, uint32_t key,
						  struct panelspec_fact *fact);

/**
 * Read a text, a section or a note.
 *
 * @param panel A full panel.
 * @param item A #panelspec_item.
 * @param index Which one of them.
 * @param which A #panelspec_text.
 * @param[out] text In UTF-8.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NOT_STATED where there is no such text,
 * #PANELSPEC_E_NOT_FOUND past the last item, #PANELSPEC_E_UNKNOWN_KEY, #PANELSPEC_E_NOT_LINKED,
 * #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_get_text(const struct panelspec_panel *panel,
						  uint32_t item, size_t index, uint32_t which,
						  const char **text);

PANELSPEC_END_DECLS

#endif
