/* SPDX-License-Identifier: GPL-2.0+ OR MIT */
/*
 * What the U-Boot and Linux drivers share: reading the device tree, and running the power sequence.
 * This is compiled into each driver, and is not part of the library's ABI.
 *
 * Functions return 0 or a negative errno, and log the cause of a failure. They take no lock.
 */
#ifndef PANELSPEC_PORT_H
#define PANELSPEC_PORT_H

/*
 * Each driver has a panelspec_host.h. It includes the host's integer types, errno values, bit
 * macros, string functions, snprintf(), tolower() and be32_to_cpu(), and it defines:
 *
 *   pspec_node                            the type of a device tree node
 *   pspec_node_valid(node)                whether the node exists
 *   pspec_node_name(node)                 its name
 *   pspec_node_get(node, property, &size) the property's bytes, or NULL if it is absent
 *   pspec_err(port, format, ...)          log an error
 *   pspec_warn(port, format, ...)         log a warning
 *   PSPEC_MESSAGES                        0 if those two are compiled out, and otherwise 1
 */
#include "panelspec_host.h"

#include <panelspec/panelspec.h>

/* Every line's number is below this. */
#define PSPEC_PORT_LINES (PANELSPEC_LINE_FURTHER + PANELSPEC_MAX_LINES)

#define PSPEC_BACKLIGHT_LINES GENMASK(PANELSPEC_LINE_BACKLIGHT_PWM, PANELSPEC_LINE_BACKLIGHT_SUPPLY)

/**
 * struct pspec_port - One panel. The driver embeds this, zeroed, in its own data.
 * @panel: The panel's limits, set by the driver or by pspec_port_load_table()
 * @sequenced: The mask of lines that the datasheet's power sequence has
 * @supplies: The mask of lines that a regulator switches
 * @gpios: The mask of lines that a GPIO switches
 * @period_ns: The PWM's period, set by the driver; 0 if the board has no PWM
 * @untimed_on: Whether the backlight lines that the datasheet does not time may be on
 * @lit: Whether the panel is at PANELSPEC_POWER_ON
 * @sequencer: The library's state
 */
struct pspec_port {
	const struct panelspec_panel *panel;
	u32 sequenced, supplies, gpios;
	u32 period_ns;
	bool untimed_on, lit;
	struct panelspec_sequencer sequencer;
};

/**
 * struct pspec_levels - A backlight node's brightness levels, as pwm-backlight defines them
 * @table: The cells of brightness-levels, or NULL if the node has none
 * @steps: The number of levels from one cell to the next
 * @scale: The largest cell, which stands for full brightness
 * @max_level: The highest level. It is 255 if there is no table
 * @default_level: The level to start with. It is the highest if there is no table
 */
struct pspec_levels {
	const __be32 *table;
	u32 steps, scale, max_level, default_level;
};

/* Defined by the driver */

/* A result of pspec_host_get_supply(): the board cannot switch this line with this regulator. */
#define PSPEC_NOT_SWITCHED 1

/*
 * Acquire a line's regulator or GPIO without changing its state. The node is known to have
 * @property, which is @name followed by "-supply" or "-gpios". Failures are logged for you.
 */
int pspec_host_get_supply(struct pspec_port *port, u32 line, pspec_node node, const char *name,
			  const char *property);
int pspec_host_get_gpio(struct pspec_port *port, u32 line, pspec_node node, const char *name,
			const char *property);

/*
 * Switching off what is already off must succeed. A regulator that waits after its edge reports
 * the edge's real time to panelspec_sequencer_edge(). @active already allows for a reset line.
 */
int pspec_host_set_supply(struct pspec_port *port, u32 line, bool on);
int pspec_host_set_gpio(struct pspec_port *port, u32 line, bool active);
int pspec_host_set_pwm(struct pspec_port *port, bool on);

/* The sequencer's clock and sleep. @port is the struct pspec_port. */
u32 pspec_host_clock_us(void *port);
void pspec_host_sleep_us(void *port, u32 delay_us);

