// SPDX-License-Identifier: GPL-2.0+ OR MIT
/*
 * A panel and its backlight, driven within their datasheet.
 *
 * Probing powers the panel up to the moment at which the controller may start its signal, and
 * enable_backlight() says that it has. The panel stays lit for the OS unless it is removed.
 *
 * The backlight's node is read here and its device is never probed, because pwm_backlight has its
 * own order and delays. Nothing is driven until its turn comes, as the panel may still be lit.
 */

#define LOG_CATEGORY UCLASS_PANEL

#include <common.h>

#include <backlight.h>
#include <dm.h>
#include <log.h>
#include <panel.h>
#include <panel_board.h>
#include <pwm.h>
#include <time.h>

#include <asm/gpio.h>
#include <dm/device-internal.h>
#include <dm/uclass-internal.h>
#include <dt-bindings/pwm/pwm.h>
#include <linux/ctype.h>
#include <linux/delay.h>
#include <panelspec/panelspec.h>
#include <power/regulator.h>

#include "own/ids.h"

#define LINES (PANELSPEC_LINE_FURTHER + PANELSPEC_MAX_LINES)
#define BACKLIGHT_LINES GENMASK(PANELSPEC_LINE_BACKLIGHT_PWM, PANELSPEC_LINE_BACKLIGHT_SUPPLY)

typedef const struct panelspec_panel *panel_fn(void);

struct ps_priv {
	const struct panelspec_panel *panel;
	struct panelspec_sequencer sequencer;
	struct display_timing timing;
	struct udevice *supplies[LINES], *pwm;
	struct gpio_desc gpios[LINES];
	u32 channel, period_ns, duty_ns;
	u32 wired;     /* the mask of lines that the board can switch */
	u32 sequenced; /* the mask of lines in the datasheet's power sequence */
	int default_percent;
	bool inverted, signal_started, lit;
};

__weak bool board_panel_is_cold(struct udevice *panel)
{
	return false;
}

__weak int board_panel_stop_signal(struct udevice *panel)
{
	return -ENOSYS;
}

/* Off is a duty of zero: the output of a PWM that is disabled may float, or be active. */
static int switch_pwm(struct ps_priv *priv, bool on)
{
	int ret = pwm_set_invert(priv->pwm, priv->channel, priv->inverted);

	if (ret && (ret != -ENOSYS || priv->inverted))
		return ret;
	ret = pwm_set_config(priv->pwm, priv->channel, priv->period_ns, on ? priv->duty_ns : 0);
	return ret ?: pwm_set_enable(priv->pwm, priv->channel, true);
}

static int switch_supply(struct ps_priv *priv, u32 line, bool on)
{
	struct udevice *supply = priv->supplies[line];
	u32 start_us, now_us, delay_us;
	int ret = supply ? device_probe(supply) : 0;

	/* Where regulators count their users, one that is off already refuses to go off. */
	if (!supply || ret || (!on && !regulator_get_enable(supply)))
		return ret;
	delay_us = dev_read_u32_default(supply, on ? "startup-delay-us" : "off-on-delay-us", 0);
	if (!on && !delay_us)
		delay_us = dev_read_u32_default(supply, "u-boot,off-on-delay-us", 0);
	start_us = timer_get_us();
	ret = regulator_set_enable_if_allowed(supply, on);
	now_us = timer_get_us();
	/* The edge came before the regulator's own wait. */
	if (!ret)
		panelspec_sequencer_edge(&priv->sequencer, line, on,
					 now_us - min(delay_us, now_us - start_us));
	return ret;
}

static int switch_gpio(struct ps_priv *priv, u32 line, bool on)
{
	u32 kind = PANELSPEC_KIND_CONTROL;

	if (!dm_gpio_is_valid(&priv->gpios[line]))
		return 0;
	/* A reset's GPIO is active while it is asserted, and its "on" is the release. */
	panelspec_line_kind(priv->panel, line, &kind);
	on ^= kind == PANELSPEC_KIND_RESET;
	return dm_gpio_set_dir_flags(&priv->gpios[line],
				     GPIOD_IS_OUT | (on ? GPIOD_IS_OUT_ACTIVE : 0));
}

