/* SPDX-License-Identifier: MIT */
/*
 * Reads brightness percentages, one a line, and keeps a Linux sysfs PWM at a legal duty for each.
 *
 *   backlight_daemon G104XCE-LM1 /sys/class/pwm/pwmchip0/pwm0
 */
#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <panelspec/panelspec.h>

static void require(panelspec_status status, const char *subject)
{
	if (status) {
		fprintf(stderr, "%s: %s\n", subject, panelspec_status_name(status));
		exit(1);
	}
}

static void write_attribute(const char *directory, const char *name, uint32_t value)
{
	char path[4096];
	FILE *file;

	snprintf(path, sizeof(path), "%s/%s", directory, name);
	file = fopen(path, "w");
	if (!file || fprintf(file, "%" PRIu32 "\n", value) < 0 || fclose(file)) {
		fprintf(stderr, "%s: %s\n", path, strerror(errno));
		exit(1);
	}
}

int main(int argc, char **argv)
{
	const struct panelspec_panel *panel;
	uint32_t period_ns = 4000000, duty_ns = 0;
	char line[64];

	if (argc != 3) {
		fprintf(stderr, "usage: backlight_daemon PANEL PWM_DIRECTORY\n");
		return 2;
	}
	require(panelspec_find(panelspec_builtin(), argv[1], &panel), argv[1]);
	require(panelspec_pwm_clamp(panel, &period_ns, &duty_ns, NULL), argv[1]);
	write_attribute(argv[2], "period", period_ns);

	while (fgets(line, sizeof(line), stdin)) {
		char *end;
		unsigned long percent = strtoul(line, &end, 10);

		if (end == line || end[strspn(end, " %\r\n")] || percent > 100) {
			fprintf(stderr, "not a percentage: %s", line);
			continue;
		}
		require(panelspec_pwm_brightness(panel, PANELSPEC_NANOSECOND_HZ, period_ns,
						 PANELSPEC_CURVE_PERCEPTUAL, (uint32_t)percent, 100,
						 &duty_ns),
			argv[1]);
		write_attribute(argv[2], "duty_cycle", duty_ns);
		write_attribute(argv[2], "enable", 1);
	}
	return 0;
}
