/* SPDX-License-Identifier: MIT */
/* Finds the initializers and the assignments in C, and passes over all other code. */
#include <inttypes.h>
#include <string.h>

#include "modes/c/names.h"
#include "modes/c/number.h"
#include "modes/c/structs.h"

struct parser {
	struct arena *arena;
	struct findings *faults;
	const struct c_token *first, *at, *end;
	struct c_record **last;
	struct c_record *scope; /* its children are the variables of this function */
	struct c_record *buckets[BUCKET_COUNT];
};

/* Where a value goes. */
struct place {
	struct c_record *record;
	struct excerpt member;      /* by its last name: ".flags.de_idle_high" is "de_idle_high" */
	struct excerpt group;       /* the record's own member that holds it, such as "flags" */
	const char *end;            /* of a range: "min", "typ" or "max"; or null */
	const struct c_token *name; /* the designator, or null */
};

/* Counts an array's elements. */
struct counter {
	struct excerpt base; /* the last index that could not be worked out */
	uint32_t index;
};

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

static const char *text_of(struct parser *p, const struct c_token *token)
{
	return token ? arena_text(p->arena, phrase("%.*s", (int)token->length, token->text).text)
		     : "";
}

/* Whether what stands in the `later` branch is compiled whenever the `earlier` branch is. */
static bool overrides(const struct c_branch *later, const struct c_branch *earlier)
{
	while (earlier && earlier != later)
		earlier = earlier->parent;
	return earlier == later;
}

static struct c_record **bucket_of(struct parser *p, const struct c_record *parent,
				   const char *step)
{
	return &p->buckets[((uintptr_t)parent / sizeof(*parent) + c_hash(step, strlen(step))) %
			   BUCKET_COUNT];
}

static struct c_record *find_child(struct parser *p, const struct c_record *parent,
				   const char *step)
{
	struct c_record *child = *bucket_of(p, parent, step);

	while (child && (child->parent != parent || strcmp(child->step, step) != 0))
		child = child->older;
	return child;
}

/* It takes the name over from any other child. */
static struct c_record *add_child(struct parser *p, struct c_record *parent, const char *step)
{
	struct c_record *child = arena_alloc(p->arena, 1, sizeof(*child));
	const struct c_token *token = p->at - (p->at > p->first);

	*child = (struct c_record){ .record = { parent->record.name, token->line, NULL },
				    .zeroed = parent->zeroed,
				    .type = c_type_of_member(parent->type, step),
				    .parent = parent,
				    .step = arena_text(p->arena, step),
				    .older = *bucket_of(p, parent, step),
				    .branch = token->branch,
				    .assigned = parent->assigned };
	return *bucket_of(p, parent, step) = child;
}

static void add_to_list(struct parser *p, struct c_record *record)
{
	if (record->is_listed)
		return;
	record->is_listed = true;
	*p->last = record;
	p->last = &record->next;
}

static void spoil(struct parser *p, struct c_record *record, const char *fault)
{
	if (record->fault)
		return;
	add_to_list(p, record);
	record->fault = fault;
	record->fault_line = p->at[p->at < p->end ? 0 : -1].line;
}

/* Where `name` stands in an order of members, or else its end. */
static const char *const *find_in(const char *const *order, const char *name)
{
	while (*order && strcmp(*order, name) != 0)
		order++;
	return order;
}

static void step_into(struct parser *p, struct place *place, const char *name)
{
	const char *end = *find_in(c_range_ends, name);

	if (end && c_member_is_own(place->member.text)) {
		place->end = end;
		return;
	}
	if (*place->member.text && !c_member_is_own(place->member.text)) {
		struct c_record *child = find_child(p, place->record, place->member.text);

		if (child && child->rival)
			spoil(p, child->rival,
			      "this changes a mode that an #if chooses; run cpp first");
		*place = (struct place){
			.record = child ? child : add_child(p, place->record, place->member.text)
		};
	}
	/* ST's older library has the HAL's names after "LTDC_". */
	place->member = excerpt(name + (strncmp(name, "LTDC_", 5) == 0 ? 5 : 0));
	if (!*place->group.text)
		place->group = place->member;
}

static void step_to_element(struct parser *p, struct place *place, struct counter *counter)
{
	step_into(p, place, phrase("[%" PRIu32 "+%s]", counter->index++, counter->base.text).text);
}

static void read_index(struct parser *p, struct counter *counter)
{
	const struct c_token *start = p->at;
	struct setting index = { 0 };

	skip_to(p, "");
	c_evaluate(p->arena, start, p->at, &index);
	*counter = (struct counter){ .index = index.fault ? 0 : index.number };
	if (index.fault)
		counter->base = c_spelling(start, p->at);
	accept(p, "]");
}

