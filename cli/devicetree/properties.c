/* SPDX-License-Identifier: MIT */
/* Reads single properties, and reports those whose value is not known. */
#include "devicetree/properties.h"

#include <string.h>

enum {
	MAX_COMPATIBLES = 16
};

struct tree_property *tree_take(const struct tree_reader *reader, const struct tree_node *node,
				const char *name)
{
	struct tree_property *property = tree_get(reader->tree, node, name);

	if (property)
		property->taken = true;
	return property;
}

bool tree_fault(const struct tree_reader *reader, struct tree_property *property,
		const char *otherwise)
{
	if (reader->faults && !property->reported)
		add_fault(reader->faults, property->line, "%s of %s: %s", property->name,
			  tree_path(property->node).text,
			  property->value.doubt ? property->value.doubt : otherwise);
	property->reported |= reader->faults != NULL;
	return false;
}

bool tree_is_whole(const struct tree_reader *reader, const struct tree_node *node)
{
	if (node->doubt)
		add_fault(reader->faults, node->doubt_line, "%s: %s", tree_path(node).text,
			  node->doubt);
	return !node->doubt;
}

bool tree_has(const struct tree_reader *reader, const struct tree_node *node, const char *name)
{
	struct tree_property *property = tree_take(reader, node, name);

	if (property && property->value.undecided)
		return tree_fault(reader, property, "");
	return property != NULL;
}

bool tree_number(const struct tree_reader *reader, const struct tree_node *node, const char *name,
		 uint32_t *number)
{
	struct tree_property *property = tree_take(reader, node, name);

	if (!property)
		return false;
	if (property->value.doubt || property->value.reference || property->value.size != CELL_SIZE)
		return tree_fault(reader, property, "expected one 32-bit number");
	*number = value_cell(&property->value, 0);
	return true;
}

const char *tree_string(const struct tree_reader *reader, const struct tree_node *node,
			const char *name)
{
	struct tree_property *property = tree_take(reader, node, name);
	const char *text = property ? value_string(&property->value) : NULL;

	if (property && !text)
		tree_fault(reader, property, "expected a string");
	return text;
}

const struct tree_node *tree_link(const struct tree_reader *reader, const struct tree_node *node,
				  const char *name)
{
	struct tree_property *link = tree_take(reader, node, name);

	if (!link)
		return NULL;
	const struct tree_node *target = tree_follow(reader->tree, link);

	if (link->value.doubt || link->value.size != CELL_SIZE)
		tree_fault(reader, link, "expected one phandle");
	else if (target && target->alternative)
		tree_fault(reader, link,
			   "it names a node that differs between the branches of an #if, "
			   "which needs the preprocessor");
	else if (target && tree_is_whole(reader, target))
		return target;
	return NULL;
}

const char *tree_compatible(const struct tree *tree, const struct tree_node *node, size_t index)
{
	const struct tree_property *property = tree_get(tree, node, "compatible");
	const char *names = property ? value_string(&property->value) : NULL;
	size_t at = 0;

	if (!names || index >= MAX_COMPATIBLES)
		return NULL;
	for (; index && at < property->value.size; index--)
		at += strlen(names + at) + 1;
	return at < property->value.size ? names + at : NULL;
}

bool tree_is_compatible(const struct tree *tree, const struct tree_node *node, const char *name)
{
	const char *compatible;

	for (size_t i = 0; (compatible = tree_compatible(tree, node, i)); i++)
		if (strcmp(compatible, name) == 0)
			return true;
	return false;
}

bool tree_is_named(const struct tree_node *node, const char *name)
{
	size_t length = strlen(name);

	return node && strncmp(node->name, name, length) == 0 &&
	       (node->name[length] == '\0' || node->name[length] == '@');
}

const struct tree_property *tree_disabled_by(const struct tree *tree, const struct tree_node *node)
{
	for (; node; node = node->parent) {
		const struct tree_property *status = tree_get(tree, node, "status");
		const char *text = status ? value_string(&status->value) : NULL;

		if (text && strcmp(text, "okay") != 0 && strcmp(text, "ok") != 0)
			return status;
	}
	return NULL;
}
