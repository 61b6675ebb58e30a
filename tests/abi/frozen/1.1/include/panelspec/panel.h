/* SPDX-License-Identifier: MIT */
/**
 * @file
 * Panels, and how to find one.
 *
 * Panels, sets and the texts that they give are constants: they last as long as the program.
 */
#ifndef PANELSPEC_PANEL_H
#define PANELSPEC_PANEL_H

#include <panelspec/status.h>

PANELSPEC_BEGIN_DECLS

/** A panel. builtin.h has two accessors for each: the full panel, and its limits alone. */
struct panelspec_panel;

/** A panel's power sequence, solved by the generator for panelspec_sequencer_load(). */
struct panelspec_plan;

/** A set of panels: panelspec_builtin(), or one generated from your own specs. */
struct panelspec_set;

/**
 * Find a panel by name, alias or device-tree compatible, in logarithmic time.
 *
 * Case, spaces, punctuation and a leading maker's name do not matter. A prefix never matches.
 *
 * @param set Where to look.
 * @param name In UTF-8.
 * @param[out] panel The full panel.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NOT_FOUND, #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_find(const struct panelspec_set *set, const char *name,
					      const struct panelspec_panel **panel);

/**
 * Enumerate a set, in order of name.
 *
 * @param set Where to look.
 * @param index From 0.
 * @param[out] panel The full panel.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NOT_FOUND past the last, #PANELSPEC_E_ARGUMENT or
 * #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_panel_at(const struct panelspec_set *set, size_t index,
						  const struct panelspec_panel **panel);

/**
 * Name a panel, even a limits-only one.
 *
 * @param panel Any panel.
 * @return Its name, or null if @p panel is null or in an unknown format.
 */
PANELSPEC_API const char *panelspec_panel_name(const struct panelspec_panel *panel);

PANELSPEC_END_DECLS

#endif