/* Passes ".a->b[1].c". A leading index sets `counter`. Returns whether it named a member. */
static bool read_path(struct parser *p, struct place *place, struct counter *counter)
{
	struct counter inner;

	for (bool named = false;; counter = &inner) {
		if (accept(p, "[")) {
			read_index(p, counter);
			step_to_element(p, place, counter);
		} else if ((accept(p, ".") || accept(p, "->")) && p->at < p->end &&
			   c_token_is_name(p->at)) {
			step_into(p, place, c_token_text(p->at++).text);
			place->name = p->at - 1;
			named = true;
		} else {
			return named;
		}
	}
}

/* A struct that the file declares itself may have members too narrow for the value. */
static void check_width(struct parser *p, const struct place *place, struct setting *value)
{
	const struct c_meaning *member = place->name ? place->name->meaning : NULL;
	const struct c_number number = { { C_UNSIGNED, 32 }, value->number, 0, NULL };

	if (member && !value->fault && !c_is_mode_type(place->record->type) &&
	    c_convert(number, member->on->type).whole != number.whole)
		value->fault = arena_text(p->arena,
					  phrase("%" PRIu32
						 " does not fit the member that line %u declares",
						 value->number, member->line)
						  .text);
}

static struct setting *read_value(struct parser *p, const struct place *place)
{
	const struct c_token *start = p->at;
	struct c_record *record = place->record;
	const bool typical = !place->end || strcmp(place->end, "typ") == 0;
	const struct phrase name =
		phrase("%s%s%s", place->member.text, typical ? "" : ".", typical ? "" : place->end);

	skip_to(p, ",;");
	if (start == p->end || !c_member_matters(place->member.text))
		return NULL;
	struct setting *setting = record_find(&record->record, name.text);
	struct setting value = { .line = start->line,
				 .branch = start->branch,
				 .in_range = place->end != NULL,
				 .group = arena_text(p->arena, place->group.text) };

	c_evaluate(p->arena, start, p->at, &value);
	check_width(p, place, &value);
	if (p->at - start == 5 && c_token_is(start, "&")) { /* &modes[1] */
		struct setting index = { 0 };

		c_evaluate(p->arena, start + 3, start + 4, &index);
		value.number = index.number;
	}
	/* In an initializer the later value wins. An assignment may stand under an "if". */
	if (setting && (record->assigned || !overrides(value.branch, setting->branch))) {
		if (!setting->fault && (value.fault || setting->number != value.number))
			setting->fault =
				arena_text(p->arena, phrase("it is set differently on lines %u and "
							    "%u; keep one, or run cpp first",
							    setting->line, value.line)
							     .text);
		return setting;
	}
	add_to_list(p, record);
	if (!setting)
		setting = record_add(p->arena, &record->record, name.text, value.line);
	value.next = setting->next;
	value.name = setting->name;
	*setting = value;
	return setting;
}

/* Passes the "&(struct type)" of a compound literal, and returns whether braces follow. */
static bool sees_braces(struct parser *p, const struct c_token **type)
{
	const struct c_token *start = p->at;

	accept(p, "&");
	if (accept(p, "("))
		for (; p->at < p->end && (c_token_is_name(p->at) || is_one_of(p->at, "[]"));
		     p->at++)
			*type = c_token_is_name(p->at) ? p->at : *type;
	accept(p, ")");
	if (!sees(p, "{"))
		p->at = start;
	return sees(p, "{");
}

static bool is_braced(struct parser *p)
{
	const struct c_token *start = p->at, *type = NULL;
	const bool braced = sees_braces(p, &type);

	p->at = start;
	return braced;
}

/* New braces for a member set all of it, so what they leave out is zero again. */
static void clear_group(struct parser *p, const struct place *place)
{
	for (struct setting **link = &place->record->record.settings; *link;) {
		if (!place->record->assigned && strcmp((*link)->group, place->member.text) == 0 &&
		    overrides(p->at->branch, (*link)->branch))
			*link = (*link)->next;
		else
			link = &(*link)->next;
	}
}

static void read_braces(struct parser *p, struct place outer, size_t depth);

/* The braces of a range, a size, delays or flags belong to the record around them. */
/* NOLINTNEXTLINE(misc-no-recursion): MAX_C_DEPTH bounds it */
static struct setting *read_member(struct parser *p, const struct place *place, size_t depth)
{
	const struct c_token *type = NULL;

	if (!sees_braces(p, &type))
		return read_value(p, place);
	if (c_member_is_own(place->member.text)) {
		if (!place->end)
			clear_group(p, place);
		read_braces(p, *place, depth + 1);
		return NULL;
	}
	struct c_record *old = find_child(p, place->record, place->member.text);
	struct c_record *record = add_child(p, place->record, place->member.text);

