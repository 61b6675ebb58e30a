/* SPDX-License-Identifier: MIT */
/* What the library's suites share. Their expected values come from the datasheets. */
#ifndef TESTS_LIBRARY_SUPPORT_H
#define TESTS_LIBRARY_SUPPORT_H

#include <stdbool.h>
#include <string.h>

#include <criterion/criterion.h>
#include <panelspec/panelspec.h>

#include "compile/load.h"

#define LENGTH(array) (sizeof(array) / sizeof((array)[0]))
#define BIT(n) (1U << (n))
#define MS 1000U
#define BOARD(...) ((struct panelspec_board){ __VA_ARGS__ })

#define XCE panelspec_panel_g104xce_lm1()
#define X1 panelspec_panel_g104x1_l03()
#define XVN panelspec_panel_g104xvn01_0()
#define AGE panelspec_panel_g104age_l02()
#define SN03 panelspec_panel_g104sn03_v0()

enum {
	VCC = PANELSPEC_LINE_VCC,
	SIGNAL = PANELSPEC_LINE_SIGNAL,
	SUPPLY = PANELSPEC_LINE_BACKLIGHT_SUPPLY,
	ENABLE = PANELSPEC_LINE_BACKLIGHT_ENABLE,
	PWM = PANELSPEC_LINE_BACKLIGHT_PWM
};

/* Fails with both numbers, which cr_assert_eq() does not print. */
#define EXPECT(actual, expected) \
	expect_at((int64_t)(actual), (int64_t)(expected), #actual, __FILE__, __LINE__)
void expect_at(int64_t actual, int64_t expected, const char *text, const char *file, int line);

/* A made-up 640x480 panel with these further groups. It lasts until the next call. */
const struct panelspec_panel *made_up(const char *groups);
#define PLAIN_TIMING \
	"timing: {clock: {min: 20 MHz, typ: 25.2 MHz, max: 30 MHz}, htotal: 800, vtotal: 525}\n"

/*
 * Twelve lines. In ms, on: vcc 0, A (avdd) 2, B (vgl) 8, C (vgh) 11, D (reset) 16, E (standby) 26,
 * signal 31, F (disp) 71, G (mode) 72, supply 172, enable 182, PWM 187. Off: PWM 0, enable 5,
 * supply 15, G 35, F 36, signal 76, E 77, D 79, C 82, B 86, A 91, vcc 101. Ready again at 421.
 */
const struct panelspec_panel *twelve_lines(void);

/* A seeded number from `least` to `most`. */
uint32_t random_in(uint64_t *seed, uint32_t least, uint32_t most);

#endif
