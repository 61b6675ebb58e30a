// SPDX-License-Identifier: GPL-2.0+ OR MIT
/*
 * The backlight. Its lines are part of the panel's power sequence, so the panel's driver switches
 * them. The backlight class device only chooses the duty, and whether there is to be any light.
 */

#include <linux/backlight.h>
#include <linux/module.h>
#include <linux/of_platform.h>

#include "panelspec_drv.h"

static int panelspec_set_level(struct panelspec_drm *ctx, u32 level)
{
	u32 duty_ns;
	int ret;

	/* At level 0 the PWM keeps its duty, until the sequence switches it off. */
	if (!ctx->pwm || !level)
		return 0;
	ret = pspec_port_level_duty(&ctx->port, &ctx->levels, level, &duty_ns);
	return ret ?: panelspec_drm_set_duty(ctx, duty_ns);
}

/* Blanking reaches us through DRM, so this ignores the framebuffer's blanking of backlights. */
static int panelspec_update_status(struct backlight_device *backlight)
{
	struct panelspec_drm *ctx = bl_get_data(backlight);
	u32 level = backlight->props.power ? 0 : backlight->props.brightness;
	int ret = panelspec_set_level(ctx, level);

	if (ret)
		return ret;
	if (ctx->light_wanted != !!level) {
		WRITE_ONCE(ctx->light_wanted, !!level);
		schedule_work(&ctx->light_work);
	}
	return 0;
}

static const struct backlight_ops panelspec_backlight_ops = {
	.update_status = panelspec_update_status,
};

/* Gives the level whose duty is nearest to the one that the bootloader left. */
static u32 panelspec_found_level(struct panelspec_drm *ctx)
{
	u32 level, best = 1, best_error = U32_MAX, found_ns, duty_ns;
	struct pwm_state state;

	pwm_get_state(ctx->pwm, &state);
	found_ns = pwm_get_relative_duty_cycle(&state, ctx->port.period_ns);
	for (level = 1; level <= ctx->levels.max_level; level++) {
		u32 error;

		if (pspec_port_level_duty(&ctx->port, &ctx->levels, level, &duty_ns))
			break;
		error = max(duty_ns, found_ns) - min(duty_ns, found_ns);
		if (error < best_error) {
			best = level;
			best_error = error;
		}
	}
	return best;
}

/* Registers the class device. It changes no line, but a lit PWM gets the duty of its level. */
int panelspec_drm_add_backlight(struct panelspec_drm *ctx, bool lit)
{
	struct backlight_properties props = {
		.type = BACKLIGHT_RAW,
		.max_brightness = ctx->levels.max_level,
		.brightness = ctx->levels.default_level,
		.scale = ctx->levels.table ? BACKLIGHT_SCALE_UNKNOWN : BACKLIGHT_SCALE_NON_LINEAR,
	};
	struct backlight_device *backlight;
	int ret;

	if (!ctx->backlight_dev)
		return 0;
	if (lit && ctx->pwm)
		props.brightness = panelspec_found_level(ctx);
	ctx->light_wanted = props.brightness;
	ret = panelspec_set_level(ctx, max(props.brightness, 1));
	if (ret)
		return ret;

	backlight = devm_backlight_device_register(ctx->panel.dev, dev_name(ctx->backlight_dev),
						   ctx->panel.dev, ctx, &panelspec_backlight_ops,
						   &props);
	return PTR_ERR_OR_ZERO(backlight);
}

static int panelspec_get_lines(struct panelspec_drm *ctx, struct device_node *node)
{
	int ret = pspec_port_get_backlight_lines(&ctx->port, node);

	if (ret)
		return ret;
	if (!pspec_node_has(node, "pwms")) {
		ctx->levels.max_level = 1;
		ctx->levels.default_level = 1;
		return 0;
	}
	ret = pspec_port_report(&ctx->port, node, "pwms", panelspec_drm_get_pwm(ctx, node));
	if (ret)
		return ret;

	ret = pspec_port_read_levels(&ctx->port, node, &ctx->levels);
	if (!ret && (!ctx->levels.max_level || ctx->levels.max_level > U16_MAX))
		return dev_err_probe(ctx->panel.dev, -EINVAL,
				     "brightness-levels must make from 2 to 65536 levels\n");
	return ret;
}

static int panelspec_get_own_backlight(struct panelspec_drm *ctx, struct device_node *node)
{
	struct platform_device *pdev = of_find_device_by_node(node);
	struct device *dev = ctx->panel.dev;
	struct device_link *link = NULL;

	/* The link holds a reference to the device for as long as the panel is bound. */
	if (pdev && platform_get_drvdata(pdev))
		link = device_link_add(dev, &pdev->dev, DL_FLAG_AUTOREMOVE_CONSUMER);
	if (pdev)
		put_device(&pdev->dev);
	if (!link)
		return dev_err_probe(dev, -EPROBE_DEFER, "waiting for the backlight\n");

	ctx->backlight_dev = link->supplier;
	return panelspec_get_lines(ctx, node);
}

/* DRM lights a backlight of another kind after the panel's waits, and darkens it before them. */
static int panelspec_get_other_backlight(struct panelspec_drm *ctx)
{
	int ret = drm_panel_of_backlight(&ctx->panel);

	if (ret)
		return dev_err_probe(ctx->panel.dev, ret, "cannot use backlight\n");
	dev_warn(ctx->panel.dev,
		 "backlight is not a \"panelspec,backlight\", so its order and duty are not checked\n");
	return 0;
}

/* Acquires the backlight's lines, and changes none of them. */
int panelspec_drm_get_backlight(struct panelspec_drm *ctx)
{
	struct device_node *node = of_parse_phandle(ctx->panel.dev->of_node, "backlight", 0);
	int ret;

	if (!node)
		return 0;
	if (of_device_is_compatible(node, "panelspec,backlight"))
		ret = panelspec_get_own_backlight(ctx, node);
	else
		ret = panelspec_get_other_backlight(ctx);
	of_node_put(node);
	return ret;
}

/*
 * The node needs a driver of its own, so that the driver core applies its pin states and lets the
 * panel probe. The driver data says only that this has happened.
 */
static int panelspec_backlight_probe(struct platform_device *pdev)
{
	platform_set_drvdata(pdev, pdev);
	return 0;
}

static const struct of_device_id panelspec_backlight_of_match[] = {
	{ .compatible = "panelspec,backlight" },
	{ /* sentinel */ }
};
MODULE_DEVICE_TABLE(of, panelspec_backlight_of_match);

struct platform_driver panelspec_backlight_driver = {
	.probe = panelspec_backlight_probe,
	.driver = {
		.name = "panelspec-backlight",
		.of_match_table = panelspec_backlight_of_match,
		.suppress_bind_attrs = true,
	},
};
