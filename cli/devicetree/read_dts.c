/* SPDX-License-Identifier: MIT */
/* The statements of device-tree source: a whole file, or a pasted piece of one. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/characters.h"
#include "devicetree/dts.h"
#include "devicetree/expression.h"
#include "devicetree/read.h"

enum {
	MAX_LABELS = 64,
	MAX_ALTERNATIVES = 16
};

/*
 * dtc carries out /delete-property/ and /delete-node/ as it merges a block into an older one. So
 * they do nothing in the block that first defines a node, or in an overlay's fragment. There, each
 * leaves a deleted item of that name, which takes any later deletion in place of the real item.
 */
enum deletion {
	DELETION_WORKS,
	DELETION_IGNORED,
	DELETION_UNKNOWN /* another file may have defined the node already */
};

struct block {
	struct tree_node *node;
	unsigned line;
	bool first; /* it made the node, so that a name given twice in it is no override */
	enum deletion deletion;
};

struct parser {
	struct dts dts;
	struct block blocks[MAX_TREE_DEPTH + 2]; /* the first is the file's top level */
	const char *labels[MAX_LABELS];          /* those waiting for their node */
	size_t label_count;
	bool omissible; /* the next node has /omit-if-no-ref/ */
	bool has_root;
};

static struct tree_node *current(const struct parser *p)
{
	return p->blocks[p->dts.depth].node;
}

/* The line of an #if that decides whether a change to `node` is made, or 0. */
static unsigned deciding_line(const struct dts *dts, const struct tree_node *node)
{
	for (size_t i = dts->condition_count; i--;)
		if (dts->conditions[i].unknown &&
		    node->index < dts->conditions[i].branch_first_node)
			return dts->conditions[i].line;
	return 0;
}

/* Whether `node` was made in an earlier branch of an #if that is still open. */
static bool is_excluded(const struct dts *dts, const struct tree_node *node)
{
	for (size_t i = 0; i < dts->condition_count; i++)
		if (node->index >= dts->conditions[i].first_node &&
		    node->index < dts->conditions[i].branch_first_node)
			return true;
	return false;
}

static void doubt_node(struct parser *p, unsigned line, const char *what)
{
	struct tree_node *node = current(p);

	if (node->doubt)
		return;
	node->doubt = arena_text(&p->dts.tree->arena,
				 phrase("%s " NEEDS_PREPROCESSOR, excerpt(what).text).text);
	node->doubt_line = line;
}

static struct tree_value undecided(unsigned line)
{
	char *doubt = xformat("the #if at line %u " NEEDS_PREPROCESSOR, line);

	return (struct tree_value){ .doubt = doubt, .undecided = true };
}

/* A null `value` deletes the property. */
static void change_property(struct parser *p, const char *name, struct tree_value *value,
			    unsigned line)
{
	struct tree *tree = p->dts.tree;
	const struct block *block = &p->blocks[p->dts.depth];
	struct tree_node *node = block->node;
	struct tree_property *old = tree_get(tree, node, name);
	unsigned condition = deciding_line(&p->dts, node);

	for (struct tree_node *other = node->alternative; other; other = other->alternative)
		if (!block->first && !is_excluded(&p->dts, other))
			tree_set(tree, other, name, undecided(node->line), line);

	if (condition && (value || old)) {
		tree_set(tree, node, name, undecided(condition), line);
	} else if (value && old && p->dts.depth &&
		   (block->first || (old->shielded && block->deletion == DELETION_WORKS))) {
		struct phrase why = phrase("it was already given at line %u", old->line);

		tree_set(tree, node, name, (struct tree_value){ .doubt = xstrdup(why.text) }, line);
	} else if (value) {
		struct tree_property *set = tree_set(tree, node, name, *value, line);

		if (set)
			set->shielded &= block->deletion == DELETION_IGNORED;
		*value = (struct tree_value){ 0 };
	} else if (old && block->deletion == DELETION_UNKNOWN) {
		char *why = xstrdup("dtc deletes it only if an included file defines this node; "
				    "check the compiled .dtb");

		tree_set(tree, node, name, (struct tree_value){ .doubt = why, .undecided = true },
			 line);
	} else if (old) {
		old->deleted = block->deletion == DELETION_WORKS && !old->shielded;
	} else if (block->deletion == DELETION_IGNORED) {
		old = tree_set(tree, node, name, (struct tree_value){ 0 }, line);
		if (old)
			old->deleted = old->shielded = true;
	}
}

