// SPDX-License-Identifier: GPL-2.0+ OR MIT
/*
 * A panel and its backlight, driven within their datasheet.
 *
 * Probing powers the panel up to the moment at which the controller may start its signal, and
 * enable_backlight() says that it has. The panel stays lit for the OS unless it is removed.
 */

#define LOG_CATEGORY UCLASS_PANEL

#include <common.h>

#include <backlight.h>
#include <dm.h>
#include <log.h>
#include <panel.h>
#include <panel_board.h>
#include <time.h>

#include <linux/delay.h>

#include "driver.h"
#include "own/ids.h"

#define BACKLIGHT_LINES GENMASK(PANELSPEC_LINE_BACKLIGHT_PWM, PANELSPEC_LINE_BACKLIGHT_SUPPLY)

typedef const struct panelspec_panel *panel_fn(void);

__weak bool board_panel_is_cold(struct udevice *panel)
{
	return false;
}

__weak int board_panel_stop_signal(struct udevice *panel)
{
	return -ENOSYS;
}

static u32 clock_us(void *context)
{
	return timer_get_us();
}

static void sleep_us(void *context, u32 delay_us)
{
	udelay(delay_us);
}

static panelspec_status run(struct ps_priv *priv, u32 target)
{
	return panelspec_sequencer_run(&priv->sequencer, target, ps_switch_line, clock_us, sleep_us,
				       priv);
}

static int to_errno(struct udevice *dev, panelspec_status status)
{
	struct ps_priv *priv = dev_get_priv(dev);
	const char *what = "power sequence";

	if (!status)
		return 0;
	if (status == PANELSPEC_E_CALLBACK)
		what = panelspec_line_name(priv->panel, priv->sequencer.failed_line);
	else if (status == PANELSPEC_E_LATE || status == PANELSPEC_E_NO_SOLUTION)
		what = panelspec_interval_name(priv->panel, priv->sequencer.broken_interval);
	else if (status == PANELSPEC_E_ASSUMED)
		what = "needs panelspec,allow-assumed";
	log_err("%s: %s: %s\n", dev->name, what, panelspec_status_name(status));
	return -EIO;
}

/* Switches lines outside the sequence, through any failure. */
static int switch_lines(struct ps_priv *priv, u32 mask, bool on)
{
	int i, ret = 0;

	for (i = 0; i < PS_LINE_NUMBERS; i++) {
		u32 line = on ? i : PS_LINE_NUMBERS - 1 - i;

		if (mask & priv->wired & BIT(line))
			ret = ps_switch_line(priv, line, on) ?: ret;
	}
	return ret;
}

/* Backlight lines that the datasheet does not time go on last, and off first. */
static int switch_untimed(struct ps_priv *priv, bool on)
{
	return switch_lines(priv, BACKLIGHT_LINES & ~priv->sequenced, on);
}

static int set_duty(struct ps_priv *priv, int percent)
{
	struct ps_pwm *pwm = &priv->pwm;
	panelspec_status status;

	if (!pwm->dev)
		return 0;
	status = panelspec_pwm_brightness(priv->panel, PANELSPEC_NANOSECOND_HZ, pwm->period_ns,
					  PANELSPEC_CURVE_LINEAR, percent, BACKLIGHT_MAX,
					  &pwm->duty_ns);
	if (status == PANELSPEC_E_NO_PWM || status == PANELSPEC_E_NOT_STATED) {
		/* The PWM goes to the board's own LED driver or inverter. */
		pwm->duty_ns = mult_frac(pwm->period_ns, percent, BACKLIGHT_MAX);
	} else if (status) {
		log_err("%s: a PWM period of %u ns: %s\n", panelspec_panel_name(priv->panel),
			pwm->period_ns, panelspec_status_name(status));
		return -EINVAL;
	}
	return priv->lit ? ps_switch_line(priv, PANELSPEC_LINE_BACKLIGHT_PWM, true) : 0;
}

static int ps_enable_backlight(struct udevice *dev)
{
	struct ps_priv *priv = dev_get_priv(dev);
	int ret;

	if (priv->lit)
		return 0;
	priv->signal_started = true;
	ret = to_errno(dev, run(priv, PANELSPEC_POWER_ON));
	if (!ret)
		ret = switch_untimed(priv, true);
	priv->lit = !ret;
	return ret;
}

static int ps_set_backlight(struct udevice *dev, int percent)
{
	struct ps_priv *priv = dev_get_priv(dev);
	int ret = 0;

	if (percent < BACKLIGHT_DEFAULT || percent > BACKLIGHT_MAX)
		return -EINVAL;
	if (percent == BACKLIGHT_DEFAULT)
		percent = priv->default_percent;
	if (percent > 0)
		ret = set_duty(priv, percent);
	if (ret || !priv->signal_started)
		return ret;
	if (percent > 0)
		return ps_enable_backlight(dev);

	priv->lit = false;
	ret = switch_untimed(priv, false);
	return to_errno(dev, run(priv, PANELSPEC_POWER_DARK)) ?: ret;
}

