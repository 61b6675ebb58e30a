/* SPDX-License-Identifier: MIT */
/* Compiled device trees and overlays. */
#include <stdlib.h>
#include <string.h>

#include <libfdt.h>

#include "devicetree/read.h"

/* libfdt's checks do not cover the layout of older blobs, which dtc has not written since 2007. */
enum {
	FIRST_VERSION = 16
};

bool is_dtb(const uint8_t *bytes, size_t size)
{
	return size >= 4 && memcmp(bytes, "\xd0\x0d\xfe\xed", 4) == 0;
}

static int copy_properties(struct tree *tree, struct tree_node *node, const void *blob, int offset)
{
	int at;

	fdt_for_each_property_offset(at, blob, offset)
	{
		const char *name = NULL;
		int size;
		const void *bytes = fdt_getprop_by_offset(blob, at, &name, &size);

		if (!bytes)
			return size;
		const struct tree_value value = { .bytes = memcpy(xcalloc((size_t)size, 1), bytes,
								  (size_t)size),
						  .size = (size_t)size };
		if (!tree_set(tree, node, name, value, 0))
			return 0;
	}
	return at == -FDT_ERR_NOTFOUND ? 0 : at;
}

static int copy_nodes(struct tree *tree, const void *blob)
{
	struct tree_node *node = tree->root;
	int depth = 0, offset = 0;

	for (; offset >= 0 && depth >= 0; offset = fdt_next_node(blob, offset, &depth)) {
		int status;
		const char *name = fdt_get_name(blob, offset, &status);

		if (!name)
			return status;
		if (depth) {
			while (node->parent && node->depth >= (unsigned)depth)
				node = node->parent;
			node = tree_add_node(tree, node, name, 0);
			if (!node)
				return 0;
		}
		status = copy_properties(tree, node, blob, offset);
		if (status || tree->overflow)
			return status;
	}
	return offset < 0 ? offset : 0;
}

/* Any number of properties can share one name, so a long one could multiply the work. */
static bool has_long_name(const char *blob)
{
	const char *names = blob + fdt_off_dt_strings(blob);
	size_t length = 0;

	for (size_t i = 0; i < fdt_size_dt_strings(blob) && length <= MAX_TREE_NAME; i++)
		length = names[i] ? length + 1 : 0;
	return length > MAX_TREE_NAME;
}

/* libfdt 1.6 takes a huge length for a negative one: it hands that on, or loops for ever. */
static bool lengths_fit(const void *blob)
{
	int next = 0, offset;
	uint32_t tag;

	do {
		offset = next;
		tag = fdt_next_tag(blob, offset, &next);
		if (tag != FDT_PROP)
			continue;
		const struct fdt_property *head = fdt_offset_ptr(blob, offset, sizeof(*head));

		if (!head || fdt32_ld(&head->len) > fdt_totalsize(blob))
			return false;
	} while (tag != FDT_END);
	return true;
}

static bool read_blob(struct tree *tree, const void *blob, size_t size, struct problem *problem)
{
	if (size < sizeof(struct fdt_header) || fdt_totalsize(blob) > size)
		return problem_set(problem, "the compiled device tree is cut short, at %zu bytes",
				   size);
	if (fdt_version(blob) < FIRST_VERSION)
		return problem_set(
			problem,
			"the compiled device tree has version %u, and the oldest read is %d",
			fdt_version(blob), FIRST_VERSION);

	int status = fdt_check_header(blob);
	if (!status && !lengths_fit(blob))
		status = -FDT_ERR_BADSTRUCTURE;
	if (!status && has_long_name(blob))
		return problem_set(problem, "a property's name is longer than the limit of %d",
				   MAX_TREE_NAME);
	if (!status)
		status = copy_nodes(tree, blob);
	return !status || problem_set(problem, "the compiled device tree is damaged (%s)",
				      fdt_strerror(status));
}

bool tree_read_dtb(struct tree *tree, const uint8_t *bytes, size_t size, struct findings *faults)
{
	/* libfdt wants it aligned. */
	void *blob = memcpy(xcalloc(1, size + 1), bytes, size);
	struct problem problem;
	const bool read = read_blob(tree, blob, size, &problem);

	if (!read)
		add_fault(faults, 0, "%s", problem.text);
	free(blob);
	return read;
}
