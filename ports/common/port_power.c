// SPDX-License-Identifier: GPL-2.0+ OR MIT
/* The lines that power the panel: finding them in the device tree, and switching them in turn. */

#include "port.h"

static int get_supply(struct pspec_port *port, u32 line, pspec_node node, const char *name,
		      const char *property)
{
	int ret;

	if (!pspec_node_has(node, property))
		return 0;
	ret = pspec_host_get_supply(port, line, node, name, property);
	if (!ret)
		port->supplies |= BIT(line);
	return ret == PSPEC_NOT_SWITCHED ? 0 : pspec_port_report(port, node, property, ret);
}

int pspec_port_get_gpio(struct pspec_port *port, u32 line, pspec_node node, const char *name,
			const char *property)
{
	int ret;

	if (!pspec_node_has(node, property))
		return 0;
	ret = pspec_host_get_gpio(port, line, node, name, property);
	if (!ret)
		port->gpios |= BIT(line);
	return pspec_port_report(port, node, property, ret);
}

/* An additional line named "LED_bias" is switched by led-bias-supply, led-bias-gpios or both. */
int pspec_port_get_panel_lines(struct pspec_port *port, pspec_node panel)
{
	int ret = get_supply(port, PANELSPEC_LINE_VCC, panel, "power", "power-supply");
	char name[32], property[sizeof(name) + sizeof("-supply")], *c;
	u32 i, line, enable_line = PANELSPEC_LINE_VCC;

	for (i = 0; !ret && !panelspec_line_at(port->panel, i, &line); i++) {
		port->sequenced |= BIT(line);
		if (line < PANELSPEC_LINE_FURTHER)
			continue;
		snprintf(name, sizeof(name), "%s", panelspec_line_name(port->panel, line));
		for (c = name; *c; c++)
			*c = *c == '_' ? '-' : tolower(*c);
		snprintf(property, sizeof(property), "%s-supply", name);
		ret = get_supply(port, line, panel, name, property);
		snprintf(property, sizeof(property), "%s-gpios", name);
		if (!strcmp(name, "enable"))
			enable_line = line;
		else if (!ret)
			ret = pspec_port_get_gpio(port, line, panel, name, property);
	}
	return ret ?: pspec_port_get_gpio(port, enable_line, panel, "enable", "enable-gpios");
}

int pspec_port_get_backlight_lines(struct pspec_port *port, pspec_node backlight)
{
	int ret;

	ret = get_supply(port, PANELSPEC_LINE_BACKLIGHT_SUPPLY, backlight, "power", "power-supply");
	if (ret)
		return ret;
	return pspec_port_get_gpio(port, PANELSPEC_LINE_BACKLIGHT_ENABLE, backlight, "enable",
				   "enable-gpios");
}

static int switch_supply(struct pspec_port *port, u32 line, bool on)
{
	return port->supplies & BIT(line) ? pspec_host_set_supply(port, line, on) : 0;
}

static int switch_gpio(struct pspec_port *port, u32 line, bool on)
{
	u32 kind = PANELSPEC_KIND_CONTROL;

	if (!(port->gpios & BIT(line)))
		return 0;
	/* A reset's GPIO is active while it is asserted, and "on" means released. */
	panelspec_line_kind(port->panel, line, &kind);
	return pspec_host_set_gpio(port, line, on != (kind == PANELSPEC_KIND_RESET));
}

static s32 switch_line(void *context, u32 line, u32 on)
{
	struct pspec_port *port = context;
	int ret;

	if (line == PANELSPEC_LINE_BACKLIGHT_PWM)
		return port->period_ns ? pspec_host_set_pwm(port, on) : 0;
	if (on)
		return switch_supply(port, line, true) ?: switch_gpio(port, line, true);
	ret = switch_gpio(port, line, false);
	return switch_supply(port, line, false) ?: ret;
}

int pspec_port_switch(struct pspec_port *port, u32 mask, bool on)
{
	int i, ret = 0;

	for (i = 0; i < PSPEC_PORT_LINES && !(on && ret); i++) {
		u32 line = on ? i : PSPEC_PORT_LINES - 1 - i;
		int err = mask & BIT(line) ? switch_line(port, line, on) : 0;

		if (err) {
			pspec_err(port, "%s: cannot be switched (err=%d)\n",
				  panelspec_line_name(port->panel, line), err);
			ret = err;
		}
	}
	return ret;
}

