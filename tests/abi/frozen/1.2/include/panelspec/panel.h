/* SPDX-License-Identifier: MIT */
/**
 * @file
 * Panels, and how to find one.
 *
 * Compiled panels and sets, and the strings that they return, are constants that last as long as
 * the program. A loaded panel lasts as long as the memory that you gave it.
 */
#ifndef PANELSPEC_PANEL_H
#define PANELSPEC_PANEL_H

#include <panelspec/status.h>

PANELSPEC_BEGIN_DECLS

/**
 * A panel. builtin.h has two accessors for each one. The plain accessor gives the full panel. The
 * `_limits()` accessor gives only the operating limits, which is all that firmware usually needs.
 */
struct panelspec_panel;

/** A panel's power sequence, calculated in advance for panelspec_sequencer_load(). */
struct panelspec_plan;

/**
 * A set of panels: panelspec_builtin(), or one generated from your own specs. Each set also has a
 * `_limits()` accessor, such as panelspec_builtin_limits(), whose panels are limits-only.
 */
struct panelspec_set;

/**
 * Find a panel by its name, an alias or its device-tree compatible string, in logarithmic time.
 *
 * Case, spaces, punctuation and a leading maker's name do not matter. A prefix never matches.
 *
 * @param set Where to look.
 * @param name The name in UTF-8. It ends at a NUL, or at a 0xFF byte as in an erased EEPROM.
 * @param[out] panel The panel.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NOT_FOUND, #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_find(const struct panelspec_set *set, const char *name,
					      const struct panelspec_panel **panel);

/**
 * List the panels of a set, in order of name.
 *
 * @param set Where to look.
 * @param index From 0.
 * @param[out] panel The panel.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NOT_FOUND after the last panel, #PANELSPEC_E_ARGUMENT or
 * #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_panel_at(const struct panelspec_set *set, size_t index,
						  const struct panelspec_panel **panel);

/**
 * Get a panel's name. This also works on a limits-only panel.
 *
 * @param panel Any panel.
 * @return Its name, or null if @p panel is null or in an unknown format.
 */
PANELSPEC_API const char *panelspec_panel_name(const struct panelspec_panel *panel);

/**
 * A loaded panel needs at most this many bytes more than its binary table has. Without a heap,
 * reserve the size of your largest table plus this.
 */
#define PANELSPEC_LOAD_OVERHEAD 384

/**
 * Load a panel from a binary table, which `panelspec export PANEL --format table` writes.
 *
 * The whole table is checked, so it may come from a file, an EEPROM or a device tree. The result
 * behaves like a compiled `_limits()` panel. There is nothing to free except @p memory.
 *
 * To ask only for the size, pass a null @p memory and a @p capacity of 0. That checks the table's
 * header and CRC, sets @p needed and returns #PANELSPEC_E_NO_SPACE.
 *
 * @param bytes The table, at any alignment. It is not used after the call.
 * @param size The number of bytes available. Anything after the table's end is ignored.
 * @param[out] memory Where the panel is built, at any alignment. It must not overlap the table. Do
 * not move, change or free it while the panel is in use. A failed call may have overwritten it,
 * but only if the table's CRC was correct.
 * @param capacity The size of @p memory.
 * @param[out] needed The capacity that this table needs, also with #PANELSPEC_E_NO_SPACE. It does
 * not depend on the alignment of @p memory. May be null.
 * @param[out] panel The panel. May be null if @p memory is null.
 * @return #PANELSPEC_OK; #PANELSPEC_E_NO_SPACE; #PANELSPEC_E_FORMAT if this is not a binary table,
 * or its format is newer than this release; #PANELSPEC_E_CORRUPT; or #PANELSPEC_E_ARGUMENT.
 */
PANELSPEC_API panelspec_status panelspec_panel_load(const void *bytes, size_t size, void *memory,
						    size_t capacity, size_t *needed,
						    const struct panelspec_panel **panel);

PANELSPEC_END_DECLS

#endif
