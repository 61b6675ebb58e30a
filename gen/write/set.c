/* SPDX-License-Identifier: MIT */
/* Giving each panel its C name and its lookup names, and refusing clashes. */
#include "write/set.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/problem.h"
#include "name_fold.h"
#include "spec/min_typ_max.h"

/* Short enough for a file name, which may have 255 bytes. */
#define LONGEST_ID 200

/* A word that a panel claims: a folded name, or the end of an accessor's name. */
struct claim {
	const char *word;
	const char *name; /* as the spec has it */
	const struct member *member;
	struct place place;
};

struct claims {
	struct claim *items;
	size_t count;
};

static bool complain(FILE *errors, const struct claim *claim, const char *format, ...)
	PRINTF_LIKE(3, 4);

static bool complain(FILE *errors, const struct claim *claim, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	char *cause = xvformat(format, arguments);
	va_end(arguments);

	char *printable = text_printable(cause);

	fprintf(errors, "%s:%u:%u: %s\n", claim->member->spec->path, claim->place.line,
		claim->place.column, printable);
	free(printable);
	free(cause);
	return false;
}

/* The runs of ASCII letters and digits, in lower case, joined by "_". */
static const char *id_of(struct arena *arena, const char *name)
{
	char *id = arena_alloc(arena, strlen(name) + 1, 1), *end = id;
	bool parted = false;

	for (; *name; name++) {
		if (!isalnum((unsigned char)*name)) {
			parted = end > id;
			continue;
		}
		if (parted)
			*end++ = '_';
		*end++ = (char)tolower((unsigned char)*name);
		parted = false;
	}
	return id;
}

static const char *fold(struct arena *arena, const char *maker, const char *name)
{
	uint8_t *folded = arena_alloc(arena, strlen(maker) + strlen(name) + 1, 1), *end = folded;

	while ((*end = pspec_fold_next(&maker)) != 0)
		end++;
	while ((*end = pspec_fold_next(&name)) != 0)
		end++;
	return (const char *)folded;
}

static const char *former_makers(const struct member *member)
{
	return spec_row(member->spec, PANELSPEC_KEY_FORMER_MAKER)->texts.value;
}

static void claim_name(struct set *set, struct claims *claims, const struct member *member,
		       const char *name, struct place place)
{
	const char *maker = spec_row(member->spec, PANELSPEC_KEY_MAKER)->texts.value;
	const char *alone = name ? fold(&set->arena, "", name) : "";

	if (!*alone)
		return;
	claims->items[claims->count++] = (struct claim){ alone, name, member, place };
	if (maker)
		claims->items[claims->count++] =
			(struct claim){ fold(&set->arena, maker, name), name, member, place };
	for (const char *list = former_makers(member); list;) {
		char *former = next_alternative(&list);

		claims->items[claims->count++] =
			(struct claim){ fold(&set->arena, former, name), name, member, place };
		free(former);
	}
}

static struct claims claim_names(struct set *set)
{
	struct claims claims = { 0 };
	size_t capacity = 0;

	for (size_t i = 0; i < set->member_count; i++)
		capacity += (2 + MAX_FORMER_MAKERS) *
			    ((size_t)set->members[i].panel->details->alias_count + 2);
	claims.items = arena_alloc(&set->arena, capacity, sizeof(*claims.items));
	for (size_t i = 0; i < set->member_count; i++) {
		const struct member *member = &set->members[i];
		const struct spec *spec = member->spec;

		claim_name(set, &claims, member, spec->panel.name, spec->name_place);
		claim_name(set, &claims, member,
			   spec_row(spec, PANELSPEC_KEY_COMPATIBLE)->texts.value,
			   place_of(spec, PANELSPEC_KEY_COMPATIBLE));
		for (size_t alias = 0; alias < spec->details.alias_count; alias++)
			claim_name(set, &claims, member, spec->details.aliases[alias].value,
				   spec->alias_places[alias]);
	}
	return claims;
}

static const char *joined(struct arena *arena, const char *first, const char *second)
{
	char *word = arena_alloc(arena, strlen(first) + strlen(second) + 1, 1);

	stpcpy(stpcpy(word, first), second);
	return word;
}

