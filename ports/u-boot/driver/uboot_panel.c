// SPDX-License-Identifier: GPL-2.0+ OR MIT
/*
 * A panel and its backlight, driven within their datasheet.
 *
 * Probing powers the panel up to the moment at which the controller may start its signal, and
 * enable_backlight() says that it has. The panel stays lit for the OS unless it is removed.
 */

#include "uboot_panel.h"

#include <backlight.h>
#include <malloc.h>
#include <panel.h>
#include <panel_board.h>
#include <time.h>

#include <linux/delay.h>

#include "own/ids.h"

typedef const struct panelspec_panel *panel_fn(void);

/* The driver data of "panelspec,panel". For any other panel it is a panel_fn, or 0 if left out. */
#define FROM_TABLE 1

__weak bool board_panel_is_cold(struct udevice *panel)
{
	return false;
}

__weak int board_panel_stop_signal(struct udevice *panel)
{
	return -ENOSYS;
}

u32 pspec_host_clock_us(void *port)
{
	return timer_get_us() + ps_from_port(port)->skipped_us;
}

void pspec_host_sleep_us(void *port, u32 delay_us)
{
	struct ps_priv *priv = ps_from_port(port);

	if (IS_ENABLED(CONFIG_PANELSPEC_OFF_AT_RESET) && priv->skip_waits && !priv->found_on)
		priv->skipped_us += delay_us;
	else
		udelay(delay_us);
}

void *pspec_host_alloc(struct pspec_port *port, size_t size)
{
	ps_from_port(port)->table = malloc(size);
	return ps_from_port(port)->table;
}

int ps_go(struct ps_priv *priv, u32 target)
{
	priv->lighting = false;
	return pspec_port_run(&priv->port, target);
}

int ps_signal_started(struct ps_priv *priv)
{
	priv->signal_started = true;
	if (IS_ENABLED(CONFIG_PANELSPEC_BACKGROUND) && priv->background && !priv->blank)
		return ps_background_light(priv);
	return ps_go(priv, priv->blank ? PANELSPEC_POWER_DARK : PANELSPEC_POWER_ON);
}

int ps_signal_stopped(struct ps_priv *priv)
{
	priv->signal_started = false;
	panelspec_sequencer_edge(&priv->port.sequencer, PANELSPEC_LINE_SIGNAL,
				 PANELSPEC_SWITCHED_OFF, pspec_host_clock_us(&priv->port));
	return ps_go(priv, PANELSPEC_POWER_OFF);
}

/* VCC stays on unless the signal is known to be off, and the panel can then be lit again. */
int ps_power_down(struct udevice *dev, bool assume_stopped)
{
	struct ps_priv *priv = dev_get_priv(dev);
	int ret = ps_go(priv, priv->signal_started ? PANELSPEC_POWER_DARK : PANELSPEC_POWER_OFF);
	int stop = board_panel_stop_signal(dev);

	if (stop == -ENOSYS && assume_stopped)
		stop = 0;
	if (IS_ENABLED(CONFIG_PANELSPEC_FOLLOW_CONTROLLER) && stop == -ENOSYS)
		stop = ps_stop_controller(priv);
	if (stop) {
		pspec_err(&priv->port, "the signal did not stop (err=%d), so VCC stays on\n", stop);
		return stop;
	}
	return ps_signal_stopped(priv) ?: ret;
}

static int ps_enable_backlight(struct udevice *dev)
{
	struct ps_priv *priv = dev_get_priv(dev);

	priv->blank = false;
	if (IS_ENABLED(CONFIG_PANELSPEC_FOLLOW_CONTROLLER) && ps_wait_for_controller(dev))
		return 0;
	return ps_signal_started(priv);
}

static int set_duty(struct ps_priv *priv, int percent)
{
	if (!priv->pwm)
		return 0;
	if (pspec_port_duty(&priv->port, percent, BACKLIGHT_MAX, &priv->duty_ns))
		return -EINVAL;
	/* In the background, the PWM may be on already while other lines still wait. */
	if (priv->port.lit ||
	    (priv->lighting && priv->port.sequencer.lines_on & PANELSPEC_MASK_BACKLIGHT_PWM))
		return pspec_host_set_pwm(&priv->port, true);
	return 0;
}

