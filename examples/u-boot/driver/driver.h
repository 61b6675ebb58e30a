/* SPDX-License-Identifier: GPL-2.0+ OR MIT */
/* What the driver's files share. */
#ifndef _PANELSPEC_DRIVER_H
#define _PANELSPEC_DRIVER_H

#include <fdtdec.h>

#include <asm/gpio.h>
#include <panelspec/panelspec.h>

#define PS_LINE_NUMBERS (PANELSPEC_LINE_FURTHER + PANELSPEC_MAX_LINES)

/* A line is switched by a regulator, a GPIO, both or neither. */
struct ps_line {
	struct udevice *supply;
	struct gpio_desc gpio;
};

struct ps_pwm {
	struct udevice *dev;
	u32 channel, period_ns, duty_ns;
	bool inverted;
};

struct ps_priv {
	const struct panelspec_panel *panel;
	struct panelspec_sequencer sequencer;
	struct display_timing timing;
	struct ps_line lines[PS_LINE_NUMBERS];
	struct ps_pwm pwm;
	u32 wired;     /* the mask of lines that the board can switch */
	u32 sequenced; /* the mask of lines in the datasheet's power sequence */
	int default_percent;
	bool signal_started, lit;
};

int ps_read_timing(struct udevice *dev);

int ps_request_lines(struct udevice *dev);
void ps_free_lines(struct udevice *dev);
panelspec_switch_fn ps_switch_line;

#endif
