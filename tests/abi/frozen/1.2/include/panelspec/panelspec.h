/* SPDX-License-Identifier: MIT */
/**
 * @file
 * The whole library. This program powers a panel on and off, on a board that only prints:
 *
 * @code
 * #include <stdio.h>
 * #include <panelspec/panelspec.h>
 *
 * static uint32_t now_us;
 *
 * static int32_t switch_line(void *panel, uint32_t line, uint32_t on)
 * {
 *     printf("%u ms: %s %s\n", (unsigned)(now_us / 1000), panelspec_line_name(panel, line),
 *            on ? "on" : "off");
 *     return 0;
 * }
 *
 * static uint32_t read_clock(void *context)
 * {
 *     return now_us;
 * }
 *
 * static void sleep_us(void *context, uint32_t delay_us)
 * {
 *     now_us += delay_us;
 * }
 *
 * int main(void)
 * {
 *     const struct panelspec_panel *panel = panelspec_panel_g104xce_lm1_limits();
 *     const struct panelspec_board board = { .lacking_lines = PANELSPEC_MASK_BACKLIGHT_SUPPLY };
 *     struct panelspec_sequencer sequencer;
 *
 *     return panelspec_sequencer_init(&sequencer, panel, &board, PANELSPEC_START_COLD) ||
 *            panelspec_sequencer_run(&sequencer, PANELSPEC_POWER_ON, switch_line, read_clock,
 *                                    sleep_us, (void *)panel) ||
 *            panelspec_sequencer_run(&sequencer, PANELSPEC_POWER_OFF, switch_line, read_clock,
 *                                    sleep_us, (void *)panel);
 * }
 * @endcode
 *
 * The library uses no heap, floating point or recursion, and every function is reentrant. From the
 * C library it needs only `memcpy` and `memset`. Its one writable global exists only on hosted
 * x86-64, and remembers which vector instructions the processor has.
 *
 * Zero each struct that you pass in before you fill it. It then keeps its meaning when a later
 * release uses a reserved field.
 */
#ifndef PANELSPEC_PANELSPEC_H
#define PANELSPEC_PANELSPEC_H

#include <panelspec/backlight.h>
#include <panelspec/builtin.h>
#include <panelspec/color.h>
#include <panelspec/facts.h>
#include <panelspec/fit.h>
#include <panelspec/lines.h>
#include <panelspec/panel.h>
#include <panelspec/pins.h>
#include <panelspec/power.h>
#include <panelspec/rows.h>
#include <panelspec/sequencer.h>
#include <panelspec/timing.h>
#include <panelspec/trace.h>
#include <panelspec/version.h>

#endif
