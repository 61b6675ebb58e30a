/* SPDX-License-Identifier: MIT */
/*
 * Reads brightness percentages, one per line, and sets a Linux backlight to a legal duty for each.
 *
 *   backlight_daemon G104XCE-LM1 /sys/class/pwm/pwmchip0/pwm0 [PERIOD_NS]
 *   backlight_daemon panel.bin /sys/class/backlight/backlight PERIOD_NS
 *
 * The panel is a built-in one's name, or a binary table. docs/backlight.md describes the rest.
 */
#include <errno.h>
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <panelspec/panelspec.h>

struct backlight {
	const struct panelspec_panel *panel;
	const char *directory;
	uint32_t period_ns;
	uint32_t max_brightness; /* 0 for a bare PWM */
	bool period_written;
};

static void fail(const char *subject, const char *reason)
{
	fprintf(stderr, "%s: %s\n", subject, reason);
	exit(1);
}

static void require(panelspec_status status, const char *subject)
{
	if (status)
		fail(subject, panelspec_status_name(status));
}

static bool parse_number(const char *text, uint32_t max, uint32_t *value)
{
	char *end;
	unsigned long long number = strtoull(text, &end, 10);

	*value = (uint32_t)number;
	return end != text && !end[strspn(end, " %\r\n")] && number <= max;
}

static FILE *open_attribute(const struct backlight *backlight, const char *name, const char *mode)
{
	char path[4096];

	snprintf(path, sizeof(path), "%s/%s", backlight->directory, name);
	return fopen(path, mode);
}

/* The text is empty if there is no such attribute. */
static void read_attribute(const struct backlight *backlight, const char *name, char text[32])
{
	FILE *file = open_attribute(backlight, name, "r");

	if (!file || !fgets(text, 32, file))
		*text = '\0';
	if (file)
		fclose(file);
}

static bool try_write(const struct backlight *backlight, const char *name, uint32_t value)
{
	FILE *file = open_attribute(backlight, name, "w");

	if (!file)
		return false;
	fprintf(file, "%" PRIu32 "\n", value);
	return fclose(file) == 0; /* which is when the kernel gets the value */
}

static void write_attribute(const struct backlight *backlight, const char *name, uint32_t value)
{
	if (!try_write(backlight, name, value)) {
		fprintf(stderr, "%s/%s: %s\n", backlight->directory, name, strerror(errno));
		exit(1);
	}
}

static const struct panelspec_panel *find_panel(const char *name)
{
	static uint8_t table[8192], memory[sizeof(table) + PANELSPEC_LOAD_OVERHEAD];
	const struct panelspec_panel *panel;
	FILE *file = fopen(name, "rb");
	size_t size;

	if (!file) {
		require(panelspec_find(panelspec_builtin(), name, &panel), name);
		return panel;
	}
	size = fread(table, 1, sizeof(table), file);
	fclose(file);
	require(panelspec_panel_load(table, size, memory, sizeof(memory), NULL, &panel), name);
	return panel;
}

/* The middle of a range of frequencies, or else its typical or only value, or else 0. */
static uint32_t middle_hz(const struct panelspec_fact *fact)
{
	if (fact->min > 0 && fact->max > 0)
		return ((uint32_t)fact->min + (uint32_t)fact->max) / 2;
	if (fact->typ > 0)
		return (uint32_t)fact->typ;
	return fact->max > 0 ? (uint32_t)fact->max : fact->min > 0 ? (uint32_t)fact->min : 0;
}

/* The period that the datasheet advises, or else its typical one, or else its longest. */
static uint32_t default_period_ns(const struct panelspec_panel *panel)
{
	struct panelspec_fact fact;
	uint32_t hz = 0, period_ns = UINT32_MAX, duty_ns = 0;
	panelspec_status status =
		panelspec_get_fact(panel, PANELSPEC_KEY_PWM_FREQUENCY_ADVISED, &fact);

	if (status == PANELSPEC_E_NOT_LINKED)
		fail(panelspec_panel_name(panel),
		     "a binary table holds no advice, so give PERIOD_NS");
	if (!status)
		hz = middle_hz(&fact);
	else if (!panelspec_get_fact(panel, PANELSPEC_KEY_PWM_FREQUENCY, &fact) && fact.typ > 0)
		hz = (uint32_t)fact.typ;
	if (hz)
		period_ns = PANELSPEC_NANOSECOND_HZ / hz;
	require(panelspec_pwm_clamp(panel, &period_ns, &duty_ns, NULL),
		panelspec_panel_name(panel));
	return period_ns;
}

