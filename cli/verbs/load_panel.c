/* SPDX-License-Identifier: MIT */
/* Finds a panel by name, reads a spec, or combines several. */
#include "verbs/verbs.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "base/suggest.h"
#include "combine/combine.h"
#include "report/facts.h"
#include "report/refusal.h"

enum {
	MAX_COMBINED = 64
};

static const struct panelspec_panel *keep(struct loaded *loaded, struct spec *spec)
{
	if (!spec)
		return NULL;
	loaded->specs = xrealloc(loaded->specs, loaded->count + 1, sizeof(struct spec *));
	loaded->specs[loaded->count++] = spec;
	return spec_panel(spec);
}

void loaded_free(struct loaded *loaded)
{
	while (loaded->count)
		spec_free(loaded->specs[--loaded->count]);
	free(loaded->specs);
}

static bool is_file(const char *path)
{
	struct stat status;

	return strcmp(path, "-") == 0 || (stat(path, &status) == 0 && !S_ISDIR(status.st_mode));
}

static bool looks_like_path(const char *text)
{
	const char *dot = strrchr(text, '.');

	return strchr(text, '/') ||
	       (dot && (strcasecmp(dot, ".yaml") == 0 || strcasecmp(dot, ".yml") == 0));
}

/* The result's `best` is the panel's name, if any of its names is similar to the typed one. */
static struct suggestion nearness(const char *typed, const struct panelspec_panel *panel)
{
	struct suggestion suggestion = { .typed = typed };
	const char *name = panelspec_panel_name(panel);
	const char *compatible = fact_text(panel, PANELSPEC_KEY_COMPATIBLE);
	const char *maker = fact_text(panel, PANELSPEC_KEY_MAKER);

	/* The maker's name would make all of that maker's panels look alike. */
	if (maker && strncasecmp(typed, maker, strlen(maker)) == 0 && typed[strlen(maker)])
		suggestion.typed += strlen(maker);
	else if (compatible && strchr(typed, ','))
		suggestion_offer(&suggestion, compatible);
	for (size_t i = 0; name; i++) {
		suggestion_offer(&suggestion, name);
		name = item_text(panel, PANELSPEC_ITEM_ALIAS, i, PANELSPEC_TEXT_VALUE);
	}
	if (suggestion.best)
		suggestion.best = panelspec_panel_name(panel);
	return suggestion;
}

static void report_unknown(const char *typed)
{
	const struct panelspec_panel *panel;
	struct phrase near = { "" };
	struct suggestion *each = xcalloc(panelspec_builtin()->panel_count, sizeof(*each));
	size_t count = 0;

	while (panelspec_panel_at(panelspec_builtin(), count, &panel) == PANELSPEC_OK)
		each[count++] = nearness(typed, panel);
	count = suggestions_rank(each, count);
	for (size_t i = 0; i < count; i++)
		phrase_list(&near, " or ", "'%s'", each[i].best);
	free(each);
	if (*near.text)
		usage_error("unknown panel '%s'; did you mean %s? A similar name may be a "
			    "different panel, with different limits",
			    excerpt(typed).text, near.text);
	else
		usage_error(
			"unknown panel '%s'; give a name from 'panelspec list', or the path of a "
			"spec",
			excerpt(typed).text);
}

/* Names ignore punctuation, so "./g104x1-l03" must not be mistaken for a name. */
static const struct panelspec_panel *load_one(struct loaded *loaded, const char *text)
{
	const struct panelspec_panel *panel = NULL;
	bool path = looks_like_path(text);

	if (!path && panelspec_find(panelspec_builtin(), text, &panel) == PANELSPEC_OK)
		return panel;
	if (path || is_file(text))
		return keep(loaded, spec_load(text, stderr));
	report_unknown(text);
	return NULL;
}

/* The next panel of A+B+...: the longest run of parts that is a file's path, else one part. */
static char *next_part(const char *text)
{
	char *part = xstrdup(text);

	for (char *plus = strrchr(part, '+'); plus && !is_file(part); plus = strrchr(part, '+'))
		*plus = '\0';
	return part;
}

/* Removes the spaces from "A + B". */
static char *trimmed(char *part)
{
	if (is_file(part))
		return part;
	for (size_t length = strlen(part); length && part[length - 1] == ' '; length--)
		part[length - 1] = '\0';
	return part + strspn(part, " ");
}

const struct panelspec_panel *load_panel(struct loaded *loaded, const char *text)
{
	const struct panelspec_panel *panels[MAX_COMBINED];
	const char *rest = text;
	size_t count = 0;

	if (count_of(text, '+') >= MAX_COMBINED) {
		usage_error("at most %d panels can be combined", MAX_COMBINED);
		return NULL;
	}
	do {
		char *part = next_part(rest);

		rest += strlen(part);

		const char *name = trimmed(part);

		panels[count] = *name ? load_one(loaded, name) : NULL;
		if (!*name)
			usage_error("a panel's name is missing in '%s'", excerpt(text).text);
		free(part);
		if (!panels[count++])
			return NULL;
	} while (*rest++);
	return count == 1 ? panels[0] : keep(loaded, spec_combine(panels, count));
}
