// SPDX-License-Identifier: GPL-2.0+ OR MIT
/*
 * The regulators, GPIOs and PWM behind the panel's lines. Acquiring them drives nothing, as the
 * panel may still be lit.
 *
 * The backlight's node is read here and its device is never probed, because pwm_backlight has an
 * order and delays of its own.
 */

#include "uboot_panel.h"

#include <backlight.h>
#include <pwm.h>
#include <time.h>

#include <dm/device-internal.h>
#include <dm/pinctrl.h>
#include <dt-bindings/pwm/pwm.h>
#include <linux/delay.h>
#include <power/regulator.h>

#include "../../power/regulator/regulator_common.h"

static bool is_fixed(struct udevice *regulator)
{
	return device_is_compatible(regulator, "regulator-fixed");
}

/*
 * Gives the data of a regulator that a GPIO switches, or NULL for any other kind. Only these have
 * delays and count their users, and probing one switches it off unless it is regulator-boot-on.
 */
static struct regulator_common_plat *gpio_switched(struct udevice *regulator)
{
	if (is_fixed(regulator) || device_is_compatible(regulator, "regulator-gpio"))
		return dev_get_plat(regulator);
	return NULL;
}

static int probe_regulator(struct udevice *regulator)
{
	int ret = device_probe(regulator);

	if (!FIXED_REGULATORS_READ_GPIOS && IS_ENABLED(CONFIG_DM_REGULATOR_FIXED) && !ret &&
	    is_fixed(regulator) && !dm_gpio_is_valid(&gpio_switched(regulator)->gpio))
		ret = regulator_common_of_to_plat(regulator, dev_get_plat(regulator), "gpios");
	return ret;
}

int pspec_host_get_supply(struct pspec_port *port, u32 line, ofnode node, const char *name,
			  const char *property)
{
	struct ps_priv *priv = ps_from_port(port);
	struct udevice *dev;
	u32 phandle = 0;
	int i, ret;

	pspec_node_u32(node, property, &phandle);
	if (uclass_find_device_by_ofnode(UCLASS_REGULATOR, ofnode_get_by_phandle(phandle), &dev))
		return -ENODEV;
	if (dev_read_bool(dev, "regulator-always-on") ||
	    (is_fixed(dev) && !dev_read_bool(dev, "gpio") && !dev_read_bool(dev, "gpios"))) {
		ret = probe_regulator(dev) ?: regulator_set_enable_if_allowed(dev, true);
		return ret ?: PSPEC_NOT_SWITCHED;
	}
	/* A regulator that feeds two lines follows the one that goes on first. */
	for (i = 0; i < PSPEC_PORT_LINES; i++)
		if (priv->supplies[i].dev == dev)
			return PSPEC_NOT_SWITCHED;
	if (dev_read_bool(dev, "regulator-boot-on")) {
		pspec_warn(port, "%s: regulator-boot-on switches it on too early\n", dev->name);
		priv->found_on = true;
	}
	priv->supplies[line].dev = dev;
	return 0;
}

/*
 * Releases wait for off-on-delay-us either after switching off or before switching on, and always
 * in full. pspec_host_set_supply() waits for what is left of it instead.
 */
static int set_enable(struct ps_priv *priv, u32 line, bool on)
{
	struct udevice *dev = priv->supplies[line].dev;
	struct regulator_common_plat *plat = gpio_switched(dev);
	u32 off_on_delay_us, start_us, now_us;
	int ret;

	if (!plat)
		return regulator_set_enable_if_allowed(dev, on);
	off_on_delay_us = plat->off_on_delay_us;
	plat->off_on_delay_us = 0;
	start_us = pspec_host_clock_us(&priv->port);
	ret = regulator_set_enable_if_allowed(dev, on);
	now_us = pspec_host_clock_us(&priv->port);
	plat->off_on_delay_us = off_on_delay_us;

	/* The edge came before the regulator's own wait. */
	if (on && !ret)
		panelspec_sequencer_edge(&priv->port.sequencer, line, PANELSPEC_SWITCHED_ON,
					 now_us - min(plat->startup_delay_us, now_us - start_us));
	return ret;
}

