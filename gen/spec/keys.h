/* SPDX-License-Identifier: MIT */
/* What each key of a spec is called, and which topics it affects. */
#ifndef GEN_SPEC_KEYS_H
#define GEN_SPEC_KEYS_H

#include <stdbool.h>

#include <panelspec/panelspec.h>
#include <panelspec/table.h>

#define TOPIC_BIT(topic) (1U << (topic))
#define TOPICS(name) TOPIC_BIT(PANELSPEC_TOPIC_##name)

/* As key_list.h describes them. */
enum key_role {
	ROLE_FIRMWARE,
	ROLE_BOARD,
	ROLE_LOAD,
	ROLE_FIT,
	ROLE_INFO
};

struct key_info {
	uint16_t key;
	enum panelspec_unit unit;
	enum key_role role;
	const char *group, *name, *label;
	const char *constant; /* "PANELSPEC_KEY_CLOCK" */
};

/* In the order of a spec, so each group's keys are together. */
extern const struct key_info key_infos[];
extern const size_t key_info_count;

/* Null if there is no such key. */
const struct key_info *key_info(uint32_t key);

/* The key that the HV mode's twin stands for in the default mode; any other key is itself. */
uint32_t default_mode_key(uint32_t key);

/* Bits of enum panelspec_table_limit_use, or 0 for a key that is no timing limit. */
uint8_t timing_use(uint32_t key);

/* The topics that a row affects. */
unsigned topics_of(const struct key_info *info);

#endif
