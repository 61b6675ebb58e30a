/* SPDX-License-Identifier: MIT */
/*
 * A stand-in for a Linux sysfs PWM, which replaces fopen() through the linker's --wrap. Like Linux,
 * it refuses a write that would leave the period at 0, or shorter than the duty. It starts from
 * $PERIOD and $DUTY, and prints the period and the duty after each write that it accepts.
 */
#define _GNU_SOURCE
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum attribute {
	PERIOD,
	DUTY,
	ENABLE,
	ATTRIBUTES
};

static const char *const paths[ATTRIBUTES] = { "pwm/period", "pwm/duty_cycle", "pwm/enable" };
static unsigned long values[ATTRIBUTES];

static unsigned long number_in(const char *text)
{
	return text ? strtoul(text, NULL, 10) : 0;
}

__attribute__((constructor)) static void start(void)
{
	values[PERIOD] = number_in(getenv("PERIOD"));
	values[DUTY] = number_in(getenv("DUTY"));
}

static ssize_t store(void *cookie, const char *bytes, size_t size)
{
	unsigned long *value = cookie, before = *value;

	*value = number_in(bytes);
	if (!values[PERIOD] || values[DUTY] > values[PERIOD]) {
		*value = before;
		errno = EINVAL;
		return -1;
	}
	if (value != &values[ENABLE])
		printf("%lu/%lu\n", values[DUTY], values[PERIOD]);
	return (ssize_t)size;
}

FILE *open_sysfs(const char *path, const char *mode) __asm__("__wrap_fopen");

FILE *open_sysfs(const char *path, const char *mode)
{
	for (int i = 0; i < ATTRIBUTES; i++)
		if (strcmp(path, paths[i]) == 0)
			return fopencookie(&values[i], mode,
					   (cookie_io_functions_t){ .write = store });
	errno = ENOENT;
	return NULL;
}
