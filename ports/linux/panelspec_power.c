// SPDX-License-Identifier: GPL-2.0+ OR MIT
/*
 * The power sequence. Each of DRM's four stages is one target of the library's sequencer:
 *
 *   prepare    PANELSPEC_POWER_PREPARED   and then the encoder starts the signal
 *   enable     PANELSPEC_POWER_ON
 *   disable    PANELSPEC_POWER_DARK       and then the encoder stops the signal
 *   unprepare  PANELSPEC_POWER_OFF
 */

#include <linux/backlight.h>
#include <linux/devm-helpers.h>
#include <linux/pm.h>

#include "panelspec_drv.h"

/* An enabled panel stays dark while the brightness is 0, and while the system sleeps. */
static int panelspec_step(struct panelspec_drm *ctx, u32 *wait_us)
{
	bool dark = ctx->suspended || !READ_ONCE(ctx->light_wanted);
	u32 was_held_off = ctx->held_off;
	int ret;

	if (ctx->stage != PANELSPEC_POWER_ON) {
		ctx->held_off = 0;
		return pspec_port_step(&ctx->port, ctx->stage, wait_us);
	}
	if (ctx->can_relight)
		return pspec_port_step(&ctx->port, dark ? PANELSPEC_POWER_DARK : PANELSPEC_POWER_ON,
				       wait_us);

	/* Relighting from DARK needs a power cycle, so hold one line off instead. */
	if (dark)
		ctx->held_off = ctx->first_off;
	ret = pspec_port_step(&ctx->port, PANELSPEC_POWER_ON, wait_us);
	if (ret)
		return ret;
	if (!dark)
		ctx->held_off = 0;
	return dark || was_held_off ? pspec_port_switch(&ctx->port, ctx->first_off, !dark) : 0;
}

static int panelspec_run(struct panelspec_drm *ctx, u32 stage)
{
	u32 wait_us;
	int ret;

	lockdep_assert_held(&ctx->power_lock);
	ctx->stage = stage;
	while ((ret = panelspec_step(ctx, &wait_us)) == PSPEC_PORT_PENDING)
		pspec_host_sleep_us(&ctx->port, wait_us);

	/* After a failure, the sequencer has powered down as far as the signal allows. */
	if (ret && stage == PANELSPEC_POWER_PREPARED)
		ctx->stage = PANELSPEC_POWER_OFF;
	return ret;
}

/* DRM calls us just after the encoder, so now is the latest that its edge can have been. */
static void panelspec_report_signal(struct panelspec_drm *ctx, u32 on)
{
	if (panelspec_sequencer_edge(&ctx->port.sequencer, PANELSPEC_LINE_SIGNAL, on,
				     pspec_host_clock_us(&ctx->port)))
		dev_warn(ctx->panel.dev, "the signal was switched %s out of order\n",
			 on ? "on" : "off");
}

static int panelspec_prepare(struct drm_panel *panel)
{
	struct panelspec_drm *ctx = to_panelspec_drm(panel);
	int ret = 0;

	mutex_lock(&ctx->power_lock);
	/* A panel that the bootloader lit is on already. */
	if (ctx->stage != PANELSPEC_POWER_ON) {
		/* A panel that was found half on has been waiting for this. */
		panelspec_report_signal(ctx, PANELSPEC_SWITCHED_OFF);
		ret = panelspec_run(ctx, PANELSPEC_POWER_PREPARED);
	}
	mutex_unlock(&ctx->power_lock);
	return ret;
}

static int panelspec_enable(struct drm_panel *panel)
{
	struct panelspec_drm *ctx = to_panelspec_drm(panel);
	int ret = -EIO;

	mutex_lock(&ctx->power_lock);
	/* DRM calls this even after prepare has failed. */
	if (ctx->stage != PANELSPEC_POWER_OFF) {
		panelspec_report_signal(ctx, PANELSPEC_SWITCHED_ON);
		ret = panelspec_run(ctx, PANELSPEC_POWER_ON);
		if (ret)
			ctx->stage = PANELSPEC_POWER_DARK;
	}
	mutex_unlock(&ctx->power_lock);
	return ret;
}

/*
 * Failures while powering down are only logged. If we returned one, DRM would take the panel to be
 * still on, and skip the next power-on. The sequencer tries the failed line again before that.
 */
static int panelspec_disable(struct drm_panel *panel)
{
	struct panelspec_drm *ctx = to_panelspec_drm(panel);

	mutex_lock(&ctx->power_lock);
	if (ctx->stage == PANELSPEC_POWER_ON)
		panelspec_run(ctx, PANELSPEC_POWER_DARK);
	mutex_unlock(&ctx->power_lock);
	return 0;
}

static int panelspec_unprepare(struct drm_panel *panel)
{
	struct panelspec_drm *ctx = to_panelspec_drm(panel);

	mutex_lock(&ctx->power_lock);
	if (ctx->stage != PANELSPEC_POWER_OFF) {
		panelspec_report_signal(ctx, PANELSPEC_SWITCHED_OFF);
		panelspec_run(ctx, PANELSPEC_POWER_OFF);
	}
	mutex_unlock(&ctx->power_lock);
	return 0;
}

const struct drm_panel_funcs panelspec_drm_funcs = {
	.prepare = panelspec_prepare,
	.enable = panelspec_enable,
	.disable = panelspec_disable,
	.unprepare = panelspec_unprepare,
	.get_modes = panelspec_drm_get_modes,
	.get_orientation = panelspec_drm_get_orientation,
};