	record->record.line = p->at->line;
	record->zeroed = record->has_braces = true;
	record->assigned = false;
	record->branch = p->at->branch;
	if (type && c_is_mode_type(c_token_text(type).text))
		record->type = text_of(p, type);
	if (old && !overrides(record->branch, old->branch))
		record->rival = old;
	else if (old && !place->record->assigned)
		old->replaced = true;
	read_braces(p, (struct place){ .record = record }, depth + 1);
	return NULL;
}

/* The member after `name`, or the first after "". Null at the end, or if it is not known. */
static const char *next_in(const char *const *order, const char *name)
{
	if (!order || !*name)
		return order ? *order : NULL;
	order = find_in(order, name);
	return *order ? order[1] : NULL;
}

/* Braces may stand round a single value too. */
static bool is_alone(struct parser *p)
{
	const struct c_token *start = p->at;

	skip_to(p, ",;");
	accept(p, ",");

	const bool alone = c_token_is(start - 1, "{") && sees(p, "}");

	p->at = start;
	return alone;
}

/* C lets the braces of a struct be left out. The value then goes to its first member. */
static bool enter_unbraced(struct parser *p, struct place *place)
{
	const char *const *order =
		c_order_of_type(c_type_of_member(place->record->type, place->member.text));

	if (order && !is_braced(p))
		step_into(p, place, *order);
	return order != NULL;
}

/*
 * These two move `place` on to where a value with no designator goes: in the braces of a range or
 * the like, and in those of a struct or an array. They return false if that is not known.
 */
static bool advance_in_member(struct parser *p, const struct place *outer, struct place *place)
{
	const char *last = place->end                   ? place->end
			   : c_token_is(p->at - 1, "{") ? ""
							: place->member.text;
	const char *next = next_in(c_order_of_member(outer->member.text), last);

	*place = *outer;
	if (is_alone(p))
		return true;
	step_into(p, place, next ? next : "?");
	return next != NULL;
}

static bool advance_in_record(struct parser *p, const struct place *outer, struct place *place,
			      struct counter *counter)
{
	const char *next = next_in(c_order_of_type(place->record->type), place->member.text);
	const bool between_elements =
		strchr("[", *place->member.text) || strcmp(place->member.text, "flag") == 0;

	if (next && !is_braced(p)) {
		/* An array whose first element has no braces is taken for that element. */
		counter->index += !*place->member.text;
		*place = (struct place){ .record = place->record };
		step_into(p, place, next);
		return true;
	}
	*place = *outer;
	step_to_element(p, place, counter);
	return between_elements && (is_braced(p) || enter_unbraced(p, place));
}