static bool is_legal(const struct backlight *backlight, uint32_t duty_ns)
{
	uint32_t period_ns = backlight->period_ns, flags;

	require(panelspec_pwm_clamp(backlight->panel, &period_ns, &duty_ns, &flags),
		panelspec_panel_name(backlight->panel));
	return !(flags & PANELSPEC_CLAMP_CHANGED);
}

static void set_pwm(struct backlight *backlight, uint32_t duty_ns)
{
	if (!backlight->period_written) {
		/*
		 * Linux refuses a period shorter than the current duty, so lower the duty first. A
		 * PWM that has no period yet refuses this write, but then its duty is already 0.
		 */
		(void)try_write(backlight, "duty_cycle", 0);
		write_attribute(backlight, "period", backlight->period_ns);
		backlight->period_written = true;
	}
	write_attribute(backlight, "duty_cycle", duty_ns);
	write_attribute(backlight, "enable", 1);
}

/* Linux rounds the duty down, so the brightness nearest to a legal duty may itself be illegal. */
static void set_brightness(const struct backlight *backlight, uint32_t duty_ns)
{
	uint64_t period_ns = backlight->period_ns, max = backlight->max_brightness;
	uint64_t brightness = (duty_ns * max + period_ns - 1) / period_ns;

	if (brightness > 1 && !is_legal(backlight, (uint32_t)(brightness * period_ns / max)))
		brightness--; /* rounding up passed the maximum duty */
	if (!is_legal(backlight, (uint32_t)(brightness * period_ns / max)))
		fail(backlight->directory, "no brightness value gives a legal duty");
	write_attribute(backlight, "brightness", (uint32_t)brightness);
}

static void check_scale(const struct backlight *backlight)
{
	char scale[32];

	read_attribute(backlight, "scale", scale);
	if (strcmp(scale, "non-linear\n") == 0)
		fail(backlight->directory, "its scale is non-linear, so its duties are not known");
	if (strcmp(scale, "linear\n") != 0)
		fprintf(stderr,
			"warning: assuming that the duty is proportional to the brightness\n");
}

int main(int argc, char **argv)
{
	struct backlight backlight = { 0 };
	char line[64];

	if (argc < 3 || argc > 4) {
		fprintf(stderr, "usage: backlight_daemon PANEL DIRECTORY [PERIOD_NS]\n");
		return 2;
	}
	backlight.panel = find_panel(argv[1]);
	backlight.directory = argv[2];
	read_attribute(&backlight, "max_brightness", line);
	if (*line) {
		if (!parse_number(line, UINT32_MAX, &backlight.max_brightness) ||
		    !backlight.max_brightness)
			fail(argv[2], "its max_brightness is not a positive number");
		if (argc == 3)
			fail(argv[2],
			     "give PERIOD_NS, the period in the device tree's pwms property");
		check_scale(&backlight);
	}
	if (argc == 3)
		backlight.period_ns = default_period_ns(backlight.panel);
	else if (!parse_number(argv[3], UINT32_MAX, &backlight.period_ns) || !backlight.period_ns ||
		 !is_legal(&backlight, 0))
		fail(argv[3], "not a period in nanoseconds that this panel allows");

	while (fgets(line, sizeof(line), stdin)) {
		uint32_t percent, duty_ns;

		if (!parse_number(line, 100, &percent)) {
			fprintf(stderr, "not a percentage: %s", line);
			continue;
		}
		require(panelspec_pwm_brightness(backlight.panel, PANELSPEC_NANOSECOND_HZ,
						 backlight.period_ns, PANELSPEC_CURVE_PERCEPTUAL,
						 percent, 100, &duty_ns),
			argv[1]);
		if (backlight.max_brightness)
			set_brightness(&backlight, duty_ns);
		else
			set_pwm(&backlight, duty_ns);
	}
	return 0;
}