static size_t count_alternatives(const struct tree_node *node)
{
	size_t count = 0;

	while (count <= MAX_ALTERNATIVES && (node = node->alternative))
		count++;
	return count;
}

/* What a deletion does in the block that is the first in this file to define a node. */
static enum deletion first_deletion(const struct parser *p)
{
	const struct tree_node *node = current(p);

	while (node && !node->external)
		node = node->parent;
	return node || p->dts.tree->includes ? DELETION_UNKNOWN : DELETION_IGNORED;
}

static void open_block(struct parser *p, struct tree_node *node, unsigned line, bool first,
		       enum deletion deletion)
{
	if (!node)
		return;
	if (p->dts.depth > MAX_TREE_DEPTH) {
		dts_error(&p->dts, line, "nodes are nested deeper than the limit of %d",
			  MAX_TREE_DEPTH);
		return;
	}
	for (size_t i = 0; i < p->label_count; i++) {
		struct tree_node *other = tree_find(p->dts.tree, p->labels[i]);

		if (first && other && other != node && !node->alternative &&
		    is_excluded(&p->dts, other))
			node->alternative = other;
		if (other && other != node && !other->external && !p->dts.condition_count)
			node->twin = other;
		tree_label(p->dts.tree, p->labels[i], node);
	}
	if (count_alternatives(node) > MAX_ALTERNATIVES)
		dts_error(&p->dts, line, "this node has more versions than the limit of %d",
			  MAX_ALTERNATIVES);
	p->blocks[++p->dts.depth] = (struct block){ node, line, first, deletion };
}

/* Two pasted nodes of one name, or those of two branches of an #if, are both kept. */
static void open_child(struct parser *p, const char *name, unsigned line)
{
	struct tree *tree = p->dts.tree;
	const struct block *outer = &p->blocks[p->dts.depth];
	struct tree_node *parent = outer->node, *old = tree_child(tree, parent, name);
	struct tree_node *revived =
		p->dts.condition_count ? NULL : tree_revive(tree, parent, name, line);
	const bool shielded = revived && outer->deletion == DELETION_IGNORED;

	if (old && old->shielded && outer->deletion == DELETION_WORKS) {
		dts_error(&p->dts, line,
			  "dtc would make a second %s here; remove the /delete-node/ that comes "
			  "before line %u",
			  tree_path(old).text, old->line);
		return;
	}
	if (shielded) {
		revived->deleted = true;
	} else if (revived || (old && !outer->first && !is_excluded(&p->dts, old))) {
		open_block(p, revived ? revived : old, line, false, outer->deletion);
		return;
	}
	struct tree_node *node = tree_add_node(tree, parent, name, line);
	if (!node)
		return;
	node->shielded = shielded;
	node->omissible = p->omissible;
	if (old && p->dts.condition_count)
		node->alternative = old;
	else if (parent->alternative)
		node->alternative = tree_child(tree, parent->alternative, name);
	open_block(p, node, line, true,
		   outer->deletion == DELETION_IGNORED ? DELETION_IGNORED : first_deletion(p));
}

/* dtc lets two nodes share a label until one is deleted, and then its choice is hard to foresee. */
static void refuse_twins(struct parser *p, const struct tree_node *node, unsigned line)
{
	if (node && node->twin && tree_is_live(node->twin))
		dts_error(&p->dts, line,
			  "lines %u and %u give this label to two nodes; check the compiled .dtb",
			  node->twin->line, node->line);
}

static void open_reference(struct parser *p, const char *reference, unsigned line)
{
	struct tree *tree = p->dts.tree;
	struct tree_node *node = tree_open(tree, reference, line);

	refuse_twins(p, node, line);
	if (node && node->external && is_excluded(&p->dts, node)) {
		struct tree_node *other = node;

		node = tree_add_node(tree, tree->root, other->name, line);
		if (!node)
			return;
		node->external = true;
		node->alternative = other;
		tree_label(tree, reference, node);
	}
	const bool fragment = node && tree->is_overlay && (node->external || *reference == '/');

	open_block(p, node, line, false, fragment ? DELETION_IGNORED : DELETION_WORKS);
}

/* Passes a macro's arguments, and says whether there were any. */
static bool skip_arguments(struct dts *dts)
{
	if (dts_peek(dts) != '(')
		return false;
	free(dts_parentheses(dts));
	return true;
}