static int to_errno(struct pspec_port *port, panelspec_status status)
{
	const char *what = "power sequence";

	if (!status)
		return 0;
	if (status == PANELSPEC_E_CALLBACK)
		what = panelspec_line_name(port->panel, port->sequencer.failed_line);
	else if (status == PANELSPEC_E_NO_SOLUTION)
		what = panelspec_interval_name(port->panel, port->sequencer.broken_interval);
	else if (status == PANELSPEC_E_ASSUMED)
		what = "needs panelspec,allow-assumed";
	pspec_err(port, "%s: %s\n", what, panelspec_status_name(status));
	return -EIO;
}

int pspec_port_start(struct pspec_port *port, pspec_node panel, u32 start, u32 margin_us)
{
	u32 line, wired = port->supplies | port->gpios |
			  (port->period_ns ? PANELSPEC_MASK_BACKLIGHT_PWM : 0);
	struct panelspec_board board = {
		.flags = PANELSPEC_BOARD_EXTERNAL_SIGNAL | PANELSPEC_BOARD_STAY_ON_IF_LATE,
		.lacking_lines = port->sequenced & ~wired & ~PANELSPEC_MASK_SIGNAL,
		.margin_us = margin_us,
	};

	if (wired & ~port->sequenced & PANELSPEC_MASK_VCC) {
		pspec_err(port, "power-supply: the spec does not say when to switch vcc\n");
		return -EINVAL;
	}
	for (line = 0; PSPEC_MESSAGES && line < PSPEC_PORT_LINES; line++)
		if (board.lacking_lines & ~PSPEC_BACKLIGHT_LINES & BIT(line))
			pspec_warn(port, "nothing in the device tree switches %s\n",
				   panelspec_line_name(port->panel, line));
	if (pspec_node_has(panel, "panelspec,allow-assumed"))
		board.flags |= PANELSPEC_BOARD_ALLOW_ASSUMED;

	port->untimed_on = start != PANELSPEC_START_COLD;
	port->lit = start == PANELSPEC_START_LIT;
	return to_errno(port,
			panelspec_sequencer_init(&port->sequencer, port->panel, &board, start));
}

/* Backlight lines that the datasheet does not time go on last, and off first. */
int pspec_port_step(struct pspec_port *port, u32 target, u32 *wait_us)
{
	bool going_down = target == PANELSPEC_POWER_OFF || target == PANELSPEC_POWER_DARK;
	u32 untimed = PSPEC_BACKLIGHT_LINES & ~port->sequenced;
	panelspec_status status;
	int ret = 0;

	if (target == PANELSPEC_POWER_ON && port->lit)
		return 0;
	port->lit = false;
	/* A failure here must not stop the power-down, so it is tried again at every step. */
	if (target != PANELSPEC_POWER_ON && port->untimed_on) {
		ret = pspec_port_switch(port, untimed, false);
		port->untimed_on = ret;
	}

	status = panelspec_sequencer_step(&port->sequencer, target, switch_line,
					  pspec_host_clock_us, port, wait_us);
	if (status == PANELSPEC_PENDING)
		return PSPEC_PORT_PENDING;
	if (status == PANELSPEC_E_LATE)
		pspec_warn(port, "%s may have been longer than the datasheet's maximum\n",
			   panelspec_interval_name(port->panel, port->sequencer.broken_interval));
	else if (!going_down || status != PANELSPEC_E_SIGNAL)
		ret = to_errno(port, status) ?: ret;
	if (ret || target != PANELSPEC_POWER_ON)
		return ret;

	port->untimed_on = true;
	ret = pspec_port_switch(port, untimed, true);
	port->lit = !ret;
	return ret;
}

int pspec_port_run(struct pspec_port *port, u32 target)
{
	u32 wait_us;
	int ret;

	while ((ret = pspec_port_step(port, target, &wait_us)) == PSPEC_PORT_PENDING)
		pspec_host_sleep_us(port, wait_us);
	return ret;
}
