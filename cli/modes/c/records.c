/* SPDX-License-Identifier: MIT */
/* Finds the initializers and the assignments in C, and passes over all other code. */
#include <stdlib.h>
#include <string.h>

#include "modes/c/source.h"
#include "modes/c/structs.h"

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
	struct c_record *closed; /* the record whose braces were closed last */
	bool overrides;          /* this value replaces one in an earlier member's braces */
	const char *cleared;     /* the last variable whose initializer held nothing of a mode */
};

/* In the order of struct fb_videomode, which alone is written without its names. */
static const char *const positions[] = { "name",         "refresh",      "xres",
					 "yres",         "pixclock",     "left_margin",
					 "right_margin", "upper_margin", "lower_margin",
					 "hsync_len",    "vsync_len",    "sync",
					 "vmode",        "flag" };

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
	const struct c_record record = { .record = { name, line, NULL },
					 .type = type,
					 .zeroed = true };

	return arena_copy(p->arena, &record, 1, sizeof(record));
}

static void add_to_list(struct parser *p, struct c_record *record)
{
	if (record->is_listed)
		return;
	record->is_listed = true;
	*p->last = record;
	p->last = &record->next;
}

static void mark_unclear(struct parser *p, struct c_record *record, const struct c_token *token)
{
	add_to_list(p, record);
	record->unclear_line = record->unclear_line ? record->unclear_line : token->line;
}

static struct setting *read_value(struct parser *p, struct c_record *record, const char *member)
{
	const struct c_token *start = p->at;
	/* The file may declare the member before the "=". A header's struct is not that one. */
	const int bits =
		c_token_is(start - 1, "=") && !c_is_mode_type(record->type) ? start[-2].bits : 0;

	skip_to(p, ",;");
	if (start == p->end || !c_member_matters(member))
		return NULL;
	add_to_list(p, record);

	struct setting *old = record_find(&record->record, member);
	struct setting value = { .name = member, .line = start->line, .branch = start->branch };

	c_evaluate(p->arena, start, p->at, &value);
	if (bits && abs(bits) < 32 && !value.fault && value.number >> (bits < 0 ? -bits - 1 : bits))
		value.fault = "the value does not fit the member, as this file declares it";
	if (p->at - start == 5 && c_token_is(start, "&")) { /* &modes[1] */
		struct setting index = { 0 };

		c_evaluate(p->arena, start + 3, start + 4, &index);
		value.number = index.number;
	}
	if (old && p->overrides && old->branch == value.branch)
		old = NULL;
	if (old && !old->fault && (value.fault || old->number != value.number))
		old->fault = arena_format(
			p->arena,
			"it is set differently on lines %u and %u; keep one, or run cpp first",
			old->line, value.line);
	return old ? old : record_add(p->arena, &record->record, value);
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
	if (!sees_braces(p))
		return read_value(p, record, member);
	bool holds_mode =
		strcmp(record->type, "display_info_t") == 0 && strcmp(member, "mode") == 0;
	const char *type = holds_mode ? "fb_videomode" : record->type;

	if (c_member_is_own(member))
		read_braces(p, record, member, depth + 1);
	else
		read_braces(p, new_record(p, record->record.name, type, p->at->line), "",
			    depth + 1);
	return NULL;
}

/* Notes a designator that reaches into other braces, or braces that clear earlier flags. */
static void vet_designator(struct parser *p, struct c_record *record, const struct c_token *start,
			   const char *member)
{
	const bool is_flags = p->at - start > 2 && c_token_is(start + 1, "flags");

	if (p->at - start > 3 && !is_flags && !c_member_is_own(c_token_text(start + 1).text) &&
	    c_member_matters(member))
		record->reach_line = start->line;
	if (is_flags && record->has_flags && sees(p, "{"))
		mark_unclear(p, record, start);
	record->has_flags |= is_flags;
}

/* Whether we can tell where a value with no designator goes. "{ 0 }" only clears. */
static bool has_clear_place(struct parser *p, const char *outer, bool positional, size_t index)
{
	if (!index && p->at + 1 < p->end && c_token_is(p->at + 1, "}") &&
	    (sees(p, "0") || sees(p, "NULL")))
		return true;
	if (*outer)
		return index < LENGTH(range_ends) && strcmp(outer, "flags") != 0 &&
		       strcmp(outer, "delay") != 0;
	return positional ? index < LENGTH(positions) : *p->at->text == '"';
}

