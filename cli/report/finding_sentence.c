/* SPDX-License-Identifier: MIT */
#include "report/finding_sentence.h"

#include <stdlib.h>
#include <string.h>

#include <panelspec/power.h>

#include "base/alloc.h"

struct phrase finding_sentence(const struct panelspec_panel *panel,
			       const struct panelspec_finding *finding)
{
	const char *name = panelspec_interval_name(panel, finding->interval);
	const size_t prefix = name ? strlen(name) + strlen(": ") : 0;
	const size_t size = prefix + sizeof(struct phrase);
	char *text = xcalloc(size, 1);

	panelspec_finding_text(panel, finding, text, size, NULL);
	struct phrase sentence = phrase("%s", text + prefix);

	free(text);
	return sentence;
}