static int supply_on(struct ps_priv *priv, u32 line)
{
	struct ps_supply *supply = &priv->supplies[line];
	struct regulator_common_plat *plat = gpio_switched(supply->dev);
	u32 off_us = timer_get_us() - supply->off_at_us;
	int ret;

	/* There is no count of users, so leave alone a supply that another device enabled. */
	if (!REGULATORS_COUNT_USERS && plat && regulator_get_enable(supply->dev) > 0)
		return 0;
	if (plat && supply->resting && off_us < plat->off_on_delay_us)
		udelay(plat->off_on_delay_us - off_us);
	ret = set_enable(priv, line, true);
	supply->held = !ret;
	return ret;
}

static int supply_off(struct ps_priv *priv, u32 line)
{
	struct ps_supply *supply = &priv->supplies[line];
	struct dm_regulator_uclass_plat *uc_plat = dev_get_uclass_plat(supply->dev);
	int ret = 0;

	/* If no device in this U-Boot enabled the supply, the driver may switch it off. */
	if (!supply->held && regulator_get_enable(supply->dev)) {
		priv->found_on = true;
		supply->held = uc_plat->boot_on || !gpio_switched(supply->dev);
		/* Take over the one reference that regulator-boot-on stands for. */
		if (REGULATORS_COUNT_USERS && uc_plat->boot_on)
			regulator_autoset(supply->dev);
		uc_plat->boot_on = false;
	}
	if (supply->held)
		ret = set_enable(priv, line, false);
	supply->held = ret;
	supply->resting = true;
	supply->off_at_us = timer_get_us();
	if (PSPEC_MESSAGES && !ret && regulator_get_enable(supply->dev) > 0)
		pspec_warn(&priv->port, "%s stays on, as another device uses %s\n",
			   panelspec_line_name(priv->port.panel, line), supply->dev->name);
	return ret;
}

int pspec_host_set_supply(struct pspec_port *port, u32 line, bool on)
{
	struct ps_priv *priv = ps_from_port(port);
	int ret = probe_regulator(priv->supplies[line].dev);

	if (ret)
		return ret;
	return on ? supply_on(priv, line) : supply_off(priv, line);
}

bool ps_supply_stays_on(struct ps_priv *priv)
{
	int line;

	for (line = 0; line < PSPEC_PORT_LINES; line++)
		if (priv->supplies[line].dev && regulator_get_enable(priv->supplies[line].dev) > 0)
			return true;
	return false;
}

int pspec_host_get_gpio(struct pspec_port *port, u32 line, ofnode node, const char *name,
			const char *property)
{
	return gpio_request_by_name_nodev(node, property, 0, &ps_from_port(port)->gpios[line], 0);
}

int pspec_host_set_gpio(struct pspec_port *port, u32 line, bool active)
{
	return dm_gpio_set_dir_flags(&ps_from_port(port)->gpios[line],
				     GPIOD_IS_OUT | (active ? GPIOD_IS_OUT_ACTIVE : 0));
}

/* Off is a duty of zero: the output of a disabled PWM may float, or be active. */
int pspec_host_set_pwm(struct pspec_port *port, bool on)
{
	struct ps_priv *priv = ps_from_port(port);
	int ret = pwm_set_invert(priv->pwm, priv->channel, priv->inverted);

	if (ret && (ret != -ENOSYS || priv->inverted))
		return ret;
	ret = pwm_set_config(priv->pwm, priv->channel, port->period_ns, on ? priv->duty_ns : 0);
	return ret ?: pwm_set_enable(priv->pwm, priv->channel, true);
}

static int get_pwm(struct ps_priv *priv, ofnode node)
{
	struct ofnode_phandle_args args;
	int ret = ofnode_parse_phandle_with_args(node, "pwms", "#pwm-cells", 0, 0, &args);

	if (ret || args.args_count < 2 || !args.args[1])
		return ret ?: -EINVAL;
	priv->channel = args.args[0];
	priv->port.period_ns = args.args[1];
	priv->inverted = args.args_count > 2 && args.args[2] & PWM_POLARITY_INVERTED;
	return uclass_get_device_by_ofnode(UCLASS_PWM, args.node, &priv->pwm);
}