/* NOLINTNEXTLINE(misc-no-recursion): MAX_C_DEPTH bounds it */
static void read_braces(struct parser *p, struct place outer, size_t depth)
{
	const struct c_token *open = p->at++;
	struct place place = outer;
	struct counter counter = { 0 };
	bool branched = false;

	if (depth == MAX_C_DEPTH) {
		add_fault(p->faults, open->line, "braces are nested deeper than the limit of %d",
			  MAX_C_DEPTH);
		p->at = p->end;
	}
	if (p->end - p->at > 1 && c_token_is(p->at + 1, "}") && (sees(p, "0") || sees(p, "NULL")) &&
	    !*outer.member.text)
		p->at++;
	while (p->at < p->end && !accept(p, "}") && !sees(p, ";")) {
		/* gcc's older designator is "name: value". */
		const bool old_style = p->end - p->at > 2 && c_token_is_name(p->at) &&
				       c_token_is(p->at + 1, ":") && !c_token_is(p->at + 2, ":");
		const bool named = old_style || sees(p, ".") || sees(p, "[");
		struct c_record *before = place.record;

		if (named) {
			place = outer;
			if (old_style)
				step_into(p, &place, c_token_text(p->at++).text);
			read_path(p, &place, &counter);
			accept(p, old_style ? ":" : "=");
			enter_unbraced(p, &place);
		} else if (!(*outer.member.text ? advance_in_member(p, &outer, &place)
						: advance_in_record(p, &outer, &place, &counter)) &&
			   *p->at->text != '"') {
			spoil(p, before,
			      "a value has no member's name, so we cannot tell what it sets; add "
			      "the name, or the missing braces");
		}
		struct setting *setting = read_member(p, &place, depth);

		branched |= !named && p->at[-1].branch != open->branch;
		if (branched)
			counter.base = excerpt("#if");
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

static struct c_record *variable_named(struct parser *p, const struct c_token *variable)
{
	const struct phrase name =
		variable ? phrase("%.*s", (int)variable->length, variable->text) : phrase("%s", "");
	struct c_record *record = find_child(p, p->scope, name.text);

	if (!record) {
		record = add_child(p, p->scope, name.text);
		record->record.name = record->step;
	}
	return record;
}

/* Passes "+=", "++" and the like. */
static bool accept_update(struct parser *p)
{
	if (accept(p, "++") || accept(p, "--"))
		return true;
	const bool updates = p->end - p->at > 1 && c_token_is(p->at + 1, "=") &&
			     strchr("+-*/%&|^<>", *p->at->text);

	p->at += updates ? 2 : 0;
	return updates;
}

/* `owner` is the variable, or null for members that were pasted without their declaration. */
static void read_assignment(struct parser *p, struct place *place, const struct c_token *owner)
{
	struct c_record *record = place->record;
	const bool updates =
		accept_update(p) || (owner && owner > p->first &&
				     (c_token_is(owner - 1, "++") || c_token_is(owner - 1, "--")));

	if ((!updates && !accept(p, "=")) ||
	    (!c_member_matters(place->member.text) && !is_braced(p)))
		return;
	if (updates || (record->assigned ? starts_afresh(&record->record, place->member.text)
					 : owner != NULL)) {
		place->record = add_child(p, record->parent, record->step);
		place->record->record.name = record->record.name;
		place->record->assigned = true;
		place->record->zeroed = false;
		/* An update is a change of its own, and the assignments around it go on. */
		if (updates)
			*bucket_of(p, record->parent, record->step) = place->record->older;
	}
	if (!place->record->is_listed && place->record->assigned)
		place->record->record.line = p->at[-1].line;
	read_member(p, place, 0);
}

static void read_initializer(struct parser *p, const struct c_token *variable,
			     const struct c_token *type)
{
	struct c_record *record = arena_alloc(p->arena, 1, sizeof(*record));
	struct c_record *const *last = p->last;

	*record = (struct c_record){ .record = { text_of(p, variable), p->at[-1].line, NULL },
				     .type = text_of(p, type),
				     .zeroed = true,
				     .has_braces = true };
	read_braces(p, (struct place){ .record = record }, 0);
	/* As after "= { 0 }", what the assignments leave out is zero. */
	if (p->last == last)
		variable_named(p, variable)->zeroed = true;
}

static void start_scope(struct parser *p)
{
	p->scope = arena_alloc(p->arena, 1, sizeof(*p->scope));
	*p->scope = (struct c_record){ .record.name = "", .type = "", .assigned = true };
}

static bool is_memset(const struct parser *p)
{
	static const char *const words[] = { "memset", "(", "&", NULL, ",", "0", "," };

	for (size_t i = 0; i < LENGTH(words); i++)
		if ((size_t)(p->end - p->at) <= i || (words[i] && !c_token_is(p->at + i, words[i])))
			return false;
	return true;
}

struct c_record *c_records(struct arena *arena, const struct c_tokens *tokens,
			   struct findings *faults)
{
	struct c_record *first = NULL;
	const struct c_token *variable = NULL, *type = NULL;
	struct parser *p = arena_alloc(arena, 1, sizeof(*p));
	size_t depth = 0;

	if (!tokens->count)
		return NULL;
	p->arena = arena;
	p->faults = faults;
	p->first = p->at = tokens->items;
	p->end = tokens->items + tokens->count;
	p->last = &first;
	start_scope(p);
	while (p->at < p->end) {
		const struct c_token *token = p->at;
		const struct c_token *owner = variable && variable + 1 == token ? variable : NULL;

		if (is_one_of(token, ".[") || c_token_is(token, "->")) {
			struct place place = { .record = variable_named(p, owner) };
			struct counter counter;

			if (read_path(p, &place, &counter))
				read_assignment(p, &place, owner);
		} else if (accept(p, "=") || (owner && type && type + 1 == owner && sees(p, "{"))) {
			if (sees_braces(p, &type))
				read_initializer(p, variable, type);
		} else if (is_memset(p)) {
			p->at += 4;
			variable_named(p, token + 3)->zeroed = true;
		} else {
			p->at++;
			if (c_token_is(token, "struct") && p->at < p->end)
				type = p->at;
			else if (!type && c_is_mode_type(c_token_text(token).text))
				type = variable = token;
			else if (c_token_is_name(token) && strncmp(token->text, "__", 2) != 0)
				variable = token;
			else if (is_one_of(token, ";{}"))
				variable = type = NULL;
			depth += c_token_is(token, "{") - (size_t)(depth && c_token_is(token, "}"));
			if (!depth && c_token_is(token, "}"))
				start_scope(p);
		}
	}
	return first;
}