static struct claims claim_accessors(struct set *set)
{
	struct claims claims = {
		arena_alloc(&set->arena, set->member_count, 2 * sizeof(struct claim)), 0
	};

	for (size_t i = 0; i < set->member_count; i++) {
		const struct member *member = &set->members[i];
		struct claim claim = { member->id, member->panel->name, member,
				       member->spec->name_place };

		claims.items[claims.count++] = claim;
		claim.word = joined(&set->arena, member->id, "_limits");
		claims.items[claims.count++] = claim;
	}
	return claims;
}

static int by_word(const void *left, const void *right)
{
	const struct claim *a = left, *b = right;
	int order = strcmp(a->word, b->word);

	if (order == 0 && a->member != b->member)
		return a->member < b->member ? -1 : 1;
	return order ? order : (int)a->place.line - (int)b->place.line;
}

/* Sorts the claims, and keeps the first to each word. `blamed` stops a clash being reported twice.
 */
static bool settle_claims(const struct set *set, struct claims *claims, bool accessors,
			  const struct member **blamed, FILE *errors)
{
	size_t kept = 0;
	bool good = true;

	qsort(claims->items, claims->count, sizeof(*claims->items), by_word);
	for (size_t i = 0; i < claims->count; i++) {
		const struct claim *claim = &claims->items[i];
		const struct claim *first = kept ? &claims->items[kept - 1] : NULL;
		const struct member **rival = &blamed[claim->member - set->members];

		if (!first || strcmp(first->word, claim->word) != 0) {
			claims->items[kept++] = *claim;
		} else if (first->member != claim->member && *rival != first->member) {
			*rival = first->member;
			good = complain(errors, claim,
					"two panels have one %s: '%s' here, and '%s' at %s:%u",
					accessors ? "accessor's name" : "name",
					excerpt(claim->name).text, excerpt(first->name).text,
					first->member->spec->path, first->place.line);
		}
	}
	claims->count = kept;
	return good;
}

static bool check_id(const struct member *member, FILE *errors)
{
	struct claim claim = { .member = member, .place = member->spec->name_place };

	if (!*member->id)
		return complain(errors, &claim,
				"name: needs an ASCII letter or digit, to name its C accessor");
	if (strlen(member->id) > LONGEST_ID)
		return complain(errors, &claim, "name: is too long: the limit is %d characters",
				LONGEST_ID);
	if (!strcmp(member->accessor, "panelspec_panel_at") ||
	    !strcmp(member->accessor, "panelspec_panel_name"))
		return complain(errors, &claim,
				"name: the library already has %s(); give this panel another name",
				member->accessor);
	return true;
}

static int by_name(const void *left, const void *right)
{
	const struct member *a = left, *b = right;
	int order = strcmp(a->panel->name, b->panel->name);

	return order ? order : strcmp(a->spec->path, b->spec->path);
}

bool set_build(struct set *set, const char *name, struct spec *const *specs, size_t count,
	       FILE *errors)
{
	bool good = true;

	*set = (struct set){ .name = name, .member_count = count };
	set->members = arena_alloc(&set->arena, count, sizeof(*set->members));

	const char *prefix = joined(&set->arena, name ? name : "panelspec", "_panel_");

	for (size_t i = 0; i < count; i++) {
		const char *id = id_of(&set->arena, specs[i]->panel.name);

		set->members[i] = (struct member){ specs[i], &specs[i]->panel, id,
						   joined(&set->arena, prefix, id) };
	}
	qsort(set->members, count, sizeof(*set->members), by_name);
	for (size_t i = 0; i < count; i++)
		good &= check_id(&set->members[i], errors);

	const struct member **blamed =
		arena_alloc(&set->arena, count, sizeof(const struct member *));
	struct claims names = claim_names(set), accessors = claim_accessors(set);

	good &= settle_claims(set, &names, false, blamed, errors);
	good &= settle_claims(set, &accessors, true, blamed, errors);
	set->names = arena_alloc(&set->arena, names.count, sizeof(*set->names));
	set->name_count = names.count;
	for (size_t i = 0; i < names.count; i++)
		set->names[i] = (struct set_name){ names.items[i].word, names.items[i].member };
	return good;
}

void set_free(struct set *set)
{
	arena_free(&set->arena);
}