static s32 switch_line(void *priv, u32 line, u32 on)
{
	int ret;

	if (line == PANELSPEC_LINE_BACKLIGHT_PWM)
		return switch_pwm(priv, on);
	if (on)
		return switch_supply(priv, line, true) ?: switch_gpio(priv, line, true);
	ret = switch_gpio(priv, line, false);
	return switch_supply(priv, line, false) ?: ret;
}

/* Switches lines outside the sequence. Going off, it goes on through any failure. */
static int switch_lines(struct ps_priv *priv, u32 mask, bool on)
{
	int i, ret = 0;

	for (i = 0; i < LINES && !(on && ret); i++) {
		u32 line = on ? i : LINES - 1 - i;

		if (mask & priv->wired & BIT(line))
			ret = switch_line(priv, line, on) ?: ret;
	}
	return ret;
}

static u32 clock_us(void *priv)
{
	return timer_get_us();
}

static void sleep_us(void *priv, u32 delay_us)
{
	udelay(delay_us);
}

static int to_errno(struct ps_priv *priv, panelspec_status status)
{
	const char *what = "power sequence";

	if (!status)
		return 0;
	if (status == PANELSPEC_E_CALLBACK)
		what = panelspec_line_name(priv->panel, priv->sequencer.failed_line);
	else if (status == PANELSPEC_E_LATE || status == PANELSPEC_E_NO_SOLUTION)
		what = panelspec_interval_name(priv->panel, priv->sequencer.broken_interval);
	else if (status == PANELSPEC_E_ASSUMED)
		what = "needs panelspec,allow-assumed";
	log_err("panel: %s: %s\n", what, panelspec_status_name(status));
	return -EIO;
}

/* Backlight lines that the datasheet does not time go on last, and off first. */
static int go(struct ps_priv *priv, u32 target)
{
	u32 untimed = BACKLIGHT_LINES & ~priv->sequenced;
	bool on = target == PANELSPEC_POWER_ON, up = on || target == PANELSPEC_POWER_PREPARED;
	int ret = up ? 0 : switch_lines(priv, untimed, false);
	panelspec_status status = panelspec_sequencer_run(&priv->sequencer, target, switch_line,
							  clock_us, sleep_us, priv);

	/* The way down halts where the signal must stop, and take_down() sees to that. */
	if (up || status != PANELSPEC_E_SIGNAL)
		ret = to_errno(priv, status) ?: ret;
	if (on && !ret)
		ret = switch_lines(priv, untimed, true);
	priv->lit = on && !ret;
	return ret;
}

/* VCC stays on unless the signal is known to be off. From DARK, the panel can be lit again. */
static int take_down(struct udevice *dev, bool after_reset)
{
	struct ps_priv *priv = dev_get_priv(dev);
	int ret = go(priv, priv->signal_started ? PANELSPEC_POWER_DARK : PANELSPEC_POWER_OFF);
	int stop = board_panel_stop_signal(dev);

	if (stop && !(stop == -ENOSYS && after_reset)) {
		log_err("panel: the signal did not stop (err=%d), so VCC stays on\n", stop);
		return stop;
	}
	priv->signal_started = false;
	panelspec_sequencer_edge(&priv->sequencer, PANELSPEC_LINE_SIGNAL, false, timer_get_us());
	return go(priv, PANELSPEC_POWER_OFF) ?: ret;
}

