/* SPDX-License-Identifier: MIT */
/* Words each piece of advice for the driver that has to accept it. */
#include "board/advice.h"

#include <inttypes.h>
#include <string.h>

#include "modes/bus_format.h"

/* A link gives the backlight a phandle, and pwm-backlight then waits for a driver to light it. */
struct phrase backlight_advice(const struct tree_driver *driver, const struct tree_node *panel,
			       const struct tree_node *backlight)
{
	const struct phrase link =
		backlight->label ? phrase("backlight = <&%s>", backlight->label)
				 : phrase("backlight = <&{%s}>", tree_path(backlight).text);

	if (driver->traits & READS_BACKLIGHT)
		return phrase("for %s, set %s in %s", driver->name, link.text,
			      tree_path(panel).text);
	if (driver->output)
		return phrase(
			"move the timing to a panel node (see panelspec export --format dts), "
			"connect that to the output port of Linux's %s, and give only the new "
			"node %s",
			driver->name, link.text);
	if (driver->traits & IGNORES_BACKLIGHT)
		return phrase("%s", "");
	return phrase("find out whether %s reads a backlight property before you add one, because "
		      "a link that no driver reads keeps the light off",
		      driver->name);
}

struct phrase mapping_setting(const struct mapping_form *form, const char *word)
{
	const struct bus_format *format = bus_format_of_mapping(word);
	const char *dash = strchr(word, '-'); /* only LVDS mappings have one */

	if (!form->property)
		return phrase(".bus_format = %s", format->name);
	if (form->numbered)
		return phrase("%s = <%#" PRIx32 ">", form->property, format->number);
	if (!dash)
		return phrase("%s", "");
	if (!form->width)
		return phrase("%s = \"%s\"", form->property, word);
	return phrase("%s = \"%s\" and %s = <%s>", form->property,
		      strcmp(word, "jeida-24") == 0 ? "jeida" : form->vesa_word, form->width,
		      dash + 1);
}

/* Quotes a user's text if a shell would give it a meaning. */
static struct phrase shell_word(const char *text)
{
	static const char safe[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
				   "0123456789,._+-/";
	struct phrase word = phrase("'");

	if (!text[strspn(text, safe)])
		return phrase("%s", text);
	for (; *text; text++)
		phrase_add(&word, *text == '\'' ? "'\\'%c" : "%c", *text);
	phrase_add(&word, "'");
	return word;
}

struct phrase driver_timing_advice(const struct tree *tree, const struct tree_node *panel,
				   const char *panel_operand)
{
	const struct tree_driver *driver = driver_of(tree, panel);
	const char *first = tree_compatible(tree, panel, 0),
		   *next = tree_compatible(tree, panel, 1);
	const struct phrase command = phrase("panelspec check %s", shell_word(panel_operand).text);

	if (!first || !strchr(first, ',') || driver->required || !(driver->traits & DRIVES_PANEL))
		return phrase("%s", "");
	if (next && !strchr(next, ','))
		next = NULL;
	if (!matches_any("panel-simple panel-dpi simple-panel", driver->name))
		return phrase(
			"in Linux's source, run: %s $(grep -rlF -e %s%s%s drivers/gpu/drm/panel)",
			command.text, shell_word(first).text, next ? " -e " : "",
			next ? shell_word(next).text : "");
	return phrase("if panel-simple drives it, run this in Linux's source%s: %s "
		      "drivers/gpu/drm/panel/panel-simple.c --mode %s",
		      next ? phrase(" (or try --mode %s)", shell_word(next).text).text : "",
		      command.text, shell_word(first).text);
}