static void read_referenced(struct parser *p)
{
	unsigned line = p->dts.line;
	const char *reference = dts_reference(&p->dts);

	if (!reference)
		return;
	skip_arguments(&p->dts);
	if (dts_accept(&p->dts, "{")) {
		open_reference(p, reference, line);
	} else if (dts_accept(&p->dts, ";")) {
		struct tree_node *node = tree_find(p->dts.tree, reference);

		if (node && node->parent && !deciding_line(&p->dts, node))
			node->omissible |= p->omissible;
	} else {
		dts_expected(&p->dts, "'{'");
	}
}

static const char *take_name(struct dts *dts)
{
	dts_accept(dts, "\\"); /* dtc's escape for a name that looks like a directive */
	size_t length = dts_name_length(dts->at);

	if (!length) {
		dts_expected(dts, "a node or a property");
		return NULL;
	}
	dts->at += length;
	return dts_keep(dts, dts->at - length, length);
}

/*
 * A node that an #if may delete is kept, since it may also stay. dtc refuses a first block that
 * defines a node and deletes it, so a source that compiles has no unknown deletion of a node.
 */
static void delete_node(struct parser *p, unsigned line)
{
	struct tree *tree = p->dts.tree;
	const bool referenced = dts_peek(&p->dts) == '&';
	const enum deletion deletion =
		referenced ? DELETION_WORKS : p->blocks[p->dts.depth].deletion;
	const char *name = referenced ? dts_reference(&p->dts) : take_name(&p->dts);

	if (!name)
		return;
	struct tree_node *node =
		referenced ? tree_find(tree, name) : tree_child(tree, current(p), name);
	refuse_twins(p, referenced ? node : NULL, line);
	if (node && node->parent && !deciding_line(&p->dts, node)) {
		node->deleted = deletion != DELETION_IGNORED && (referenced || !node->shielded);
	} else if (!node && deletion == DELETION_IGNORED) {
		node = tree_add_node(tree, current(p), name, line);
		if (node)
			node->deleted = true;
	}
}

static void read_keyword(struct parser *p)
{
	struct dts *dts = &p->dts;
	unsigned line = dts->line;

	if (dts_accept(dts, "/dts-v1/")) {
		dts->tree->is_fragment = false;
	} else if (dts_accept(dts, "/plugin/")) {
		dts->tree->is_overlay = true;
	} else if (dts_accept(dts, "/memreserve/")) {
		while (dts_peek(dts) && *dts->at != ';')
			dts->at++;
	} else if (dts_accept(dts, "/include/")) {
		if (dts_peek(dts) == '"' || dts_expected(dts, "a file's name")) {
			dts_skip_include(dts, dts->at);
			dts_skip_quoted(dts);
		}
	} else if (dts_accept(dts, "/delete-node/")) {
		delete_node(p, line);
	} else if (dts_accept(dts, "/delete-property/")) {
		const char *name = take_name(dts);

		if (name)
			change_property(p, name, NULL, line);
	} else {
		dts->at++;
		if (dts_accept(dts, "{"))
			open_block(p, dts->tree->root, line, false,
				   p->has_root ? DELETION_WORKS : first_deletion(p));
		else
			dts_expected(dts, "'{' after '/'");
		p->has_root = true;
	}
}

/* A name in capitals is a legal property, and can be a macro only if some file may define it. */
static bool may_be_macro(const struct dts *dts, const char *name)
{
	if (tree_is_mentioned(dts->tree, &dts->tree->macros, name))
		return true;
	if ((!dts->has_headers && !dts->tree->is_fragment) ||
	    dts_identifier_length(name) != strlen(name))
		return false;
	while (*name && !islower((unsigned char)*name))
		name++;
	return !*name;
}

/* Returns true for a label, which waits for the next statement. */
static bool read_named(struct parser *p)
{
	struct dts *dts = &p->dts;
	struct tree_value value = { 0 };
	unsigned line = dts->line;
	const char *name = take_name(dts);

	if (!name)
		return false;
	bool called = skip_arguments(dts);
	if (dts_accept(dts, ":")) {
		if (p->label_count < MAX_LABELS) {
			p->labels[p->label_count++] = name;
			return true;
		}
		dts_error(dts, line, "more labels on one node than the limit of %d", MAX_LABELS);
	} else if (dts_accept(dts, "{")) {
		open_child(p, name, line);
	} else if (dts_accept(dts, "=")) {
		if (called || may_be_macro(dts, name))
			doubt_node(p, line, name);
		if (dts_read_value(dts, &value))
			change_property(p, name, &value, line);
		value_free(&value);
	} else if (!called && !may_be_macro(dts, name) && dts_peek(dts) == ';') {
		change_property(p, name, &value, line);
	} else if (p->dts.depth) {
		doubt_node(p, line, name);
	}
	return false;
}