static int set_duty(struct ps_priv *priv, int percent)
{
	panelspec_status status;

	if (!priv->pwm)
		return 0;
	status = panelspec_pwm_brightness(priv->panel, PANELSPEC_NANOSECOND_HZ, priv->period_ns,
					  PANELSPEC_CURVE_LINEAR, percent, BACKLIGHT_MAX,
					  &priv->duty_ns);
	if (status == PANELSPEC_E_NO_PWM || status == PANELSPEC_E_NOT_STATED) {
		/* The PWM goes to the board's own LED driver or inverter. */
		priv->duty_ns = mult_frac(priv->period_ns, percent, BACKLIGHT_MAX);
	} else if (status) {
		log_err("panel: a PWM period of %u ns: %s\n", priv->period_ns,
			panelspec_status_name(status));
		return -EINVAL;
	}
	return priv->lit ? switch_pwm(priv, true) : 0;
}

static int ps_enable_backlight(struct udevice *dev)
{
	struct ps_priv *priv = dev_get_priv(dev);

	priv->signal_started = true;
	return priv->lit ? 0 : go(priv, PANELSPEC_POWER_ON);
}

static int ps_set_backlight(struct udevice *dev, int percent)
{
	struct ps_priv *priv = dev_get_priv(dev);
	int ret;

	if (percent < BACKLIGHT_DEFAULT || percent > BACKLIGHT_MAX)
		return -EINVAL;
	if (percent == BACKLIGHT_DEFAULT)
		percent = priv->default_percent;
	if (percent <= 0)
		return priv->signal_started ? go(priv, PANELSPEC_POWER_DARK) : 0;
	ret = set_duty(priv, percent);
	return ret || !priv->signal_started ? ret : ps_enable_backlight(dev);
}

static int ps_get_display_timing(struct udevice *dev, struct display_timing *timing)
{
	struct ps_priv *priv = dev_get_priv(dev);

	*timing = priv->timing;
	return 0;
}

static int report(ofnode node, const char *property, int ret)
{
	if (ret)
		log_err("%s: cannot use %s (err=%d)\n", ofnode_get_name(node), property, ret);
	return ret;
}

/* A supply that cannot be switched, or that an earlier line has, is one that the board lacks. */
static int request_supply(struct ps_priv *priv, u32 line, ofnode node, const char *property)
{
	struct udevice *supply;
	u32 phandle;
	int i;

	if (ofnode_read_u32(node, property, &phandle))
		return 0;
	/* Not probed yet: that would drive a fixed regulator's GPIO. */
	if (uclass_find_device_by_ofnode(UCLASS_REGULATOR, ofnode_get_by_phandle(phandle), &supply))
		return report(node, property, -ENODEV);
	if (dev_read_bool(supply, "regulator-always-on") ||
	    (device_is_compatible(supply, "regulator-fixed") && !dev_read_bool(supply, "gpio")))
		return report(node, property,
			      device_probe(supply)
				      ?: regulator_set_enable_if_allowed(supply, true));
	for (i = 0; i < LINES; i++)
		if (priv->supplies[i] == supply)
			return 0;
	if (dev_read_bool(supply, "regulator-boot-on"))
		log_warning("%s: regulator-boot-on switches it out of turn\n", supply->name);
	priv->supplies[line] = supply;
	priv->wired |= BIT(line);
	return 0;
}

static int request_gpio(struct ps_priv *priv, u32 line, ofnode node, const char *property)
{
	if (!ofnode_read_bool(node, property))
		return 0;
	priv->wired |= BIT(line);
	return report(node, property,
		      gpio_request_by_name_nodev(node, property, 0, &priv->gpios[line], 0));
}

/* A further line named "LED_bias" is switched by led-bias-supply or led-bias-gpios. */
static int request_lines(struct ps_priv *priv, ofnode node)
{
	int i, ret = request_supply(priv, PANELSPEC_LINE_VCC, node, "power-supply");
	u32 line, enable_line = PANELSPEC_LINE_VCC;
	char name[32], property[sizeof(name) + sizeof("-supply")], *c;

	for (i = 0; !ret && !panelspec_line_at(priv->panel, i, &line); i++) {
		priv->sequenced |= BIT(line);
		if (line < PANELSPEC_LINE_FURTHER)
			continue;
		strlcpy(name, panelspec_line_name(priv->panel, line), sizeof(name));
		for (c = name; *c; c++)
			*c = *c == '_' ? '-' : tolower(*c);
		snprintf(property, sizeof(property), "%s-supply", name);
		ret = request_supply(priv, line, node, property);
		snprintf(property, sizeof(property), "%s-gpios", name);
		if (!strcmp(name, "enable"))
			enable_line = line;
		else
			ret = ret ?: request_gpio(priv, line, node, property);
	}
	return ret ?: request_gpio(priv, enable_line, node, "enable-gpios");
}

