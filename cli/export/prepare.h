/* SPDX-License-Identifier: MIT */
/* Turns the request of `export` into the data that a writer needs. */
#ifndef CLI_EXPORT_PREPARE_H
#define CLI_EXPORT_PREPARE_H

#include "export/writers.h"
#include "timing/fit_request.h"

enum export_format {
	FORMAT_DTS,
	FORMAT_EDID,
	FORMAT_MODELINE,
	FORMAT_PANEL_SIMPLE,
	FORMAT_TABLE,
	FORMAT_YAML
};

extern const char *const format_names[]; /* a null ends them */

struct export_job {
	const struct call *call;
	size_t format;
	uint32_t bits; /* 6, 8, or 0 for the deepest */
	struct fit_request request;
	struct panelspec_wide_board wide;
	struct export export;
};

bool format_has_delays(size_t format);
/* A table and a spec hold a panel's limits. The other formats hold one mode. */
bool format_has_mode(size_t format);

/* Fills in job->export, or reports a refusal. */
enum exit_code export_prepare(struct export_job *job);
void export_write(FILE *out, const struct export_job *job);

#endif