static void panelspec_update_light(struct panelspec_drm *ctx)
{
	if (ctx->stage == PANELSPEC_POWER_ON && panelspec_run(ctx, PANELSPEC_POWER_ON))
		ctx->stage = PANELSPEC_POWER_DARK;
}

static void panelspec_light_work(struct work_struct *work)
{
	struct panelspec_drm *ctx = container_of(work, struct panelspec_drm, light_work);

	mutex_lock(&ctx->power_lock);
	panelspec_update_light(ctx);
	mutex_unlock(&ctx->power_lock);
}

static int panelspec_suspend(struct device *dev)
{
	struct panelspec_drm *ctx = dev_get_drvdata(dev);
	int ret;

	flush_work(&ctx->light_work);
	mutex_lock(&ctx->power_lock);
	/* The panel is still on only if the bootloader lit it, and DRM has not used it since. */
	ctx->suspended = true;
	panelspec_update_light(ctx);
	ret = panelspec_drm_suspend_pwm(ctx);
	if (ret) {
		ctx->suspended = false;
		panelspec_update_light(ctx);
	}
	mutex_unlock(&ctx->power_lock);
	return ret;
}

static int panelspec_resume(struct device *dev)
{
	struct panelspec_drm *ctx = dev_get_drvdata(dev);
	int ret;

	mutex_lock(&ctx->power_lock);
	ctx->suspended = false;
	ret = pspec_port_switch(&ctx->port, PANELSPEC_MASK_BACKLIGHT_PWM, ctx->port.lit);
	panelspec_update_light(ctx);
	mutex_unlock(&ctx->power_lock);
	return ret;
}

DEFINE_SIMPLE_DEV_PM_OPS(panelspec_drm_pm_ops, panelspec_suspend, panelspec_resume);

/*
 * Some datasheets switch a line, such as a reset, both on before the signal starts and off before
 * it stops. Such a panel cannot be lit again from DARK without a full power cycle.
 */
static void panelspec_plan_dimming(struct panelspec_drm *ctx)
{
	struct panelspec_board board = { .flags = PANELSPEC_BOARD_ALLOW_ASSUMED };
	u32 lights = panelspec_drm_wired_lines(ctx) & PSPEC_BACKLIGHT_LINES;
	struct panelspec_step steps[2 * PANELSPEC_MAX_LINES];
	struct panelspec_schedule schedule;
	u32 on = 0, before_signal = 0;
	size_t i, count;

	if (lights & ~ctx->port.sequenced)
		ctx->first_off = BIT(__fls(lights & ~ctx->port.sequenced));
	if (panelspec_power_schedule(ctx->port.panel, &board, &schedule, steps, ARRAY_SIZE(steps),
				     &count))
		return;
	for (i = 0; i < count; i++) {
		u32 mask = BIT(steps[i].line);

		if (mask == PANELSPEC_MASK_SIGNAL && steps[i].on)
			before_signal = on;
		else if (mask == PANELSPEC_MASK_SIGNAL)
			ctx->can_relight = !(before_signal & ~on);
		else if (!steps[i].on && !ctx->first_off)
			ctx->first_off = mask & lights;
		on ^= mask;
	}
}

/**
 * panelspec_drm_start() - Take charge of a panel whose lines have all been acquired
 * @ctx: The panel
 *
 * If every line is on, the bootloader has lit the panel, and it stays lit. Otherwise we cannot
 * know its history, so it is powered down, and its off time is waited before the next power-on.
 *
 * Return: 0, or a negative error number. After an error, no line has changed.
 */
int panelspec_drm_start(struct panelspec_drm *ctx)
{
	struct device *dev = ctx->panel.dev;
	u32 partly_on, on = panelspec_drm_find_lines(ctx, &partly_on);
	bool lit = on && on == panelspec_drm_wired_lines(ctx);
	int ret;

	if (ctx->panel.backlight && backlight_is_blank(ctx->panel.backlight))
		lit = false;
	ret = pspec_port_start(&ctx->port, dev->of_node,
			       lit ? PANELSPEC_START_LIT : PANELSPEC_START_UNKNOWN, 0);
	if (ret)
		return ret;
	if (!(ctx->port.sequenced & PANELSPEC_MASK_SIGNAL))
		return dev_err_probe(dev, -EINVAL, "the spec does not time the signal\n");
	panelspec_plan_dimming(ctx);

	ctx->light_wanted = true;
	ret = devm_work_autocancel(dev, &ctx->light_work, panelspec_light_work);
	if (ret)
		return ret;

	ret = panelspec_drm_add_backlight(ctx, lit);
	if (ret)
		return ret;

	mutex_lock(&ctx->power_lock);
	panelspec_drm_hold_supplies(ctx);
	if (lit) {
		dev_info(dev, "taking over a lit panel\n");
		panelspec_run(ctx, PANELSPEC_POWER_ON);
	} else if (partly_on & ~PSPEC_BACKLIGHT_LINES) {
		/* The signal may be running, so the rest must wait for prepare. */
		dev_info(dev, "the panel is half on, and will be power cycled\n");
		panelspec_run(ctx, PANELSPEC_POWER_DARK);
	} else {
		panelspec_report_signal(ctx, PANELSPEC_SWITCHED_OFF);
		panelspec_run(ctx, PANELSPEC_POWER_OFF);
	}
	mutex_unlock(&ctx->power_lock);
	return 0;
}
