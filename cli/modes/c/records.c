/* SPDX-License-Identifier: MIT */
/* Finds the initializers and the assignments in C, and passes over all other code. */
#include <string.h>

#include "modes/c/source.h"

/* Assignments to this many variables may be mixed. */
enum {
	OPEN_RECORDS = 8
};

struct parser {
	struct arena *arena;
	struct findings *faults;
	const struct c_token *at, *end;
	struct c_record **last;
	struct c_record *open[OPEN_RECORDS];
	size_t open_count;
};

/* In the order of struct fb_videomode, which alone is written without its names. */
static const char *const positions[] = { "name",         "refresh",      "xres",
					 "yres",         "pixclock",     "left_margin",
					 "right_margin", "upper_margin", "lower_margin",
					 "hsync_len",    "vsync_len",    "sync",
					 "vmode" };

static const char *const range_ends[] = { "min", "typ", "max" };

static bool sees(const struct parser *p, const char *text)
{
	return p->at < p->end && c_token_is(p->at, text);
}

static bool accept(struct parser *p, const char *text)
{
	bool seen = sees(p, text);

	p->at += seen;
	return seen;
}

static bool is_one_of(const struct c_token *token, const char *characters)
{
	return token->length == 1 && strchr(characters, *token->text);
}

/* Stops at one of `stops` outside brackets, or at a closing bracket that was not opened. */
static void skip_to(struct parser *p, const char *stops)
{
	for (size_t depth = 0; p->at < p->end; p->at++) {
		bool closes = is_one_of(p->at, ")]}");

		if (!depth && (closes || is_one_of(p->at, stops)))
			return;
		depth += is_one_of(p->at, "([{") - (size_t)closes;
	}
}

static size_t index_of(const char *name, const char *const *names, size_t count)
{
	size_t index = 0;

	while (index < count && strcmp(names[index], name) != 0)
		index++;
	return index;
}

/* A member by its last name: ".mode.xres" is "xres", and ".hactive.typ" is "hactive". */
static void step_into(struct excerpt *member, const char *name)
{
	size_t end = index_of(name, range_ends, LENGTH(range_ends));

	/* ST's older library has the HAL's names after "LTDC_". */
	if (end == LENGTH(range_ends))
		*member = excerpt(name + (strncmp(name, "LTDC_", 5) == 0 ? 5 : 0));
	else if (end != 1)
		*member = excerpt(phrase("%s.%s", member->text, name).text);
}

/* Passes ".a->b[1].c", and returns whether it named a member. */
static bool read_members(struct parser *p, struct excerpt *member)
{
	for (bool named = false;;) {
		if (accept(p, "[")) {
			skip_to(p, "");
			accept(p, "]");
		} else if ((accept(p, ".") || accept(p, "->")) && p->at < p->end &&
			   c_token_is_name(p->at)) {
			step_into(member, c_token_text(p->at++).text);
			named = true;
		} else {
			return named;
		}
	}
}

static struct c_record *new_record(struct parser *p, const char *name, const char *type,
				   unsigned line)
{
	struct c_record *record = arena_alloc(p->arena, 1, sizeof(*record));

	*record = (struct c_record){ .record = { name, line, NULL }, .type = type };
	return record;
}

static struct setting *read_value(struct parser *p, struct c_record *record, const char *member)
{
	const struct c_token *start = p->at;

	skip_to(p, ",;");
	if (start == p->end || !c_member_matters(member))
		return NULL;
	if (!record->record.settings) {
		*p->last = record;
		p->last = &record->next;
	}
	struct setting *old = record_find(&record->record, member);
	struct setting value = { .line = start->line, .branch = start->branch };

	c_evaluate(p->arena, start, p->at, &value);
	if (p->at - start == 5 && c_token_is(start, "&")) { /* &modes[1] */
		struct setting index = { 0 };

		c_evaluate(p->arena, start + 3, start + 4, &index);
		value.number = index.number;
	}
	if (old && !old->fault && (value.fault || old->number != value.number))
		old->fault =
			arena_text(p->arena, phrase("it is set differently on lines %u and %u; "
						    "keep one, or run cpp first",
						    old->line, value.line)
						     .text);
	if (old)
		return old;

	struct setting *setting = record_add(p->arena, &record->record, member, value.line);
	value.next = setting->next;
	value.name = setting->name;
	*setting = value;
	return setting;
}

/* Passes the "&(struct type)" of a compound literal, and returns whether braces follow. */
static bool sees_braces(struct parser *p)
{
	const struct c_token *start = p->at;

	accept(p, "&");
	if (accept(p, "("))
		while (p->at < p->end && (c_token_is_name(p->at) || is_one_of(p->at, "[]")))
			p->at++;
	accept(p, ")");
	if (!sees(p, "{"))
		p->at = start;
	return sees(p, "{");
}

static void read_braces(struct parser *p, struct c_record *record, const char *outer, size_t depth);