static int request_pwm(struct ps_priv *priv, ofnode node)
{
	int last = ofnode_read_size(node, "brightness-levels") / (int)sizeof(u32) - 1;
	struct ofnode_phandle_args args;
	u32 index, level, most;
	int ret = ofnode_parse_phandle_with_args(node, "pwms", "#pwm-cells", 0, 0, &args);

	if (ret || args.args_count < 2 || !args.args[1])
		return ret ?: -EINVAL;
	priv->channel = args.args[0];
	priv->period_ns = args.args[1];
	priv->inverted = args.args_count > 2 && args.args[2] & PWM_POLARITY_INVERTED;
	priv->wired |= BIT(PANELSPEC_LINE_BACKLIGHT_PWM);
	if (!ofnode_read_u32(node, "default-brightness-level", &index) &&
	    !ofnode_read_u32_index(node, "brightness-levels", index, &level) &&
	    !ofnode_read_u32_index(node, "brightness-levels", last, &most) && level < most)
		priv->default_percent = max(level * BACKLIGHT_MAX / most, 1U);
	return uclass_get_device_by_ofnode(UCLASS_PWM, args.node, &priv->pwm);
}

static int request_backlight(struct ps_priv *priv, ofnode panel)
{
	ofnode node;
	u32 phandle;
	int ret;

	priv->default_percent = BACKLIGHT_MAX;
	if (ofnode_read_u32(panel, "backlight", &phandle))
		return 0;
	node = ofnode_get_by_phandle(phandle);
	if (ofnode_valid(node) && ofnode_device_is_compatible(node, "gpio-backlight"))
		return request_gpio(priv, PANELSPEC_LINE_BACKLIGHT_ENABLE, node, "gpios");
	if (!ofnode_valid(node) || !ofnode_device_is_compatible(node, "pwm-backlight"))
		return report(panel, "a backlight of this kind", -ENOSYS);
	ret = request_supply(priv, PANELSPEC_LINE_BACKLIGHT_SUPPLY, node, "power-supply");
	ret = ret ?: request_gpio(priv, PANELSPEC_LINE_BACKLIGHT_ENABLE, node, "enable-gpios");
	if (!ret && ofnode_read_bool(node, "pwms"))
		ret = report(node, "pwms", request_pwm(priv, node));
	return ret ?: set_duty(priv, priv->default_percent);
}

#define FIGURE(name, field, entry) \
	{ \
		name, offsetof(struct panelspec_mode, field), \
			offsetof(struct display_timing, entry) \
	}

static const struct {
	const char *property;
	u8 in_mode, in_timing;
} figures[] = {
	FIGURE("clock-frequency", clock_hz, pixelclock),
	FIGURE("hactive", hactive, hactive),
	FIGURE("hfront-porch", hfront_porch, hfront_porch),
	FIGURE("hsync-len", hsync_len, hsync_len),
	FIGURE("hback-porch", hback_porch, hback_porch),
	FIGURE("vactive", vactive, vactive),
	FIGURE("vfront-porch", vfront_porch, vfront_porch),
	FIGURE("vsync-len", vsync_len, vsync_len),
	FIGURE("vback-porch", vback_porch, vback_porch),
};

