/* SPDX-License-Identifier: MIT */
/* libyaml's events to a tree. */
#include "read/yaml_tree.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include <yaml.h>

#include "base/problem.h"
#include "read/merge_keys.h"

#define MAX_DEPTH 8
#define MAX_NODES 10000
#define MAX_ANCHORS 100
#define LONGEST_NUMBER 40
#define NO_BREAK_SPACE "\u00a0"

/* How much has been read, counting what each alias stands for. */
struct bulk {
	size_t nodes, bytes;
};

struct anchor {
	const char *name;
	const struct node *node;
	struct bulk bulk;
};

struct open_node {
	struct node *node;
	const char *anchor;
	size_t first_item;
	struct bulk before;
};

struct builder {
	struct spec *spec;
	struct arena *arena;
	struct place document; /* where the latest one starts */
	bool at_document_start;
	struct bulk bulk;
	struct open_node open[MAX_DEPTH];
	struct anchor anchors[MAX_ANCHORS];
	size_t depth, anchor_count, item_count;
	const struct node *items[MAX_NODES]; /* those of the open nodes, after the root */
};

static struct place place_at(yaml_mark_t mark)
{
	return (struct place){ (unsigned)mark.line + 1, (unsigned)mark.column + 1 };
}

static struct place place_in(const char *text, size_t offset)
{
	struct place place = { 1, 1 };

	for (size_t i = 0; i < offset && text[i]; i++) {
		if (text[i] == '\n')
			place = (struct place){ place.line + 1, 1 };
		else if ((text[i] & 0xc0) != 0x80)
			place.column++;
	}
	return place;
}

static bool grow(struct builder *builder, struct bulk more, struct place place)
{
	builder->bulk.nodes += more.nodes;
	builder->bulk.bytes += more.bytes;
	if (builder->bulk.nodes > MAX_NODES)
		return spec_refuse(
			builder->spec, 0, place,
			"the spec is over the limit of %d keys and values, counting aliases",
			MAX_NODES);
	/* Decoding and escapes can triple a file, so only aliases reach this. */
	if (builder->bulk.bytes > 4 * SPEC_MAX_BYTES)
		return spec_refuse(builder->spec, 0, place,
				   "the aliases expand to over the limit of %zu KiB",
				   4 * SPEC_MAX_BYTES / 1024);
	return true;
}

static bool open_node(struct builder *builder, struct open_node *open, enum node_kind kind,
		      const yaml_char_t *anchor, const yaml_event_t *event)
{
	*open = (struct open_node){
		.node = arena_alloc(builder->arena, 1, sizeof(struct node)),
		.anchor = arena_text(builder->arena, (const char *)anchor),
		.first_item = builder->item_count,
		.before = builder->bulk,
	};
	open->node->kind = kind;
	open->node->place = place_at(event->start_mark);
	open->node->text = "";
	return grow(builder, (struct bulk){ 1, kind == NODE_TEXT ? event->data.scalar.length : 0 },
		    open->node->place);
}

static bool close_node(struct builder *builder, const struct open_node *open)
{
	builder->items[builder->item_count++] = open->node;
	if (!open->anchor)
		return true;
	if (builder->anchor_count == MAX_ANCHORS)
		return spec_refuse(builder->spec, 0, open->node->place,
				   "the spec is over the limit of %d anchors for aliases",
				   MAX_ANCHORS);
	builder->anchors[builder->anchor_count++] = (struct anchor){
		open->anchor,
		open->node,
		{ builder->bulk.nodes - open->before.nodes,
		  builder->bulk.bytes - open->before.bytes },
	};
	return true;
}

/*
 * Western text has its accents and signs one or two at a time, and other scripts have whole runs.
 */
static bool is_another_script(const char *text)
{
	size_t run = 0;

	for (; *text && run < 3; text += utf8_length(text))
		run = utf8_length(text) > 1 && strncmp(text, NO_BREAK_SPACE, 2) != 0 ? run + 1 : 0;
	return run == 3;
}

static bool add_text(struct builder *builder, const yaml_event_t *event)
{
	const char *text = (const char *)event->data.scalar.value;
	struct open_node open;

	if (!open_node(builder, &open, NODE_TEXT, event->data.scalar.anchor, event))
		return false;
	if (strlen(text) != event->data.scalar.length)
		return spec_refuse(builder->spec, 0, open.node->place, "a text cannot hold a NUL");
	if (builder->spec->code_page && is_another_script(text))
		return spec_refuse(
			builder->spec, 0, open.node->place,
			"this text is not in UTF-8, and does not look like Windows-1252; "
			"save the file as UTF-8");
	open.node->text = arena_text(builder->arena, text);
	open.node->plain = event->data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
	open.node->start = event->start_mark.index;
	open.node->end = event->end_mark.index;
	return close_node(builder, &open);
}