static int ps_set_backlight(struct udevice *dev, int percent)
{
	struct ps_priv *priv = dev_get_priv(dev);
	int ret;

	if (percent < BACKLIGHT_DEFAULT || percent > BACKLIGHT_MAX)
		return -EINVAL;
	if (percent == BACKLIGHT_DEFAULT)
		percent = priv->default_percent;
	priv->blank = percent <= 0;
	ret = priv->blank ? 0 : set_duty(priv, percent);
	return ret || !priv->signal_started ? ret : ps_signal_started(priv);
}

static void set_entry(struct timing_entry *entry, u32 value)
{
	*entry = (struct timing_entry){ value, value, value };
}

static int ps_get_display_timing(struct udevice *dev, struct display_timing *timing)
{
	struct ps_priv *priv = dev_get_priv(dev);
	const struct panelspec_mode *mode = &priv->mode;

	memset(timing, 0, sizeof(*timing));
	set_entry(&timing->pixelclock, mode->clock_hz);
	set_entry(&timing->hactive, mode->hactive);
	set_entry(&timing->hfront_porch, mode->hfront_porch);
	set_entry(&timing->hsync_len, mode->hsync_len);
	set_entry(&timing->hback_porch, mode->hback_porch);
	set_entry(&timing->vactive, mode->vactive);
	set_entry(&timing->vfront_porch, mode->vfront_porch);
	set_entry(&timing->vsync_len, mode->vsync_len);
	set_entry(&timing->vback_porch, mode->vback_porch);
	/* The eight polarities are in U-Boot's order. */
	timing->flags = (mode->flags & PANELSPEC_MODE_POLARITIES) / PANELSPEC_MODE_HSYNC_LOW;
	return 0;
}

/* Of several timings, U-Boot's controllers read the first. */
static ofnode timing_node(ofnode panel)
{
	ofnode list = ofnode_find_subnode(panel, "display-timings");

	return ofnode_valid(list) ? ofnode_first_subnode(list)
				  : ofnode_find_subnode(panel, "panel-timing");
}

/* The reset switched every line off, so the power-down needs no waits, and began at time 0. */
static int power_down_since_reset(struct udevice *dev)
{
	struct ps_priv *priv = dev_get_priv(dev);
	int line, ret;

	priv->skip_waits = true;
	ret = ps_power_down(dev, true);
	priv->skip_waits = false;
	if (priv->found_on)
		return ret;
	priv->skipped_us += min_t(ulong, timer_get_us(), PANELSPEC_MAX_DELAY_US);
	for (line = 0; line < PSPEC_PORT_LINES; line++)
		priv->supplies[line].off_at_us = 0;
	return ret;
}

static int power_up(struct udevice *dev)
{
	struct ps_plat *plat = dev_get_plat(dev);
	struct ps_priv *priv = dev_get_priv(dev);
	bool cold = !plat->powered && !priv->found_on && board_panel_is_cold(dev);
	int line, ret;

	ret = pspec_port_start(&priv->port, dev_ofnode(dev),
			       cold ? PANELSPEC_START_COLD : PANELSPEC_START_UNKNOWN,
			       DIV_ROUND_UP(1000000, get_tbclk()));
	if (ret)
		return ret;
	if (cold) {
		/* A cold panel's lines are driven off too, so that none floats once it has power.
		 */
		ret = pspec_port_switch(&priv->port, ~0U, false);
		for (line = 0; line < PSPEC_PORT_LINES; line++)
			priv->supplies[line].resting = false;
	} else if (IS_ENABLED(CONFIG_PANELSPEC_OFF_AT_RESET) && !plat->powered) {
		ret = power_down_since_reset(dev);
	} else {
		ret = ps_power_down(dev, true);
	}
	plat->powered = true;
	return ret ?: ps_go(priv, PANELSPEC_POWER_PREPARED);
}

static void release(struct udevice *dev)
{
	struct ps_priv *priv = dev_get_priv(dev);

	if (IS_ENABLED(CONFIG_PANELSPEC_BACKGROUND))
		ps_background_remove(priv);
	ps_put_lines(dev);
	if (IS_ENABLED(CONFIG_PANELSPEC_TABLE))
		free(priv->table);
}

