/* SPDX-License-Identifier: MIT */
/* Schedules for an interval that ends where another supply has settled, against every ramp. */
#include "support.h"

struct trial {
	struct panelspec_range wait, vcc, supply; /* in ms; a wait's max of 0 is absent */
};

static bool holds_for_every_ramp(const struct trial *trial, uint32_t switched_ms)
{
	for (uint32_t vcc = trial->vcc.min; vcc <= trial->vcc.max; vcc++) {
		for (uint32_t supply = trial->supply.min; supply <= trial->supply.max; supply++) {
			uint32_t settled = switched_ms + supply;

			if (settled < vcc + trial->wait.min ||
			    (trial->wait.max && settled > vcc + trial->wait.max))
				return false;
		}
	}
	return true;
}

static struct spec *spec_for(const struct trial *trial)
{
	char text[1024], max[32] = "";
	FILE *errors = fopen("/dev/null", "w");
	struct spec *spec;

	if (trial->wait.max)
		sprintf(max, ", max: %u ms", trial->wait.max);
	sprintf(text,
		"format: 1\nname: RAMP\ngeometry: {hactive: 640, vactive: 480}\n" PLAIN_TIMING
		"power:\n  lines: [{name: avdd, kind: supply}]\n  intervals:\n"
		"  - {name: T1, from: vcc settled, to: avdd settled, min: %u ms%s}\n"
		"  - {name: T2, from: vcc on, to: vcc settled, min: %u ms, max: %u ms}\n"
		"  - {name: T3, from: avdd on, to: avdd settled, min: %u ms, max: %u ms}\n",
		trial->wait.min, max, trial->vcc.min, trial->vcc.max, trial->supply.min,
		trial->supply.max);
	spec = spec_parse("ramp.yaml", text, strlen(text), errors);
	fclose(errors);
	return spec;
}

static struct panelspec_range random_range(uint64_t *seed, uint32_t most)
{
	uint32_t min = random_in(seed, 0, most);

	return (struct panelspec_range){ min, min + random_in(seed, 1, most) };
}

static void expect_safe_window(const struct panelspec_panel *panel, const struct trial *trial)
{
	struct panelspec_schedule schedule;
	struct panelspec_step steps[4];
	size_t count;

	EXPECT(panelspec_power_schedule(panel, NULL, &schedule, steps, 4, &count), PANELSPEC_OK);
	cr_assert(holds_for_every_ramp(trial, steps[1].at_us / MS));
	if (!trial->wait.max)
		return;
	cr_assert(holds_for_every_ramp(trial, steps[1].latest_us / MS));
	cr_assert_not(holds_for_every_ramp(trial, steps[1].latest_us / MS + 1));
}

Test(ending_ramp, a_schedule_holds_for_every_ramp_and_exists_whenever_one_can)
{
	uint64_t seed = 1;
	int opened = 0;

	for (int i = 0; i < 500; i++) {
		struct trial trial = { .wait = random_range(&seed, 20) };
		bool possible = false;

		trial.vcc = random_range(&seed, 6);
		trial.supply = random_range(&seed, 6);
		if (i % 4 == 0)
			trial.wait.max = 0;
		/* The supply is never switched before VCC has settled. */
		for (uint32_t ms = trial.vcc.max; ms < 100; ms++)
			possible |= holds_for_every_ramp(&trial, ms);

		struct spec *spec = spec_for(&trial);

		EXPECT(spec != NULL, possible);
		if (spec)
			expect_safe_window(spec_panel(spec), &trial);
		opened += possible;
		spec_free(spec);
	}
	cr_assert(opened > 200 && opened < 480, "%d", opened);
}

Test(ending_ramp, a_board_with_a_slower_ramp_than_the_spec_gets_no_schedule)
{
	const struct trial trial = { { 5, 30 }, { 1, 2 }, { 1, 10 } };
	struct panelspec_wide_board wide = { .board.flags = PANELSPEC_BOARD_WIDE,
					     .ramp_us[0].max = 10 * MS + 1 };
	struct spec *spec = spec_for(&trial);
	struct panelspec_schedule schedule;
	struct panelspec_step steps[4];
	size_t count;

	EXPECT(panelspec_power_schedule(spec_panel(spec), &wide.board, &schedule, steps, 4, &count),
	       PANELSPEC_E_NO_SOLUTION);
	spec_free(spec);
}
