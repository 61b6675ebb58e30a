/* SPDX-License-Identifier: MIT */
/* Compares two panels. */
#ifndef CLI_COMPARE_COMPARE_H
#define CLI_COMPARE_COMPARE_H

#include "compare/comparison.h"

/* End with comparison_free(). */
struct comparison compare_panels(const struct panelspec_panel *old,
				 const struct panelspec_panel *new);

/* Prints it as text or JSON. Returns whether a board made for the old panel suits the new. */
bool report_comparison(const struct comparison *comparison, bool json);

#endif