/* A panel samples on the edge opposite to that on which the data is driven. */
static const struct {
	const char *property;
	u16 if_0, if_1;
} polarities[] = {
	{ "hsync-active", PANELSPEC_MODE_HSYNC_LOW, PANELSPEC_MODE_HSYNC_HIGH },
	{ "vsync-active", PANELSPEC_MODE_VSYNC_LOW, PANELSPEC_MODE_VSYNC_HIGH },
	{ "de-active", PANELSPEC_MODE_DE_LOW, PANELSPEC_MODE_DE_HIGH },
	{ "pixelclk-active", PANELSPEC_MODE_SAMPLE_RISING, PANELSPEC_MODE_SAMPLE_FALLING },
};

/* U-Boot 2023.01 has no reader for a panel-timing node. */
static int read_mode(ofnode node, struct panelspec_mode *mode)
{
	u32 level;
	int i;

	for (i = 0; i < ARRAY_SIZE(figures); i++) {
		int size = ofnode_read_size(node, figures[i].property);

		if (size != sizeof(u32) && size != 3 * sizeof(u32))
			return report(node, figures[i].property, -EINVAL);
		ofnode_read_u32_index(node, figures[i].property, size / sizeof(u32) / 2,
				      (void *)mode + figures[i].in_mode);
	}
	for (i = 0; i < ARRAY_SIZE(polarities); i++) {
		if (ofnode_read_u32(node, polarities[i].property, &level))
			continue;
		mode->flags &= ~(polarities[i].if_0 | polarities[i].if_1);
		mode->flags |= level ? polarities[i].if_1 : polarities[i].if_0;
	}
	if (ofnode_read_bool(node, "interlaced"))
		mode->flags |= PANELSPEC_MODE_INTERLACED;
	if (ofnode_read_bool(node, "doublescan") || ofnode_read_bool(node, "doubleclk"))
		mode->flags |= PANELSPEC_MODE_DOUBLED;
	return 0;
}

/* The tree's timing if it is legal, or with none the typical mode. */
static int read_timing(struct ps_priv *priv, ofnode panel)
{
	u32 hv = ofnode_read_bool(panel, "panelspec,hv-mode") ? PANELSPEC_MODE_HV : 0;
	ofnode list = ofnode_find_subnode(panel, "display-timings");
	ofnode node = ofnode_find_subnode(panel, "panel-timing");
	struct panelspec_mode mode = {};
	panelspec_status status = panelspec_mode_typical(priv->panel, hv, &mode);
	size_t breaches = 0;
	int i;

	panelspec_mode_polarities(priv->panel, hv, &mode.flags);
	mode.flags |= hv;
	/* The first, as that is the one which U-Boot's controllers read for themselves. */
	if (ofnode_valid(list))
		node = ofnode_first_subnode(list);
	if (ofnode_valid(node)) {
		if (read_mode(node, &mode))
			return -EINVAL;
		status = panelspec_mode_check(priv->panel, &mode, NULL, 0, &breaches);
	}
	if (breaches)
		log_warning("panel: %s breaks the datasheet's %s; see 'panelspec check'\n",
			    ofnode_get_name(node), status ? "limits" : "advice");
	else if (status)
		log_err("panel: no timing: %s\n", panelspec_status_name(status));

	for (i = 0; i < ARRAY_SIZE(figures); i++) {
		u32 *figure = (void *)&mode + figures[i].in_mode;
		struct timing_entry *entry = (void *)&priv->timing + figures[i].in_timing;

		*entry = (struct timing_entry){ *figure, *figure, *figure };
	}
	/* The eight polarities are in U-Boot's order. */
	priv->timing.flags = (mode.flags & PANELSPEC_MODE_POLARITIES) / PANELSPEC_MODE_HSYNC_LOW;
	return status ? -EINVAL : 0;
}

