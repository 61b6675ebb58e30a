/* SPDX-License-Identifier: GPL-2.0+ OR MIT */
/* A board inside U-Boot's sandbox. rig_devices.c is its hardware, and rig.c is its software. */
#ifndef RIG_H
#define RIG_H

#include "../../drivers/video/panelspec/uboot_compat.h"

#include <dm.h>
#include <stdio.h>
#include <vsprintf.h>

enum {
	VCC_PIN,
	SUPPLY_PIN,
	ENABLE_PIN,
	SIGNAL_PIN,
	PINS = 8
};

/* The true time since the reset, and the step in which U-Boot's timer shows it. */
extern u64 rig_now_us;
extern ulong rig_tick_us;

extern int rig_requested_gpios;

/* A pin's state is '0', '1', or 'z' while it floats. */
void rig_set_pin(uint pin, char state);

#endif
