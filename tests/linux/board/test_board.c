// SPDX-License-Identifier: GPL-2.0+ OR MIT
/*
 * The hardware of a test board: GPIOs, regulators and a PWM that log every edge, and the pixel
 * clock and vblank interrupt that mxsfb needs. The registers of mxsfb are plain RAM.
 *
 * It matches no device. A test starts a board by binding this driver to it, and that creates the
 * board's other devices.
 */

#include <linux/clk-provider.h>
#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/io.h>
#include <linux/irq.h>
#include <linux/irqdomain.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/pwm.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/of_regulator.h>
#include <linux/version.h>

#include <drm/drm_connector.h>
#include <drm/drm_device.h>
#include <drm/drm_modes.h>

#define FRAME_MS 16
#define LCDC_CTRL1 0x10
#define CTRL1_FRAME_DONE BIT(9)

static int broken = -1, deferring = -1, slow = -1;
module_param(broken, int, 0644);
MODULE_PARM_DESC(broken, "the line whose regulator fails to switch");
module_param(deferring, int, 0644);
MODULE_PARM_DESC(deferring, "the line whose GPIO defers its consumer's probe");
module_param(slow, int, 0644);
MODULE_PARM_DESC(slow, "the line whose GPIO takes 60 ms to go high");

struct board {
	struct device *dev;
	struct gpio_chip gpio;
	struct pwm_state pwm;
	struct clk_hw clock;
	struct hrtimer frame;
	struct irq_domain *irqs;
	void __iomem *registers;
	u32 driven, high;
	bool asleep;
};

static void record(struct board *board, const char *what, u64 first, u64 second)
{
	dev_notice(board->dev, "%s %llu %llu\n", what, first, second);
	if (board->asleep)
		dev_warn(board->dev, "used while suspended\n");
}

static void drive(struct board *board, unsigned int line, bool high)
{
	if (board->driven & BIT(line) && !!(board->high & BIT(line)) == high)
		return;
	board->driven |= BIT(line);
	board->high = high ? board->high | BIT(line) : board->high & ~BIT(line);
	record(board, "pin", line, high);
}

static int board_gpio_request(struct gpio_chip *chip, unsigned int line)
{
	return line == deferring ? -EPROBE_DEFER : 0;
}

static int board_gpio_direction(struct gpio_chip *chip, unsigned int line)
{
	struct board *board = gpiochip_get_data(chip);

	return board->driven & BIT(line) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

/* A pin that floats reads as high, so a driver must not take it for one that was left on. */
static int board_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	struct board *board = gpiochip_get_data(chip);

	return !!((board->high | ~board->driven) & BIT(line));
}

static int board_gpio_output(struct gpio_chip *chip, unsigned int line, int high)
{
	if (high && line == slow)
		msleep(60);
	drive(gpiochip_get_data(chip), line, high);
	return 0;
}

#if KERNEL_VERSION(6, 17, 0) > LINUX_VERSION_CODE
static void board_gpio_set(struct gpio_chip *chip, unsigned int line, int high)
{
	board_gpio_output(chip, line, high);
}
#else
#define board_gpio_set board_gpio_output
#endif

static int add_gpios(struct board *board)
{
	board->gpio = (struct gpio_chip){
		.label = dev_name(board->dev),
		.parent = board->dev,
		.base = -1,
		.can_sleep = true,
		.request = board_gpio_request,
		.get_direction = board_gpio_direction,
		.direction_output = board_gpio_output,
		.get = board_gpio_get,
		.set = board_gpio_set,
	};
	return devm_gpiochip_add_data(board->dev, &board->gpio, board);
}

static int switch_regulator(struct regulator_dev *rdev, bool on)
{
	if (rdev_get_id(rdev) == broken)
		return -EIO;
	drive(rdev_get_drvdata(rdev), rdev_get_id(rdev), on);
	return 0;
}

static int board_regulator_enable(struct regulator_dev *rdev)
{
	return switch_regulator(rdev, true);
}

static int board_regulator_disable(struct regulator_dev *rdev)
{
	return switch_regulator(rdev, false);
}

static int board_regulator_is_enabled(struct regulator_dev *rdev)
{
	struct board *board = rdev_get_drvdata(rdev);

	return !!(board->high & BIT(rdev_get_id(rdev)));
}