/* Returns aligned memory that lasts as long as the port, or NULL. It is called at most once. */
void *pspec_host_alloc(struct pspec_port *port, size_t size);

/* port_panel.c */

/* Whether a node has a property. */
bool pspec_node_has(pspec_node node, const char *property);

/* Reads a property's first cell. Returns false, and leaves @value alone, if it has none. */
bool pspec_node_u32(pspec_node node, const char *property, u32 *value);

/* Returns @ret. If it is an error other than a deferred probe, logs it with the property's name. */
int pspec_port_report(struct pspec_port *port, pspec_node node, const char *property, int ret);

/* Sets port->panel from the panel node's panelspec,table. */
int pspec_port_load_table(struct pspec_port *port, pspec_node panel);

/*
 * Gives the mode in the node @timing, and refuses one that breaks a limit. If that node does not
 * exist, gives the typical mode. A polarity that the node leaves out is the datasheet's.
 */
int pspec_port_read_mode(struct pspec_port *port, pspec_node panel, pspec_node timing,
			 struct panelspec_mode *mode);

/*
 * Checks data-mapping and data-mirror. Returns the enum panelspec_mapping that the node names, 0 if
 * it names none, or a negative errno if the panel does not accept it.
 */
int pspec_port_read_mapping(struct pspec_port *port, pspec_node panel);

/* port_backlight.c */

/* Reads brightness-levels, num-interpolated-steps and default-brightness-level. */
int pspec_port_read_levels(struct pspec_port *port, pspec_node backlight,
			   struct pspec_levels *levels);

/* Gives a level's share of @full, which is at most 65535. The share is at least 1. */
u32 pspec_levels_share(const struct pspec_levels *levels, u32 level, u32 full);

/*
 * Gives the duty for @share parts in @full, spread evenly over the legal duties. It fails only if
 * port->period_ns is not legal, so call it once while probing.
 */
int pspec_port_duty(struct pspec_port *port, u32 share, u32 full, u32 *duty_ns);

/* Gives a level's legal duty: by the table, or without one on a perceptual scale. Level 0 is 0. */
int pspec_port_level_duty(struct pspec_port *port, const struct pspec_levels *levels, u32 level,
			  u32 *duty_ns);

/* port_power.c */

/* Acquires the panel node's power-supply, enable-gpios, NAME-supply and NAME-gpios. */
int pspec_port_get_panel_lines(struct pspec_port *port, pspec_node panel);

/* Acquires the backlight node's power-supply and enable-gpios. The driver acquires its PWM. */
int pspec_port_get_backlight_lines(struct pspec_port *port, pspec_node backlight);

/* Acquires one GPIO, if the node has @property. */
int pspec_port_get_gpio(struct pspec_port *port, u32 line, pspec_node node, const char *name,
			const char *property);

/*
 * Plans the sequence once every line is acquired, and switches nothing. @start is an enum
 * panelspec_start, and @margin_us is one step of the clock.
 */
int pspec_port_start(struct pspec_port *port, pspec_node panel, u32 start, u32 margin_us);

/* Switches the lines in @mask at once, outside the sequence. Going off, it tries every line. */
int pspec_port_switch(struct pspec_port *port, u32 mask, bool on);

/* A result of pspec_port_step(): call it again after *wait_us. */
#define PSPEC_PORT_PENDING 1

/*
 * Makes the steps that are due toward an enum panelspec_target. A missed maximum is logged, and is
 * not an error. PANELSPEC_POWER_OFF and PANELSPEC_POWER_DARK succeed where power-down has to stop
 * for a signal that may be running. Report its end to panelspec_sequencer_edge(), and call again.
 */
int pspec_port_step(struct pspec_port *port, u32 target, u32 *wait_us);

/* Calls pspec_port_step(), and sleeps, until the target is reached. */
int pspec_port_run(struct pspec_port *port, u32 target);

#endif
