/* SPDX-License-Identifier: GPL-2.0+ OR MIT */
/* What the files of the U-Boot driver share. */
#ifndef PANELSPEC_UBOOT_PANEL_H
#define PANELSPEC_UBOOT_PANEL_H

#include "port.h"

#include <asm/gpio.h>
#include <dm/device.h>
#include <dm/read.h>
#include <dm/uclass-internal.h>
#include <dm/uclass.h>

/**
 * struct ps_plat - What is known of a panel whether or not it is probed
 * @probing: The display controller whose probe has begun. If it is not active, that probe failed
 * @powered: Whether the driver has powered the panel since the reset
 */
struct ps_plat {
	struct udevice *probing;
	bool powered;
};

/**
 * struct ps_supply - A line's regulator
 * @dev: The regulator, or NULL
 * @off_at_us: When it was last known to go off, by timer_get_us()
 * @resting: Whether its off-on-delay-us is still to be waited, counted from @off_at_us
 * @held: Whether this driver has it enabled
 */
struct ps_supply {
	struct udevice *dev;
	u32 off_at_us;
	bool resting, held;
};

/**
 * struct ps_priv - A probed panel
 * @port: What is common to the drivers
 * @pwm: The backlight's PWM, or NULL
 * @controller: The display controller that sends the signal, if it is followed
 * @table: The memory of a panel that came from panelspec,table
 * @channel: The PWM's channel
 * @duty_ns: The PWM's duty while the backlight is on
 * @skipped_us: How far the sequencer's clock is ahead of timer_get_us()
 * @default_percent: The brightness for BACKLIGHT_DEFAULT
 * @inverted: Whether the PWM is inverted
 * @skip_waits: Whether sleeping only moves the sequencer's clock
 * @found_on: Whether a supply has been on since the reset without this driver asking for it
 * @signal_started: Whether the signal is known to be running
 * @blank: Whether the backlight was last asked to be off
 * @background: Whether @cyclic is registered
 * @lighting: Whether @cyclic has steps left to make
 * @handed_over: Whether the OS's device tree has been told which supplies are on
 * @os_starting: Whether U-Boot has begun to remove devices for the OS
 * @cyclic: The function that makes the backlight's steps in the background
 * @mode: The video mode
 * @supplies: Each line's regulator
 * @gpios: Each line's GPIO
 */
struct ps_priv {
	struct udevice *pwm, *controller;
	void *table;
	u32 channel, duty_ns, skipped_us;
	int default_percent;
	bool inverted, skip_waits, found_on, signal_started, blank;
	bool background, lighting, handed_over, os_starting;
	struct pspec_port port;
	struct compat_cyclic cyclic;
	struct panelspec_mode mode;
	struct ps_supply supplies[PSPEC_PORT_LINES];
	struct gpio_desc gpios[PSPEC_PORT_LINES];
};

static inline struct ps_priv *ps_from_port(struct pspec_port *port)
{
	return container_of(port, struct ps_priv, port);
}

/* uboot_panel.c */

/* Gives this driver's first panel after @dev, or its first of all for NULL, probed or not. */
struct udevice *ps_next_panel(struct udevice *dev);

/* Goes to an enum panelspec_target, and blocks until it is reached. */
int ps_go(struct ps_priv *priv, u32 target);

/* Assumes that the signal is running, and lights the backlight unless it was asked to be off. */
int ps_signal_started(struct ps_priv *priv);

/* Assumes that the signal has just stopped, and finishes the power-down. */
int ps_signal_stopped(struct ps_priv *priv);

/* Powers down in order. With @assume_stopped, a signal that the board cannot stop counts as off. */
int ps_power_down(struct udevice *dev, bool assume_stopped);

/* uboot_lines.c */

/* Acquires every line of the panel and of its backlight, and reads the default brightness. */
int ps_get_lines(struct ps_priv *priv, ofnode panel);

/* Frees the GPIOs. */
void ps_put_lines(struct udevice *dev);

/* Whether a supply is on although the panel is powered down, because another device uses it. */
bool ps_supply_stays_on(struct ps_priv *priv);

/* Whether a backlight line is reached over I2C or SPI. */
bool ps_backlight_uses_a_bus(struct ps_priv *priv);

/* uboot_controller.c, with CONFIG_PANELSPEC_FOLLOW_CONTROLLER */

/* Whether a controller is in its probe. If so, the panel is lit when that probe ends. */
bool ps_wait_for_controller(struct udevice *dev);

/* Stops the signal by removing the controller. Returns -ENOSYS if that would not stop it. */
int ps_stop_controller(struct ps_priv *priv);

/* uboot_background.c, with CONFIG_PANELSPEC_BACKGROUND */

void ps_background_add(struct udevice *dev);
void ps_background_remove(struct ps_priv *priv);

/* Makes the steps toward PANELSPEC_POWER_ON that are due, and leaves the rest to be made later. */
int ps_background_light(struct ps_priv *priv);

/* Whether U-Boot will stop a controller's signal before it starts the OS. */
static inline bool ps_stops_before_os(struct udevice *controller)
{
	return CONFIG_IS_ENABLED(DM_DEVICE_REMOVE) && controller->driver->remove &&
	       controller->driver->flags & DM_REMOVE_ACTIVE_ALL;
}

#endif