static const struct regulator_ops board_regulator_ops = {
	.enable = board_regulator_enable,
	.disable = board_regulator_disable,
	.is_enabled = board_regulator_is_enabled,
};

/* Each child node is a regulator that can fail, which a regulator-fixed cannot. */
static int add_regulator(struct board *board, struct device_node *node)
{
	struct regulator_desc *desc = devm_kzalloc(board->dev, sizeof(*desc), GFP_KERNEL);
	struct regulator_config config = { .dev = board->dev, .driver_data = board };

	if (!desc)
		return -ENOMEM;
	desc->name = node->name;
	desc->ops = &board_regulator_ops;
	of_property_read_s32(node, "test,line", &desc->id);
	config.of_node = node;
	config.init_data = of_get_regulator_init_data(board->dev, node, desc);
	return PTR_ERR_OR_ZERO(devm_regulator_register(board->dev, desc, &config));
}

#if KERNEL_VERSION(6, 9, 0) > LINUX_VERSION_CODE
#define pwmchip_parent(chip) ((chip)->dev)

static struct pwm_chip *devm_pwmchip_alloc(struct device *dev, unsigned int count, size_t size)
{
	struct pwm_chip chip = { .dev = dev, .npwm = count };

	return devm_kmemdup(dev, &chip, sizeof(chip), GFP_KERNEL) ?: ERR_PTR(-ENOMEM);
}
#endif

static int board_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			   const struct pwm_state *state)
{
	struct board *board = dev_get_drvdata(pwmchip_parent(chip));

	board->pwm = *state;
	/* A period of zero stands for a disabled PWM. */
	record(board, state->polarity == PWM_POLARITY_NORMAL ? "pwm" : "inverted-pwm",
	       state->enabled ? state->duty_cycle : 0, state->enabled ? state->period : 0);
	return 0;
}

static int board_pwm_get_state(struct pwm_chip *chip, struct pwm_device *pwm,
			       struct pwm_state *state)
{
	*state = ((struct board *)dev_get_drvdata(pwmchip_parent(chip)))->pwm;
	return 0;
}

static const struct pwm_ops board_pwm_ops = {
	.apply = board_pwm_apply,
	.get_state = board_pwm_get_state,
};

static int add_pwm(struct board *board)
{
	struct pwm_chip *chip = devm_pwmchip_alloc(board->dev, 1, 0);
	u32 found[2];

	if (IS_ERR(chip))
		return PTR_ERR(chip);
	if (!of_property_read_u32_array(board->dev->of_node, "test,found-pwm", found, 2)) {
		board->pwm.duty_cycle = found[0];
		board->pwm.period = found[1];
		board->pwm.enabled = true;
	}
	chip->ops = &board_pwm_ops;
	return devm_pwmchip_add(board->dev, chip);
}

static enum hrtimer_restart end_frame(struct hrtimer *timer)
{
	struct board *board = container_of(timer, struct board, frame);

	writel(CTRL1_FRAME_DONE, board->registers + LCDC_CTRL1);
	generic_handle_domain_irq(board->irqs, 0);
	hrtimer_forward_now(timer, ms_to_ktime(FRAME_MS));
	return HRTIMER_RESTART;
}

static int board_clock_prepare(struct clk_hw *hw)
{
	struct board *board = container_of(hw, struct board, clock);

	record(board, "clock", clk_hw_get_rate(hw), 1);
	hrtimer_start(&board->frame, ms_to_ktime(FRAME_MS), HRTIMER_MODE_REL);
	return 0;
}

static void board_clock_unprepare(struct clk_hw *hw)
{
	struct board *board = container_of(hw, struct board, clock);

	hrtimer_cancel(&board->frame);
	record(board, "clock", clk_hw_get_rate(hw), 0);
}

static const struct clk_ops board_clock_ops = {
	.prepare = board_clock_prepare,
	.unprepare = board_clock_unprepare,
};

static int board_irq_map(struct irq_domain *domain, unsigned int irq, irq_hw_number_t number)
{
	irq_set_chip_and_handler(irq, &dummy_irq_chip, handle_simple_irq);
	return 0;
}