static void read_statement(struct parser *p)
{
	struct dts *dts = &p->dts;

	/* Each branch of an #if may open a node of its own over one shared body. */
	for (; dts->surplus_depth && dts->depth; dts->surplus_depth--, dts->depth--)
		doubt_node(p, p->blocks[dts->depth].line, "a node that outlasts its #if");
	dts->surplus_depth = 0;
	if (dts->include_line && p->dts.depth)
		doubt_node(p, dts->include_line, "an include inside the node");
	dts->include_line = 0;

	if (*dts->at == '}') {
		/* A pasted piece may end with the braces of its parents. */
		p->dts.depth -= p->dts.depth != 0;
		dts->at++;
	} else if (*dts->at == ';') {
		dts->at++;
	} else if (dts_accept(dts, "/omit-if-no-ref/")) {
		p->omissible = true;
		return;
	} else if (*dts->at == '/') {
		read_keyword(p);
	} else if (*dts->at == '&') {
		read_referenced(p);
	} else if (read_named(p)) {
		return;
	}
	p->omissible = false;
	p->label_count = 0;
}

/* Carries out /omit-if-no-ref/, unless a macro or another file may hide a reference. */
static void omit_unreferenced(struct tree *tree)
{
	bool is_whole = !tree->includes && !tree->is_fragment;

	for (const struct tree_node *node = tree->root; node; node = node->next) {
		if (!tree_is_live(node))
			continue;
		is_whole &= !node->doubt;
		for (const struct tree_property *at = node->properties; at; at = at->next) {
			if (at->deleted)
				continue;
			is_whole &=
				!at->value.doubt || !strstr(at->value.doubt, NEEDS_PREPROCESSOR);
			for (const struct tree_mention *name = at->value.references; name;
			     name = name->next)
				if (tree_find(tree, name->name))
					tree_find(tree, name->name)->omissible = false;
		}
	}
	/* Overlays are compiled with -@, which keeps every node that has a label. */
	for (struct tree_node *node = tree->root; node && is_whole; node = node->next)
		node->deleted |= node->omissible && !(tree->is_overlay && node->label);
}

bool tree_read_dts(struct tree *tree, const char *text, struct findings *faults)
{
	struct parser p = { .dts = { .at = text, .line = 1, .line_start = true, .tree = tree },
			    .blocks = { { tree->root, 1, true, DELETION_WORKS } } };
	struct dts *dts = &p.dts;

	tree->root->line = 1;
	tree->is_fragment = true;
	while (!tree->overflow && dts_peek(dts))
		read_statement(&p);
	if (!tree->overflow && !dts->error_line)
		omit_unreferenced(tree);

	if (tree->overflow)
		dts_error(dts, dts->line, "%s", tree->overflow);
	if (dts->depth)
		dts_error(dts, p.blocks[dts->depth].line, "the '{' of %s is never closed",
			  tree_path(current(&p)).text);
	if (dts->condition_count)
		dts_error(dts, dts->conditions[dts->condition_count - 1].line,
			  "this #if has no #endif");
	if (dts->error_line)
		add_fault(faults, dts->error_line, "device-tree source: %s", dts->error.text);
	return !dts->error_line;
}

/* Passes over line comments, so that a node quoted in an xorg.conf does not count. */
enum dts_likeness dts_likeness(const char *text)
{
	enum dts_likeness likeness = DTS_UNLIKE;
	bool after_cells = false;
	char previous = '\0';

	while (*text) {
		size_t skip = space_length(text) + (*text == '\n');

		if (strncmp(text, "/dts-v1/", strlen("/dts-v1/")) == 0 ||
		    (*text == ';' && previous == '>' && after_cells))
			return DTS_CERTAIN;
		if (strncmp(text, "//", 2) == 0 ||
		    (*text == '#' && !isalpha((unsigned char)text[1])))
			skip = strcspn(text, "\n");
		if (skip) {
			text += skip;
			continue;
		}
		if (*text == ';' && previous == '}')
			likeness = DTS_BRACES;
		after_cells |= *text == '<' && previous == '=';
		previous = *text++;
	}
	return likeness;
}