static bool add_alias(struct builder *builder, const yaml_event_t *event)
{
	const char *name = (const char *)event->data.alias.anchor;
	struct place place = place_at(event->start_mark);

	for (size_t i = builder->anchor_count; i-- > 0;) {
		if (strcmp(builder->anchors[i].name, name) != 0)
			continue;
		if (!grow(builder, builder->anchors[i].bulk, place))
			return false;
		builder->items[builder->item_count++] = builder->anchors[i].node;
		return true;
	}
	return spec_refuse(builder->spec, 0, place,
			   "the alias '*%s' has no finished anchor before it", excerpt(name).text);
}

/* Between braces, YAML reads `min: 1,344` as `min: 1` and a key `344` with no value. */
static bool is_split_number(const struct node *head, const struct node *key,
			    const struct node *value)
{
	size_t length = strlen(head->text);

	return head->plain && key->plain && value->plain && *value->text == '\0' && length > 0 &&
	       length < LONGEST_NUMBER && head->end + 1 == key->start &&
	       isdigit((unsigned char)head->text[length - 1]) && isdigit((unsigned char)*key->text);
}

static void join_split_numbers(struct arena *arena, struct node *map)
{
	size_t kept = 0;

	for (size_t i = 0; i + 1 < map->count; i += 2) {
		const struct node *key = map->items[i], *value = map->items[i + 1];

		if (kept == 0 || !is_split_number(map->items[kept - 1], key, value)) {
			map->items[kept++] = key;
			map->items[kept++] = value;
			continue;
		}

		struct node *whole = arena_copy(arena, map->items[kept - 1], 1, sizeof(*whole));
		char *text = xformat("%s,%s", whole->text, key->text);

		whole->text = arena_text(arena, text);
		whole->end = key->end;
		map->items[kept - 1] = whole;
		free(text);
	}
	map->count = kept;
}

static bool start_collection(struct builder *builder, enum node_kind kind,
			     const yaml_char_t *anchor, const yaml_event_t *event)
{
	if (builder->depth == MAX_DEPTH)
		return spec_refuse(builder->spec, 0, place_at(event->start_mark),
				   "the nesting is deeper than the limit of %d levels", MAX_DEPTH);
	return open_node(builder, &builder->open[builder->depth++], kind, anchor, event);
}

static bool end_collection(struct builder *builder)
{
	const struct open_node *open = &builder->open[--builder->depth];
	struct node *node = open->node;

	node->count = builder->item_count - open->first_item;
	node->items = arena_copy(builder->arena, builder->items + open->first_item, node->count,
				 sizeof(const struct node *));
	builder->item_count = open->first_item;
	if (node->kind == NODE_MAP) {
		join_split_numbers(builder->arena, node);
		if (!expand_merge_keys(builder->spec, builder->arena, node))
			return false;
	}
	return close_node(builder, open);
}

/* The tags of YAML's plain types change nothing, because each key says how its value is read. */
static void note_tag(struct spec *spec, const yaml_char_t *yaml_tag, const yaml_event_t *event)
{
	static const char *const harmless[] = { "!",           YAML_STR_TAG,
						YAML_INT_TAG,  YAML_FLOAT_TAG,
						YAML_BOOL_TAG, YAML_NULL_TAG,
						YAML_SEQ_TAG,  YAML_MAP_TAG };
	const char *tag = (const char *)yaml_tag;

	for (size_t i = 0; tag && i < LENGTH(harmless); i++)
		if (strcmp(tag, harmless[i]) == 0)
			return;
	if (tag && spec->ignored_tag_count++ == 0) {
		spec->ignored_tag = arena_text(&spec->arena, tag);
		spec->ignored_tag_place = place_at(event->start_mark);
	}
}