static int prepare(struct udevice *dev)
{
	struct ps_priv *priv = dev_get_priv(dev);
	struct panelspec_board board = {
		.flags = PANELSPEC_BOARD_EXTERNAL_SIGNAL,
		.lacking_lines = priv->sequenced & ~priv->wired & ~BIT(PANELSPEC_LINE_SIGNAL),
		.margin_us = DIV_ROUND_UP(1000000, get_tbclk()),
	};
	bool cold = board_panel_is_cold(dev);
	u32 start = cold ? PANELSPEC_START_COLD : PANELSPEC_START_UNKNOWN;
	int line, ret;

	if (priv->wired & ~priv->sequenced & BIT(PANELSPEC_LINE_VCC)) {
		log_err("panel: the spec does not say when to switch vcc\n");
		return -EINVAL;
	}
	for (line = 0; line < LINES; line++)
		if (board.lacking_lines & ~BACKLIGHT_LINES & BIT(line))
			log_warning("panel: nothing in the device tree switches %s\n",
				    panelspec_line_name(priv->panel, line));
	if (dev_read_bool(dev, "panelspec,allow-assumed"))
		board.flags |= PANELSPEC_BOARD_ALLOW_ASSUMED;

	ret = to_errno(priv,
		       panelspec_sequencer_init(&priv->sequencer, priv->panel, &board, start));
	/* Even a cold panel's lines are driven off, so that none floats once it has power. */
	if (!ret)
		ret = cold ? switch_lines(priv, priv->wired, false) : take_down(dev, true);
	return ret ?: go(priv, PANELSPEC_POWER_PREPARED);
}

static void free_gpios(struct udevice *dev)
{
	struct ps_priv *priv = dev_get_priv(dev);
	int line;

	for (line = 0; line < LINES; line++)
		if (dm_gpio_is_valid(&priv->gpios[line]))
			dm_gpio_free(dev, &priv->gpios[line]);
}

static int ps_probe(struct udevice *dev)
{
	struct ps_priv *priv = dev_get_priv(dev);
	int ret;

	priv->panel = ((panel_fn *)dev_get_driver_data(dev))();
	ret = read_timing(priv, dev_ofnode(dev));
	ret = ret ?: request_lines(priv, dev_ofnode(dev));
	ret = ret ?: request_backlight(priv, dev_ofnode(dev));
	ret = ret ?: prepare(dev);
	if (ret)
		free_gpios(dev);
	return ret;
}

static int ps_remove(struct udevice *dev)
{
	int ret = take_down(dev, false);

	if (!ret)
		free_gpios(dev);
	return ret;
}

static const struct panel_ops ps_ops = {
	.enable_backlight = ps_enable_backlight,
	.set_backlight = ps_set_backlight,
	.get_display_timing = ps_get_display_timing,
};

#define PANEL(name, limits) { .compatible = (name), .data = (ulong)(limits) },

/* clang-format off */
static const struct udevice_id ps_ids[] = {
	OWN_PANELS
	CONFIG_IS_ENABLED(PANELSPEC_G104AGE_L02,
			  (PANEL("innolux,g104age-l02", panelspec_panel_g104age_l02_limits)))
	CONFIG_IS_ENABLED(PANELSPEC_G104SN03_V0,
			  (PANEL("auo,g104sn03-v0", panelspec_panel_g104sn03_v0_limits)))
	CONFIG_IS_ENABLED(PANELSPEC_G104X1_L03,
			  (PANEL("innolux,g104x1-l03", panelspec_panel_g104x1_l03_limits)))
	CONFIG_IS_ENABLED(PANELSPEC_G104XCE_LM1,
			  (PANEL("innolux,g104xce-lm1", panelspec_panel_g104xce_lm1_limits)))
	CONFIG_IS_ENABLED(PANELSPEC_G104XVN01_0,
			  (PANEL("auo,g104xvn01.0", panelspec_panel_g104xvn01_0_limits)))
	{ }
};

/* clang-format on */
U_BOOT_DRIVER(panelspec) = {
	.name = "panelspec",
	.id = UCLASS_PANEL,
	.of_match = ps_ids,
	.ops = &ps_ops,
	.probe = ps_probe,
	.remove = ps_remove,
	.priv_auto = sizeof(struct ps_priv),
};
