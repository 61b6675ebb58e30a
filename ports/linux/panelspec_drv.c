// SPDX-License-Identifier: GPL-2.0+ OR MIT
/*
 * A DRM panel and its backlight, driven within the limits of their datasheet.
 *
 * The limits come from the panelspec library: from a table that is built in, or from one in the
 * device tree. Probing checks the whole tree before it touches a line, as the panel may be lit.
 */

#include <linux/backlight.h>
#include <linux/module.h>
#include <linux/of_device.h>
#include <linux/version.h>

#include "panelspec_drv.h"

#ifdef PANELSPEC_OWN_PANELS
#include "own.h"
#endif

/* The data is the function that gives the set in which to look the compatible up. */
static const struct of_device_id panelspec_of_match[] = {
#ifdef PANELSPEC_OWN_PANELS
#include "own_ids.h"
#endif
	{ .compatible = "auo,g104sn03-v0", .data = panelspec_builtin },
	{ .compatible = "auo,g104xvn01.0", .data = panelspec_builtin },
	{ .compatible = "innolux,g104age-l02", .data = panelspec_builtin },
	{ .compatible = "innolux,g104x1-l03", .data = panelspec_builtin },
	{ .compatible = "innolux,g104xce-lm1", .data = panelspec_builtin },
	{ .compatible = "panelspec,panel" },
	{ /* sentinel */ }
};
MODULE_DEVICE_TABLE(of, panelspec_of_match);

static struct panelspec_drm *panelspec_alloc(struct device *dev)
{
#ifdef devm_drm_panel_alloc
	return devm_drm_panel_alloc(dev, struct panelspec_drm, panel, &panelspec_drm_funcs,
				    DRM_MODE_CONNECTOR_DPI);
#else
	struct panelspec_drm *ctx = devm_kzalloc(dev, sizeof(*ctx), GFP_KERNEL);

	if (!ctx)
		return ERR_PTR(-ENOMEM);
	drm_panel_init(&ctx->panel, dev, &panelspec_drm_funcs, DRM_MODE_CONNECTOR_DPI);
	return ctx;
#endif
}

static int panelspec_find_limits(struct panelspec_drm *ctx)
{
	struct device *dev = ctx->panel.dev;
	const struct of_device_id *id = of_match_device(panelspec_of_match, dev);
	const struct panelspec_set *(*set)(void);

	if (!id)
		return -ENODEV;
	if (!id->data)
		return pspec_port_load_table(&ctx->port, dev->of_node);
	set = id->data;
	return panelspec_find(set(), id->compatible, &ctx->port.panel) ? -ENODEV : 0;
}

static int panelspec_probe(struct platform_device *pdev)
{
	struct panelspec_drm *ctx = panelspec_alloc(&pdev->dev);
	int ret;

	if (IS_ERR(ctx))
		return PTR_ERR(ctx);
	mutex_init(&ctx->power_lock);
	mutex_init(&ctx->pwm_lock);
	platform_set_drvdata(pdev, ctx);

	ret = panelspec_find_limits(ctx);
	if (ret)
		return ret;

	ret = panelspec_drm_read_mode(ctx);
	if (ret)
		return ret;

	ret = pspec_port_get_panel_lines(&ctx->port, pdev->dev.of_node);
	if (ret)
		return ret;

	ret = panelspec_drm_get_backlight(ctx);
	if (ret)
		return ret;

	ret = panelspec_drm_start(ctx);
	if (ret)
		return ret;

	/* An encoder keeps a pointer to its panel without a reference, so refuse to unload. */
	__module_get(THIS_MODULE);
	drm_panel_add(&ctx->panel);
	return 0;
}

/*
 * Normally the display controller has powered the panel down by now. If it has not, its signal may
 * still be running, so only the backlight may go off.
 */
static void panelspec_shutdown(struct platform_device *pdev)
{
	struct panelspec_drm *ctx = platform_get_drvdata(pdev);

	backlight_disable(ctx->panel.backlight);
	panelspec_drm_funcs.disable(&ctx->panel);
}

/* This happens only when the driver of a regulator, a GPIO or the PWM is unbound. */
static void panelspec_remove(struct platform_device *pdev)
{
	struct panelspec_drm *ctx = platform_get_drvdata(pdev);

	drm_panel_remove(&ctx->panel);
	panelspec_shutdown(pdev);
	panelspec_drm_funcs.unprepare(&ctx->panel);
}

static struct platform_driver panelspec_driver = {
	.probe = panelspec_probe,
#if KERNEL_VERSION(6, 11, 0) > LINUX_VERSION_CODE
	.remove_new = panelspec_remove,
#else
	.remove = panelspec_remove,
#endif
	.shutdown = panelspec_shutdown,
	.driver = {
		.name = "panel-panelspec",
		.of_match_table = panelspec_of_match,
		.pm = pm_sleep_ptr(&panelspec_drm_pm_ops),
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
		.suppress_bind_attrs = true,
	},
};

static struct platform_driver *const panelspec_drivers[] = {
	&panelspec_backlight_driver,
	&panelspec_driver,
};

static int __init panelspec_init(void)
{
	return platform_register_drivers(panelspec_drivers, ARRAY_SIZE(panelspec_drivers));
}
module_init(panelspec_init);

static void __exit panelspec_exit(void)
{
	platform_unregister_drivers(panelspec_drivers, ARRAY_SIZE(panelspec_drivers));
}
module_exit(panelspec_exit);

MODULE_DESCRIPTION("DRM driver for panels that are described by a panelspec table");
MODULE_LICENSE("Dual MIT/GPL");
