/* SPDX-License-Identifier: MIT */
/* Likely reasons why a timing table does not add up. Each hint is "", or starts with "; ". */
#ifndef GEN_CHECK_HINTS_H
#define GEN_CHECK_HINTS_H

#include "spec/min_typ_max.h"

/* The frame rates that we assume where a spec has no limit. */
#define MIN_PLAUSIBLE_MILLIHZ 40000
#define MAX_PLAUSIBLE_MILLIHZ 125000

/* "; the rows add up if ...", where a blanking row is really sync plus back porch. Otherwise "". */
const char *blanking_hint(const struct panelspec_panel *panel, uint32_t blank_key);

#define START_HINT(name, row) \
	"; the rows add up only if this '" name "' is sync plus back porch, so write it as '" row \
	"'"

/* For a dual-link panel whose typical mode has half the usual frame rate. */
struct row_text per_link_hint(const struct panelspec_panel *panel, uint32_t flags);

#endif
