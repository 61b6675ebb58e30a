/* SPDX-License-Identifier: MIT */
/* What the fuzzers of the readers of mode files share. */
#ifndef TESTS_FUZZ_MODE_READER_H
#define TESTS_FUZZ_MODE_READER_H

#include <stdlib.h>

#include <panelspec/panelspec.h>

#include "board/check_input.h"
#include "modes/mode_input.h"
#include "modes/readers.h"
#include "timing/mode.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Whatever was read must be safe to check, and the nearest mode to it must be legal. */
static inline int judge_and_free(struct mode_file *file)
{
	struct check check = { .input = { .source = "fuzz", .file = *file } };

	if (panelspec_find(panelspec_builtin(), "G104XCE-LM1", &check.panel) != PANELSPEC_OK)
		abort();
	if (file->tree) {
		check.panels = find_panel_nodes(check.panel, &check.input.file, NULL);
		if (!check.panels.count && !check.input.file.faults.count)
			abort(); /* a tree has a panel to check, or a reason why not */
	}
	check_input(&check);
	for (size_t i = 0; i < file->mode_count; i++) {
		struct panelspec_mode nearest =
			nearest_legal_mode(check.panel, &check.results[i].mode);

		if (!mode_is_legal(check.panel, &nearest))
			abort();
	}
	if (file->mode_count) {
		struct findings notes = { 0 };
		struct memory_file spec;

		import_write(memory_open(&spec), &check.input, file->modes, &notes);
		free(memory_close(&spec));
		findings_free(&notes);
	}
	check_free(&check);
	return 0;
}

static inline int fuzz_text(void (*read)(struct mode_file *, const char *), const uint8_t *data,
			    size_t size)
{
	struct mode_file file = { 0 };
	char *text = xstrndup((const char *)data, size);

	read(&file, text);
	free(text);
	return judge_and_free(&file);
}

#endif