/* NOLINTNEXTLINE(misc-no-recursion): MAX_C_DEPTH bounds it */
static void read_braces(struct parser *p, struct c_record *record, const char *outer, size_t depth)
{
	const struct c_token *open = p->at++;
	const bool positional = !*outer && strcmp(record->type, "fb_videomode") == 0;
	struct c_record *inner = NULL; /* the last member that had braces */
	struct excerpt inner_name = { "" };
	bool branched = false, is_array = false;

	if (depth == MAX_C_DEPTH) {
		add_fault(p->faults, open->line, "braces are nested deeper than the limit of %d",
			  MAX_C_DEPTH);
		p->at = p->end;
	}
	for (size_t index = 0; p->at < p->end && !accept(p, "}") && !sees(p, ";"); index++) {
		struct excerpt member = excerpt(outer);
		const struct c_token *start = p->at;
		const bool named = read_members(p, &member), designated = accept(p, "=");
		const struct c_token *value = p->at;
		const bool braced = sees_braces(p);

		/* As in ".timings = { ... }, .timings.pclk_hz = 1", the later value wins. */
		const bool overrides = inner && named && !braced && value - start > 3 &&
				       c_token_is(start + 1, inner_name.text) &&
				       c_token_is(start + 2, ".");

		p->at = value;
		p->overrides = overrides;
		p->closed = NULL;
		is_array |= !named && (braced || designated);
		if (named && !overrides)
			vet_designator(p, record, start, member.text);
		else if (!named && value < p->end &&
			 (braced ? record->record.settings != NULL
				 : is_array || !has_clear_place(p, outer, positional, index)))
			mark_unclear(p, record, start);
		if (designated && named && positional)
			index = c_token_is(start, "[")
					? LENGTH(positions)
					: index_of(member.text, positions, LENGTH(positions));
		else if (!named && *outer)
			step_into(&member, index < LENGTH(range_ends) ? range_ends[index] : "");
		else if (!named && positional && index < LENGTH(positions) && !is_array)
			member = excerpt(positions[index]);

		struct setting *setting =
			read_member(p, overrides ? inner : record, member.text, depth);

		if (p->closed && p->closed != record && named && value - start == 3) {
			/* Which one an #if chooses is not known. */
			inner = start->branch == open->branch ? p->closed : NULL;
			inner_name = member;
		}
		if (setting)
			setting->in_range = *outer || (designated && c_token_is(value - 2, "typ"));
		branched |= !named && p->at[-1].branch != open->branch;
		if (setting && !named && branched)
			setting->fault = "its place in the list depends on an #if; run cpp first";
		if (!accept(p, ",") && !accept(p, ")"))
			accept(p, "]");
	}
	p->closed = record;
	p->overrides = false;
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
	(*slot)->zeroed = *variable && strcmp(variable, p->cleared) == 0;
	return *slot;
}

/* Passes "+=", "++" and the like. */
static bool accept_update(struct parser *p)
{
	const bool has_operand = p->end - p->at > 1 && c_token_is(p->at + 1, "=") &&
				 strchr("+-*/%&|^<>", *p->at->text);

	p->at += has_operand ? 2 : 0;
	return has_operand || accept(p, "++") || accept(p, "--");
}

static const char *text_of(struct parser *p, const struct c_token *token)
{
	return token ? arena_format(p->arena, "%.*s", (int)token->length, token->text) : "";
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
			    .last = &first,
			    .cleared = "" };
	while (p.at < p.end) {
		const struct c_token *token = p.at;
		struct excerpt member = { "" };
		bool named = read_members(&p, &member), assigns = accept(&p, "=");

		/* Members may be pasted without their declaration. */
		const struct c_token *owner = variable && variable + 1 == token ? variable : NULL;
		struct c_record *const *last = p.last;

		if (assigns && c_member_matters(member.text)) {
			read_member(&p,
				    assigned_record(&p, owner ? c_token_text(owner).text : "",
						    member.text),
				    member.text, 0);
		} else if (named && c_member_matters(member.text) &&
			   (accept_update(&p) ||
			    (owner && owner > tokens->items &&
			     (c_token_is(owner - 1, "++") || c_token_is(owner - 1, "--"))))) {
			struct c_record *change =
				new_record(&p, text_of(&p, owner), "", token->line);

			change->assigned = true;
			read_value(&p, change, member.text);
		} else if (assigns && sees_braces(&p)) {
			read_braces(&p,
				    new_record(&p, text_of(&p, variable),
					       named ? "" : text_of(&p, type), token->line),
				    "", 0);
			p.cleared = p.last == last && !named ? text_of(&p, variable) : p.cleared;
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
