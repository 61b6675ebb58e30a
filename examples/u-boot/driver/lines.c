// SPDX-License-Identifier: GPL-2.0+ OR MIT
/*
 * The panel's lines: finding them in the device tree, and switching them.
 *
 * The backlight's node is read here and its device is never probed, because pwm_backlight has its
 * own order and delays. Nothing is driven until its turn comes, as the panel may still be lit.
 */

#define LOG_CATEGORY UCLASS_PANEL

#include <common.h>

#include <backlight.h>
#include <dm.h>
#include <log.h>
#include <pwm.h>
#include <time.h>

#include <dm/device-internal.h>
#include <dm/uclass-internal.h>
#include <dt-bindings/pwm/pwm.h>
#include <linux/ctype.h>
#include <power/regulator.h>

#include "driver.h"

static int report(ofnode node, const char *property, int ret)
{
	if (ret)
		log_err("%s: cannot use %s (err=%d)\n", ofnode_get_name(node), property, ret);
	return ret;
}

static int request_supply(struct ps_priv *priv, u32 line, ofnode node, const char *property)
{
	struct udevice *supply;
	ofnode target;
	u32 phandle;
	int ret;

	if (ofnode_read_u32(node, property, &phandle))
		return 0;
	/* Not probed yet: that would drive a fixed regulator's GPIO. */
	target = ofnode_get_by_phandle(phandle);
	if (uclass_find_device_by_ofnode(UCLASS_REGULATOR, target, &supply))
		return report(node, property, -ENODEV);
	if (ofnode_read_bool(target, "regulator-always-on")) {
		ret = device_probe(supply) ?: regulator_set_enable_if_allowed(supply, true);
		return report(node, property, ret);
	}
	if (ofnode_read_bool(target, "regulator-boot-on"))
		log_warning("%s: regulator-boot-on switches it out of turn\n", supply->name);
	priv->lines[line].supply = supply;
	priv->wired |= BIT(line);
	return 0;
}

static int request_gpio(struct ps_priv *priv, u32 line, ofnode node, const char *property)
{
	if (!ofnode_get_property(node, property, NULL))
		return 0;
	priv->wired |= BIT(line);
	return report(node, property,
		      gpio_request_by_name_nodev(node, property, 0, &priv->lines[line].gpio, 0));
}

static int request_pwm(struct ps_priv *priv, ofnode node)
{
	struct ofnode_phandle_args args;
	struct ps_pwm *pwm = &priv->pwm;
	int ret;

	if (!ofnode_get_property(node, "pwms", NULL))
		return 0;
	ret = ofnode_parse_phandle_with_args(node, "pwms", "#pwm-cells", 0, 0, &args);
	if (ret || args.args_count < 2 || !args.args[1])
		return report(node, "pwms", ret ?: -EINVAL);
	pwm->channel = args.args[0];
	pwm->period_ns = args.args[1];
	pwm->inverted = args.args_count > 2 && args.args[2] & PWM_POLARITY_INVERTED;
	priv->wired |= BIT(PANELSPEC_LINE_BACKLIGHT_PWM);
	return report(node, "pwms", uclass_get_device_by_ofnode(UCLASS_PWM, args.node, &pwm->dev));
}

/* The default entry of brightness-levels, as a share of the last. */
static int default_percent(ofnode node)
{
	int last = ofnode_read_size(node, "brightness-levels") / (int)sizeof(u32) - 1;
	u32 index, level, most;

	if (last < 0 || ofnode_read_u32(node, "default-brightness-level", &index) || index > last)
		return BACKLIGHT_MAX;
	ofnode_read_u32_index(node, "brightness-levels", index, &level);
	ofnode_read_u32_index(node, "brightness-levels", last, &most);
	return level < most ? max(level * BACKLIGHT_MAX / most, 1U) : BACKLIGHT_MAX;
}

static int request_backlight(struct udevice *dev)
{
	struct ps_priv *priv = dev_get_priv(dev);
	ofnode node;
	u32 phandle;
	int ret;

	if (dev_read_u32(dev, "backlight", &phandle))
		return 0;
	node = ofnode_get_by_phandle(phandle);
	if (!ofnode_valid(node))
		return report(dev_ofnode(dev), "backlight", -ENODEV);
	if (ofnode_device_is_compatible(node, "gpio-backlight"))
		return request_gpio(priv, PANELSPEC_LINE_BACKLIGHT_ENABLE, node, "gpios");
	if (!ofnode_device_is_compatible(node, "pwm-backlight"))
		return report(dev_ofnode(dev), "a backlight of this kind", -ENOSYS);
	priv->default_percent = default_percent(node);
	ret = request_supply(priv, PANELSPEC_LINE_BACKLIGHT_SUPPLY, node, "power-supply");
	if (!ret)
		ret = request_gpio(priv, PANELSPEC_LINE_BACKLIGHT_ENABLE, node, "enable-gpios");
	return ret ?: request_pwm(priv, node);
}