/* Probing would apply the pin configuration. As in a probe, a failure is not fatal. */
static void select_pins(struct pspec_port *port, ofnode node)
{
	struct udevice *dev;

	if (CONFIG_IS_ENABLED(PINCTRL) && pspec_node_has(node, "pinctrl-0"))
		pspec_port_report(port, node, "pinctrl-0",
				  device_find_global_by_ofnode(node, &dev)
					  ?: pinctrl_select_state(dev, "default"));
}

static int get_backlight(struct ps_priv *priv, ofnode node)
{
	struct pspec_port *port = &priv->port;
	struct pspec_levels levels;
	int ret;

	select_pins(port, node);
	if (ofnode_device_is_compatible(node, "gpio-backlight"))
		return pspec_port_get_gpio(port, PANELSPEC_LINE_BACKLIGHT_ENABLE, node, NULL,
					   "gpios");
	if (!ofnode_device_is_compatible(node, "panelspec,backlight") &&
	    !ofnode_device_is_compatible(node, "pwm-backlight"))
		return pspec_port_report(port, node, "a backlight of this kind", -ENOSYS);

	ret = pspec_port_get_backlight_lines(port, node);
	if (ret || !pspec_node_has(node, "pwms"))
		return ret;
	ret = pspec_port_read_levels(port, node, &levels);
	if (ret)
		return ret;
	priv->default_percent = pspec_levels_share(&levels, levels.default_level, BACKLIGHT_MAX);
	return pspec_port_report(port, node, "pwms", get_pwm(priv, node));
}

int ps_get_lines(struct ps_priv *priv, ofnode panel)
{
	int ret = pspec_port_get_panel_lines(&priv->port, panel);
	ofnode backlight;
	u32 phandle;

	priv->default_percent = BACKLIGHT_MAX;
	if (ret || !pspec_node_u32(panel, "backlight", &phandle))
		return ret;
	backlight = ofnode_get_by_phandle(phandle);
	if (!ofnode_valid(backlight))
		return pspec_port_report(&priv->port, panel, "backlight", -ENODEV);
	return get_backlight(priv, backlight);
}

void ps_put_lines(struct udevice *dev)
{
	struct ps_priv *priv = dev_get_priv(dev);
	int line;

	for (line = 0; line < PSPEC_PORT_LINES; line++)
		if (priv->port.gpios & BIT(line))
			dm_gpio_free(dev, &priv->gpios[line]);
}

static bool is_on_a_bus(struct udevice *dev)
{
	for (; dev; dev = dev_get_parent(dev))
		if (device_get_uclass_id(dev) == UCLASS_I2C ||
		    device_get_uclass_id(dev) == UCLASS_SPI)
			return true;
	return false;
}

/* Any line that follows the signal is the backlight's, for this purpose. */
bool ps_backlight_uses_a_bus(struct ps_priv *priv)
{
	u32 line, later = (priv->port.sequenced | PSPEC_BACKLIGHT_LINES) &
			  ~priv->port.sequencer.lines_on;

	for (line = 0; line < PSPEC_PORT_LINES; line++) {
		struct udevice *supply = priv->supplies[line].dev;
		struct regulator_common_plat *plat = supply ? gpio_switched(supply) : NULL;

		if (later & BIT(line) && (is_on_a_bus(priv->gpios[line].dev) ||
					  is_on_a_bus(plat ? plat->gpio.dev : supply)))
			return true;
	}
	return is_on_a_bus(priv->pwm);
}

static const struct udevice_id backlight_ids[] = {
	{ .compatible = "panelspec,backlight" },
#ifndef CONFIG_BACKLIGHT_PWM
	{ .compatible = "pwm-backlight" },
#endif
#ifndef CONFIG_BACKLIGHT_GPIO
	{ .compatible = "gpio-backlight" },
#endif
	{},
};

/* This keeps other drivers off the node, and gives select_pins() a device. */
U_BOOT_DRIVER(panelspec_backlight) = {
	.name = "panelspec_backlight",
	.id = UCLASS_NOP,
	.of_match = backlight_ids,
};
