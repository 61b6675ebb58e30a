/* SPDX-License-Identifier: MIT */
/* One call of the named function on the named panel, for callgrind to count; or fit, timed. */
#include <stdio.h>
#include <string.h>
#include <time.h>

#include <panelspec/panelspec.h>

static int time_fit(const struct panelspec_panel *panel, uint32_t clock_hz)
{
	struct panelspec_mode mode;
	clock_t start = clock();

	for (uint32_t i = 0; i < 1000; i++, clock_hz += 1000)
		if (panelspec_mode_fit(panel, NULL, &clock_hz, 1, &mode, NULL, 0, NULL))
			return 1;
	printf("  %-12s %.4f ms\n", panelspec_panel_name(panel),
	       (double)(clock() - start) / CLOCKS_PER_SEC);
	return 0;
}

int main(int argc, char **argv)
{
	const struct panelspec_board board = { .flags = PANELSPEC_BOARD_ALLOW_ASSUMED };
	const struct panelspec_panel *panel;
	struct panelspec_finding findings[32];
	struct panelspec_schedule schedule;
	struct panelspec_step steps[10];
	struct panelspec_mode mode;
	uint32_t period_ns = 10000, duty_ns = 100;
	panelspec_status status;
	size_t count;

	if (argc != 3 || panelspec_find(panelspec_builtin(), argv[2], &panel) ||
	    panelspec_mode_typical(panel, 0, &mode))
		return 2;
	if (!strcmp(argv[1], "mode_fit"))
		return time_fit(panel, mode.clock_hz);

	status = panelspec_pwm_clamp(panel, &period_ns, &duty_ns, NULL);
	return (status && status != PANELSPEC_E_NO_PWM) ||
	       panelspec_mode_check(panel, &mode, findings, 32, &count) ||
	       panelspec_power_schedule(panel, &board, &schedule, steps, 10, &count);
}