/* A line named "LED_bias" is switched by led-bias-supply or led-bias-gpios. */
static int request_further(struct udevice *dev, u32 line)
{
	struct ps_priv *priv = dev_get_priv(dev);
	char name[32], property[sizeof(name) + sizeof("-supply")], *c;
	int ret;

	strlcpy(name, panelspec_line_name(priv->panel, line), sizeof(name));
	for (c = name; *c; c++)
		*c = *c == '_' ? '-' : tolower(*c);
	snprintf(property, sizeof(property), "%s-supply", name);
	ret = request_supply(priv, line, dev_ofnode(dev), property);
	snprintf(property, sizeof(property), "%s-gpios", name);
	return ret ?: request_gpio(priv, line, dev_ofnode(dev), property);
}

int ps_request_lines(struct udevice *dev)
{
	struct ps_priv *priv = dev_get_priv(dev);
	bool enable_goes_with_vcc = true;
	u32 line;
	int i, ret;

	ret = request_supply(priv, PANELSPEC_LINE_VCC, dev_ofnode(dev), "power-supply");
	if (!ret)
		ret = request_backlight(dev);
	for (i = 0; !ret && !panelspec_line_at(priv->panel, i, &line); i++) {
		priv->sequenced |= BIT(line);
		if (line >= PANELSPEC_LINE_FURTHER)
			ret = request_further(dev, line);
		if (!strcasecmp(panelspec_line_name(priv->panel, line), "enable"))
			enable_goes_with_vcc = false;
	}
	if (!ret && enable_goes_with_vcc)
		ret = request_gpio(priv, PANELSPEC_LINE_VCC, dev_ofnode(dev), "enable-gpios");
	return ret;
}

void ps_free_lines(struct udevice *dev)
{
	struct ps_priv *priv = dev_get_priv(dev);
	int line;

	for (line = 0; line < PS_LINE_NUMBERS; line++)
		if (dm_gpio_is_valid(&priv->lines[line].gpio))
			dm_gpio_free(dev, &priv->lines[line].gpio);
}

/* Off is a duty of zero: the output of a PWM that is disabled may float, or be active. */
static int switch_pwm(const struct ps_pwm *pwm, bool on)
{
	int ret = pwm_set_invert(pwm->dev, pwm->channel, pwm->inverted);

	if (ret && (ret != -ENOSYS || pwm->inverted))
		return ret;
	ret = pwm_set_config(pwm->dev, pwm->channel, pwm->period_ns, on ? pwm->duty_ns : 0);
	return ret ?: pwm_set_enable(pwm->dev, pwm->channel, true);
}

static int switch_supply(struct ps_priv *priv, u32 line, bool on)
{
	struct udevice *supply = priv->lines[line].supply;
	u32 start_us, took_us, delay_us;
	int ret;

	if (!supply)
		return 0;
	ret = device_probe(supply);
	if (ret)
		return ret;

	start_us = timer_get_us();
	ret = regulator_set_enable_if_allowed(supply, on);
	/* Where regulators count their users, one that is off already refuses to go off. */
	if (ret)
		return on || regulator_get_enable(supply) ? ret : 0;

	/* The edge came before the regulator's own wait. */
	took_us = timer_get_us() - start_us;
	delay_us = dev_read_u32_default(supply, on ? "startup-delay-us" : "off-on-delay-us", 0);
	panelspec_sequencer_edge(&priv->sequencer, line, on,
				 start_us + took_us - min(delay_us, took_us));
	return 0;
}

static int switch_gpio(struct ps_priv *priv, u32 line, bool on)
{
	struct gpio_desc *gpio = &priv->lines[line].gpio;
	u32 kind = PANELSPEC_KIND_CONTROL;
	bool active;

	if (!dm_gpio_is_valid(gpio))
		return 0;
	/* A reset's GPIO is active while it is asserted, and its "on" is the release. */
	panelspec_line_kind(priv->panel, line, &kind);
	active = kind == PANELSPEC_KIND_RESET ? !on : on;
	return dm_gpio_set_dir_flags(gpio, GPIOD_IS_OUT | (active ? GPIOD_IS_OUT_ACTIVE : 0));
}

s32 ps_switch_line(void *context, u32 line, u32 on)
{
	struct ps_priv *priv = context;
	int ret;

	if (line == PANELSPEC_LINE_BACKLIGHT_PWM)
		return switch_pwm(&priv->pwm, on);
	if (on)
		return switch_supply(priv, line, true) ?: switch_gpio(priv, line, true);
	ret = switch_gpio(priv, line, false);
	return switch_supply(priv, line, false) ?: ret;
}
