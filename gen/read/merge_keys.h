/* SPDX-License-Identifier: MIT */
/* YAML's merge key, which copies the keys of other maps into a map. */
#ifndef GEN_READ_MERGE_KEYS_H
#define GEN_READ_MERGE_KEYS_H

#include "read/yaml_tree.h"

/*
 * Expands each `<<: *anchor` of a map. The map's own keys win, and then those of earlier anchors.
 * Returns false after spec_refuse().
 */
bool expand_merge_keys(struct spec *spec, struct arena *arena, struct node *map);

#endif