static int ps_probe(struct udevice *dev)
{
	struct ps_priv *priv = dev_get_priv(dev);
	struct pspec_port *port = &priv->port;
	ulong data = dev_get_driver_data(dev);
	ofnode node = dev_ofnode(dev);
	int ret = 0;

	if (IS_ENABLED(CONFIG_PANELSPEC_TABLE) && data == FROM_TABLE)
		ret = pspec_port_load_table(port, node);
	else
		port->panel = ((panel_fn *)data)();
	ret = ret ?: pspec_port_read_mode(port, node, timing_node(node), &priv->mode);
	if (!ret && pspec_port_read_mapping(port, node) < 0)
		ret = -EINVAL;
	ret = ret ?: ps_get_lines(priv, node);
	ret = ret ?: set_duty(priv, priv->default_percent);
	ret = ret ?: power_up(dev);
	if (ret) {
		release(dev);
		return ret;
	}
	if (IS_ENABLED(CONFIG_PANELSPEC_BACKGROUND))
		ps_background_add(dev);
	if (IS_ENABLED(CONFIG_PANELSPEC_FOLLOW_CONTROLLER))
		ps_wait_for_controller(dev);
	return 0;
}

static int ps_remove(struct udevice *dev)
{
	int ret = ps_power_down(dev, false);

	if (ret)
		return ret;
	if (ps_supply_stays_on(dev_get_priv(dev)))
		return -EBUSY;
	release(dev);
	return 0;
}

/* U-Boot goes on to the node's next compatible, which may bring a driver that checks no limit. */
static int ps_bind(struct udevice *dev)
{
	if (dev_get_driver_data(dev))
		return 0;
	pspec_warn(NULL, "%s: its model is not enabled under CONFIG_PANELSPEC\n", dev->name);
	return -ENODEV;
}

static const struct panel_ops ps_ops = {
	.enable_backlight = ps_enable_backlight,
	.set_backlight = ps_set_backlight,
	.get_display_timing = ps_get_display_timing,
};

#define PANEL(name, limits) { .compatible = (name), .data = (ulong)(limits) },
/* A model that is left out is listed only so that ps_bind() can say so. */
#ifdef CONFIG_PANELSPEC_MESSAGES
#define LEFT_OUT(name) PANEL(name, 0)
#else
#define LEFT_OUT(name)
#endif
#define OPTIONAL(option, name, limits) \
	CONFIG_IS_ENABLED(option, (PANEL(name, limits)), (LEFT_OUT(name)))

/* clang-format off */
static const struct udevice_id ps_ids[] = {
	OWN_PANELS
	OPTIONAL(PANELSPEC_G104AGE_L02, "innolux,g104age-l02", panelspec_panel_g104age_l02_limits)
	OPTIONAL(PANELSPEC_G104SN03_V0, "auo,g104sn03-v0", panelspec_panel_g104sn03_v0_limits)
	OPTIONAL(PANELSPEC_G104X1_L03, "innolux,g104x1-l03", panelspec_panel_g104x1_l03_limits)
	OPTIONAL(PANELSPEC_G104XCE_LM1, "innolux,g104xce-lm1", panelspec_panel_g104xce_lm1_limits)
	OPTIONAL(PANELSPEC_G104XVN01_0, "auo,g104xvn01.0", panelspec_panel_g104xvn01_0_limits)
	OPTIONAL(PANELSPEC_TABLE, "panelspec,panel", FROM_TABLE)
	{ }
};

/* clang-format on */
U_BOOT_DRIVER(panelspec) = {
	.name = "panelspec",
	.id = UCLASS_PANEL,
	.of_match = ps_ids,
	.ops = &ps_ops,
	.bind = PSPEC_MESSAGES ? ps_bind : NULL,
	.probe = ps_probe,
	.remove = ps_remove,
	.plat_auto = sizeof(struct ps_plat),
	.priv_auto = sizeof(struct ps_priv),
};

struct udevice *ps_next_panel(struct udevice *dev)
{
	do {
		if (dev)
			uclass_find_next_device(&dev);
		else
			uclass_find_first_device(UCLASS_PANEL, &dev);
	} while (dev && dev->driver->ops != &ps_ops);
	return dev;
}