static bool take_event(struct builder *builder, const yaml_event_t *event)
{
	bool is_root = builder->at_document_start;

	builder->at_document_start = event->type == YAML_DOCUMENT_START_EVENT;
	/* An empty document, as after a trailing "---", is skipped. */
	if (is_root && event->type == YAML_SCALAR_EVENT && event->data.scalar.length == 0)
		return true;
	if (is_root && builder->item_count)
		return spec_refuse(
			builder->spec, 0, builder->document,
			"a second YAML document starts here, but a file holds one panel");

	switch (event->type) {
	case YAML_DOCUMENT_START_EVENT:
		builder->document = place_at(event->start_mark);
		return true;
	case YAML_SCALAR_EVENT:
		note_tag(builder->spec, event->data.scalar.tag, event);
		return add_text(builder, event);
	case YAML_ALIAS_EVENT:
		return add_alias(builder, event);
	case YAML_SEQUENCE_START_EVENT:
		note_tag(builder->spec, event->data.sequence_start.tag, event);
		return start_collection(builder, NODE_LIST, event->data.sequence_start.anchor,
					event);
	case YAML_MAPPING_START_EVENT:
		note_tag(builder->spec, event->data.mapping_start.tag, event);
		return start_collection(builder, NODE_MAP, event->data.mapping_start.anchor, event);
	case YAML_SEQUENCE_END_EVENT:
	case YAML_MAPPING_END_EVENT:
		return end_collection(builder);
	default:
		return true;
	}
}

/* The first character after a line's leading spaces. */
static char opening_of(const char *text, size_t line)
{
	for (; line > 0 && *text; text++)
		line -= *text == '\n';
	return text[strspn(text, " ")];
}

static bool refuse_syntax(struct spec *spec, const yaml_parser_t *parser, const char *text)
{
	struct place place = place_at(parser->problem_mark);

	if (parser->error == YAML_MEMORY_ERROR)
		out_of_memory();
	if (parser->error == YAML_READER_ERROR)
		place = place_in(text, parser->problem_offset);
	else if (opening_of(text, parser->problem_mark.line) == '\t')
		return spec_refuse(spec, 0, place, "not valid YAML: indent with spaces, not a tab");
	else if (opening_of(text, parser->problem_mark.line) == '`')
		return spec_refuse(spec, 0, place, "not valid YAML: remove the Markdown fence");
	if (!parser->context)
		return spec_refuse(spec, 0, place, "not valid YAML: %s", parser->problem);
	return spec_refuse(spec, 0, place, "not valid YAML: %s, %s that starts on line %zu",
			   parser->problem, parser->context, parser->context_mark.line + 1);
}

/* YAML takes a no-break space for a letter, so one pasted beside its punctuation would break it. */
static void replace_no_break_spaces(char *text)
{
	char *to = text;

	for (const char *from = text; *from; from++) {
		bool no_break = from[0] == NO_BREAK_SPACE[0] && from[1] == NO_BREAK_SPACE[1];

		if (no_break && (to == text || strchr("\n :,-{}[]\"", to[-1]))) {
			*to++ = ' ';
			from++;
		} else {
			*to++ = *from;
		}
	}
	*to = '\0';
}

static bool parse_events(struct builder *builder, const char *text)
{
	yaml_parser_t parser;
	yaml_event_t event;
	bool good = true, ended = false;

	if (!yaml_parser_initialize(&parser))
		out_of_memory();
	yaml_parser_set_input_string(&parser, (const unsigned char *)text, strlen(text));
	while (good && !ended) {
		if (!yaml_parser_parse(&parser, &event)) {
			good = refuse_syntax(builder->spec, &parser, text);
			break;
		}
		good = take_event(builder, &event);
		ended = event.type == YAML_STREAM_END_EVENT;
		yaml_event_delete(&event);
	}
	yaml_parser_delete(&parser);
	return good;
}

const struct node *yaml_tree_parse(struct spec *spec, struct arena *arena, char *text)
{
	replace_no_break_spaces(text);

	/* libyaml takes quadratic time over these before it gives any event, and a spec has no
	 * tags. */
	const char *directive = strstr(text, "\n%TAG");

	if (directive) {
		spec_refuse(spec, 0, place_in(text, (size_t)(directive + 1 - text)),
			    "a spec takes no %%TAG directive");
		return NULL;
	}

	struct builder *builder = arena_alloc(arena, 1, sizeof(*builder));

	builder->spec = spec;
	builder->arena = arena;
	if (!parse_events(builder, text))
		return NULL;
	if (builder->item_count == 0)
		spec_refuse(spec, 0, spec->name_place, "the file is empty");
	return builder->items[0];
}