static int ps_get_display_timing(struct udevice *dev, struct display_timing *timing)
{
	struct ps_priv *priv = dev_get_priv(dev);

	*timing = priv->timing;
	return 0;
}

/* VCC stays on unless the signal is known to be off. */
static int take_down(struct udevice *dev, bool after_reset)
{
	struct ps_priv *priv = dev_get_priv(dev);
	panelspec_status status;
	int ret, stopped;

	priv->lit = false;
	ret = switch_untimed(priv, false);
	status = run(priv, PANELSPEC_POWER_OFF);
	if (status != PANELSPEC_E_SIGNAL)
		ret = to_errno(dev, status) ?: ret;

	stopped = board_panel_stop_signal(dev);
	if (stopped && !(stopped == -ENOSYS && after_reset)) {
		log_err("%s: the signal did not stop (err=%d), so VCC stays on\n", dev->name,
			stopped);
		return stopped;
	}
	priv->signal_started = false;
	panelspec_sequencer_edge(&priv->sequencer, PANELSPEC_LINE_SIGNAL, false, timer_get_us());
	return to_errno(dev, run(priv, PANELSPEC_POWER_OFF)) ?: ret;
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
	u32 controls = 0;
	int line, ret;

	if (priv->wired & ~priv->sequenced & BIT(PANELSPEC_LINE_VCC)) {
		log_err("%s: the spec does not say when to switch vcc\n", dev->name);
		return -EINVAL;
	}
	for (line = 0; line < PS_LINE_NUMBERS; line++) {
		if (!priv->lines[line].supply)
			controls |= BIT(line);
		if (board.lacking_lines & ~BACKLIGHT_LINES & BIT(line))
			log_warning("%s: nothing in the device tree switches %s\n", dev->name,
				    panelspec_line_name(priv->panel, line));
	}
	if (dev_read_bool(dev, "panelspec,allow-assumed"))
		board.flags |= PANELSPEC_BOARD_ALLOW_ASSUMED;

	ret = to_errno(dev, panelspec_sequencer_init(&priv->sequencer, priv->panel, &board, start));
	if (ret)
		return ret;
	/* Even a cold panel's controls are driven off, so that none floats once it has power. */
	ret = cold ? switch_lines(priv, controls, false) : take_down(dev, true);
	return ret ?: to_errno(dev, run(priv, PANELSPEC_POWER_PREPARED));
}

static int ps_probe(struct udevice *dev)
{
	struct ps_priv *priv = dev_get_priv(dev);
	int ret;

	priv->panel = ((panel_fn *)dev_get_driver_data(dev))();
	priv->default_percent = BACKLIGHT_MAX;
	ret = ps_read_timing(dev);
	if (!ret)
		ret = ps_request_lines(dev);
	if (!ret)
		ret = set_duty(priv, priv->default_percent);
	if (!ret)
		ret = prepare(dev);
	if (ret)
		ps_free_lines(dev);
	return ret;
}

static int ps_remove(struct udevice *dev)
{
	int ret = take_down(dev, false);

	if (!ret)
		ps_free_lines(dev);
	return ret;
}

static const struct panel_ops ps_ops = {
	.enable_backlight = ps_enable_backlight,
	.set_backlight = ps_set_backlight,
	.get_display_timing = ps_get_display_timing,
};

#define PANEL(name, limits) { .compatible = (name), .data = (ulong)(limits) },
#define BUILTIN(option, name, limits) CONFIG_IS_ENABLED(option, (PANEL(name, limits)))

/* clang-format off */
static const struct udevice_id ps_ids[] = {
	OWN_PANELS
	BUILTIN(PANELSPEC_G104AGE_L02, "innolux,g104age-l02", panelspec_panel_g104age_l02_limits)
	BUILTIN(PANELSPEC_G104SN03_V0, "auo,g104sn03-v0", panelspec_panel_g104sn03_v0_limits)
	BUILTIN(PANELSPEC_G104X1_L03, "innolux,g104x1-l03", panelspec_panel_g104x1_l03_limits)
	BUILTIN(PANELSPEC_G104XCE_LM1, "innolux,g104xce-lm1", panelspec_panel_g104xce_lm1_limits)
	BUILTIN(PANELSPEC_G104XVN01_0, "auo,g104xvn01.0", panelspec_panel_g104xvn01_0_limits)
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
