/* SPDX-License-Identifier: MIT */
/* The spec reader. Whatever it accepts must be usable, and must survive a trip through YAML. */
#include <stdlib.h>
#include <string.h>

#include <panelspec/panelspec.h>

#include "compile/load.h"
#include "loaded_panel.h"
#include "write/c_source.h"
#include "write/yaml_spec.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void expect(bool holds)
{
	if (!holds)
		abort();
}

static void expect_usable(const struct panelspec_panel *panel)
{
	const struct panelspec_board board = { .flags = PANELSPEC_BOARD_ALLOW_ASSUMED };
	struct panelspec_step steps[2 * PANELSPEC_MAX_LINES];
	struct panelspec_schedule schedule;
	struct panelspec_mode mode;
	size_t count = 0;

	for (uint32_t flags = 0; flags <= PANELSPEC_MODE_HV; flags++)
		if (panelspec_mode_typical(panel, flags, &mode) == PANELSPEC_OK)
			expect(panelspec_mode_check(panel, &mode, NULL, 0, NULL) == PANELSPEC_OK);

	panelspec_status status =
		panelspec_power_schedule(panel, &board, &schedule, steps, LENGTH(steps), &count);

	expect(status == PANELSPEC_OK || status == PANELSPEC_E_NOT_STATED ||
	       status == PANELSPEC_E_CONFLICT);
}

static char *tables_of(struct spec *spec, FILE *errors)
{
	struct memory_file text;
	struct set set;

	memory_open(&text);
	if (set_build(&set, "fuzz", &spec, 1, errors))
		write_c_set(text.stream, &set);
	write_c_panel(text.stream, &set.members[0], "");
	set_free(&set);
	return memory_close(&text);
}

static void expect_round_trip(struct spec *spec, FILE *errors)
{
	struct memory_file yaml;

	spec_write_yaml(spec_panel(spec), memory_open(&yaml));
	memory_close(&yaml);

	struct spec *again = spec_parse("again", yaml.text, yaml.size, stderr);

	/* Written out in full, a spec may pass the limits of size that its source kept to. */
	expect(again || yaml.size > SPEC_MAX_BYTES / 8);
	if (again) {
		char *before = tables_of(spec, errors), *after = tables_of(again, errors);

		expect(strcmp(before, after) == 0);
		free(before);
		free(after);
	}
	spec_free(again);
	free(yaml.text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct memory_file errors;
	struct spec *spec = spec_parse("fuzz", data, size, memory_open(&errors));

	fflush(errors.stream);
	expect((spec && !spec_ignored_input(spec)) == (errors.size == 0));
	if (spec) {
		expect_usable(spec_panel(spec));
		expect(write_load_and_ask(spec_panel(spec)));
		expect_round_trip(spec, errors.stream);
	}
	spec_free(spec);
	free(memory_close(&errors));
	return 0;
}
