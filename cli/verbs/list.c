/* SPDX-License-Identifier: MIT */
/* panelspec list: the built-in panels. */
#include "modes/mode_input.h"
#include "report/facts.h"
#include "report/refusal.h"
#include "spec/min_typ_max.h"
#include "spec/vocabulary.h"
#include "verbs/verbs.h"

static const struct option options[] = {
	{ "--modeline", "TEXT", "list only the panels that accept this mode" },
	{ 0 },
};

static const char *alias(const struct panelspec_panel *panel, size_t index)
{
	return item_text(panel, PANELSPEC_ITEM_ALIAS, index, PANELSPEC_TEXT_VALUE);
}

static void print_json(const struct panelspec_panel *const *panels, size_t count)
{
	struct json json = json_begin(stdout);

	json_array(&json, "panels");
	for (size_t i = 0; i < count; i++) {
		json_object(&json, NULL);
		json_string(&json, "name", panelspec_panel_name(panels[i]));
		json_string(&json, "maker", fact_text(panels[i], PANELSPEC_KEY_MAKER));
		json_int(&json, "hactive", row_value(panels[i], PANELSPEC_KEY_HACTIVE, 0));
		json_int(&json, "vactive", row_value(panels[i], PANELSPEC_KEY_VACTIVE, 0));
		json_string(&json, "backlight", word_for(WORDS_BACKLIGHT, panels[i]->backlight));
		json_string(&json, "compatible", fact_text(panels[i], PANELSPEC_KEY_COMPATIBLE));
		json_array(&json, "aliases");
		for (size_t n = 0; alias(panels[i], n); n++)
			json_string(&json, NULL, alias(panels[i], n));
		json_close(&json);
		json_close(&json);
	}
	json_end(&json);
}

static struct phrase cell(const char *text)
{
	return plain(text ? text : "-");
}

static void print_text(const struct panelspec_panel *const *panels, size_t count)
{
	static const char row[] = "%-13s %-9s %-10s %-10s %s";

	printf(row, "Name", "Maker", "Pixels", "Backlight", "Also known as\n");
	for (size_t i = 0; i < count; i++) {
		const struct panelspec_panel *panel = panels[i];
		struct phrase pixels = phrase("%dx%d", row_value(panel, PANELSPEC_KEY_HACTIVE, 0),
					      row_value(panel, PANELSPEC_KEY_VACTIVE, 0));

		printf(row, cell(panelspec_panel_name(panel)).text,
		       cell(fact_text(panel, PANELSPEC_KEY_MAKER)).text, pixels.text,
		       cell(word_for(WORDS_BACKLIGHT, panel->backlight)).text,
		       cell(fact_text(panel, PANELSPEC_KEY_COMPATIBLE)).text);
		for (size_t n = 0; alias(panel, n); n++)
			printf("; %s", cell(alias(panel, n)).text);
		putchar('\n');
	}
}

static bool read_mode(const char *typed, struct panelspec_mode *mode)
{
	struct mode_input input = { 0 };
	const struct mode_file *file = &input.file;
	bool read = mode_input_modeline(&input, typed);

	if (read && file->mode_count == 1 && !file->faults.count)
		*mode = file->modes[0].mode;
	else if (read)
		read = usage_failure("--modeline: %s", file->faults.count
							       ? file->faults.items[0].message
							       : "give one mode");
	mode_file_free(&input.file);
	return read;
}

static enum exit_code run(const struct call *call)
{
	const char *modeline = arg_text(call, "--modeline");
	struct panelspec_mode mode;
	size_t count = panelspec_builtin()->panel_count;

	if (modeline && !read_mode(modeline, &mode))
		return EXIT_USAGE;

	const struct panelspec_panel **panels = arena_alloc(call->arena, count, sizeof(void *));

	for (size_t i = 0; i < count; i++)
		panelspec_panel_at(panelspec_builtin(), i, &panels[i]);
	if (modeline)
		panelspec_find_by_mode(panelspec_builtin(), &mode, panels, count, &count);
	if (call->json)
		print_json(panels, count);
	else if (count)
		print_text(panels, count);
	else
		puts("No built-in panel accepts that mode; 'panelspec check' says why.");
	return count ? EXIT_DONE : EXIT_REFUSED;
}

const struct command list_command = {
	.name = "list",
	.operands = "",
	.summary = "list the built-in panels",
	.help = "List the built-in panels. Case, spaces, punctuation and a leading maker's name\n"
		"do not matter in a name.\n",
	.options = { options },
	.run = run,
};