static const struct irq_domain_ops board_irq_ops = {
	.map = board_irq_map,
	.xlate = irq_domain_xlate_onecell,
};

static int add_video(struct board *board)
{
	struct device *dev = board->dev;
	u32 address;
	int ret = of_property_read_u32(dev->of_node, "test,registers", &address);

	if (ret)
		return ret;
	board->registers = devm_ioremap(dev, address, SZ_4K);
	board->irqs = irq_domain_create_linear(dev_fwnode(dev), 1, &board_irq_ops, board);
	if (!board->registers || !board->irqs)
		return -ENOMEM;
#if KERNEL_VERSION(6, 13, 0) > LINUX_VERSION_CODE
	hrtimer_init(&board->frame, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	board->frame.function = end_frame;
#else
	hrtimer_setup(&board->frame, end_frame, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
#endif
	board->clock.init = CLK_HW_INIT_NO_PARENT(dev_name(dev), &board_clock_ops, 0);
	return devm_clk_hw_register(dev, &board->clock) ?:
	       devm_of_clk_add_hw_provider(dev, of_clk_hw_simple_get, &board->clock);
}

static int board_probe(struct platform_device *pdev)
{
	struct board *board = devm_kzalloc(&pdev->dev, sizeof(*board), GFP_KERNEL);
	struct device_node *node = pdev->dev.of_node, *child;
	int ret;

	if (!board)
		return -ENOMEM;
	board->dev = &pdev->dev;
	platform_set_drvdata(pdev, board);
	/* What a boot loader left behind. */
	of_property_read_u32(node, "test,found-high", &board->high);
	board->driven = board->high;

	ret = add_gpios(board) ?: add_pwm(board) ?: add_video(board);
	for_each_child_of_node(node, child)
		ret = ret ?: add_regulator(board, child);
	return ret ?: of_platform_populate(of_parse_phandle(node, "test,devices", 0), NULL, NULL,
					   NULL);
}

static void describe_connector(struct drm_connector *connector)
{
	struct drm_display_info *info = &connector->display_info;
	struct drm_display_mode *mode;

	list_for_each_entry(mode, &connector->modes, head)
		pr_notice("connector: %d %d %d %d %d %d %d %d %d %u %u %u %u %u %u %d\n",
			  mode->clock, mode->hdisplay, mode->hsync_start, mode->hsync_end,
			  mode->htotal, mode->vdisplay, mode->vsync_start, mode->vsync_end,
			  mode->vtotal, mode->flags, info->width_mm, info->height_mm, info->bpc,
			  info->num_bus_formats ? info->bus_formats[0] : 0, info->bus_flags,
			  info->panel_orientation);
}

static int describe(const char *name, const struct kernel_param *parameter)
{
	struct device *controller = bus_find_device_by_name(&platform_bus_type, NULL, name);
	struct drm_device *drm = controller ? dev_get_drvdata(controller) : NULL;
	struct drm_connector_list_iter connectors;
	struct drm_connector *connector;

	put_device(controller);
	if (!drm)
		return -ENODEV;
	drm_connector_list_iter_begin(drm, &connectors);
	drm_for_each_connector_iter(connector, &connectors)
		describe_connector(connector);
	drm_connector_list_iter_end(&connectors);
	return 0;
}

module_param_call(describe, describe, NULL, NULL, 0200);
MODULE_PARM_DESC(describe, "write a controller's name to log what it knows of its panel");

/* Like several real PWM drivers, this refuses to suspend while it is enabled. */
static int board_suspend(struct device *dev)
{
	struct board *board = dev_get_drvdata(dev);

	board->asleep = !board->pwm.enabled;
	return board->asleep ? 0 : -EBUSY;
}

static int board_resume(struct device *dev)
{
	struct board *board = dev_get_drvdata(dev);

	board->asleep = false;
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(board_pm_ops, board_suspend, board_resume);

static struct platform_driver board_driver = {
	.probe = board_probe,
	.driver = {
		.name = "test-board",
		.pm = pm_sleep_ptr(&board_pm_ops),
	},
};
module_platform_driver(board_driver);

MODULE_DESCRIPTION("A recording board for panel driver tests");
MODULE_LICENSE("Dual MIT/GPL");