/* The braces of a range, a size, delays or flags belong to the record around them. */
/* NOLINTNEXTLINE(misc-no-recursion): MAX_C_DEPTH bounds it */
static struct setting *read_member(struct parser *p, struct c_record *record, const char *member,
				   size_t depth)
{
	static const char *const pointers[] = { "modes", "timings", "data" };

	if (!sees_braces(p))
		return read_value(p, record, member);
	if (index_of(member, pointers, LENGTH(pointers)) == LENGTH(pointers) &&
	    c_member_matters(member)) {
		read_braces(p, record, member, depth + 1);
		return NULL;
	}
	bool holds_mode =
		strcmp(record->type, "display_info_t") == 0 && strcmp(member, "mode") == 0;
	read_braces(p,
		    new_record(p, record->record.name, holds_mode ? "fb_videomode" : record->type,
			       p->at->line),
		    "", depth + 1);
	return NULL;
}

/* NOLINTNEXTLINE(misc-no-recursion): MAX_C_DEPTH bounds it */
static void read_braces(struct parser *p, struct c_record *record, const char *outer, size_t depth)
{
	const struct c_token *open = p->at++;
	const bool positional = !*outer && strcmp(record->type, "fb_videomode") == 0;
	bool branched = false;

	if (depth == MAX_C_DEPTH) {
		add_fault(p->faults, open->line, "braces are nested deeper than the limit of %d",
			  MAX_C_DEPTH);
		p->at = p->end;
	}
	for (size_t index = 0; p->at < p->end && !accept(p, "}") && !sees(p, ";"); index++) {
		struct excerpt member = excerpt(outer);
		bool named = read_members(p, &member);

		if (accept(p, "=") && named && positional)
			index = index_of(member.text, positions, LENGTH(positions));
		else if (!named && *outer)
			step_into(&member, index < LENGTH(range_ends) ? range_ends[index] : "");
		else if (!named && positional && index < LENGTH(positions) && !sees(p, "{"))
			member = excerpt(positions[index]);

		struct setting *setting = read_member(p, record, member.text, depth);
		branched |= !named && p->at[-1].branch != open->branch;
		if (setting && !named && branched)
			setting->fault = "its place in the list depends on an #if; run cpp first";
		if (!accept(p, ",") && !accept(p, ")"))
			accept(p, "]");
	}
}

/* A member that is set again after a whole mode starts the next mode. */
static bool starts_afresh(const struct record *record, const char *member)
{
	const struct setting *old = record_find(record, member);
	const struct dialect *dialect = old ? c_dialect_of(record) : NULL;

	return dialect && dialect_count(dialect, record) == LENGTH(dialect->axes) &&
	       old->branch == record_find(record, dialect->axes[0])->branch;
}

static struct c_record *assigned_record(struct parser *p, const char *variable, const char *member)
{
	struct c_record **slot = NULL;

	for (size_t i = 0; i < p->open_count && i < OPEN_RECORDS; i++)
		if (strcmp(p->open[i]->record.name, variable) == 0)
			slot = &p->open[i];
	if (slot && !starts_afresh(&(*slot)->record, member))
		return *slot;
	if (!slot)
		slot = &p->open[p->open_count++ % OPEN_RECORDS];
	*slot = new_record(p, arena_text(p->arena, variable), "", p->at[-1].line);
	(*slot)->assigned = true;
	return *slot;
}

static const char *text_of(struct parser *p, const struct c_token *token)
{
	return token ? arena_text(p->arena, phrase("%.*s", (int)token->length, token->text).text)
		     : "";
}

struct c_record *c_records(struct arena *arena, const struct c_tokens *tokens,
			   struct findings *faults)
{
	struct c_record *first = NULL;
	const struct c_token *variable = NULL, *type = NULL;
	size_t depth = 0;

	if (!tokens->count)
		return NULL;
	struct parser p = { .arena = arena,
			    .faults = faults,
			    .at = tokens->items,
			    .end = tokens->items + tokens->count,
			    .last = &first };
	while (p.at < p.end) {
		const struct c_token *token = p.at;
		struct excerpt member = { "" };
		bool named = read_members(&p, &member), assigns = accept(&p, "=");

		if (assigns && c_member_matters(member.text)) {
			/* Members may be pasted without their declaration. */
			bool owned = variable && variable + 1 == token;

			read_member(&p,
				    assigned_record(&p, owned ? c_token_text(variable).text : "",
						    member.text),
				    member.text, 0);
		} else if (assigns && sees_braces(&p)) {
			read_braces(&p,
				    new_record(&p, text_of(&p, variable),
					       named ? "" : text_of(&p, type), token->line),
				    "", 0);
		} else if (p.at == token) {
			p.at++;
			if (c_token_is(token, "struct") && p.at < p.end)
				type = p.at;
			else if (c_token_is_name(token) && strncmp(token->text, "__", 2) != 0)
				variable = token;
			else if (is_one_of(token, ";{}"))
				variable = type = NULL;
			depth += c_token_is(token, "{") - (size_t)(depth && c_token_is(token, "}"));
			if (!depth && c_token_is(token, "}"))
				p.open_count = 0;
		}
	}
	return first;
}
