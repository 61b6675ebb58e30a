// SPDX-License-Identifier: GPL-2.0+ OR MIT
/*
 * A test rig inside U-Boot's sandbox: a clock, a recorder, a display controller, a regulator, and
 * the command "rig STEP...", which prints each edge and each step's result.
 */

#include <common.h>

#include <bootm.h>
#include <command.h>
#include <dm.h>
#include <os.h>
#include <panel.h>
#include <panel_board.h>
#include <pwm.h>
#include <video.h>

#include <asm/gpio.h>
#include <asm/test.h>
#include <dm/device-internal.h>
#include <dm/root.h>
#include <dm/uclass-internal.h>
#include <linux/delay.h>
#include <power/regulator.h>

enum {
	VCC_PIN,
	SUPPLY_PIN,
	ENABLE_PIN,
	SIGNAL_PIN,
	PINS = 8
};

/* The video uclass refers to the logo even in a build without one. */
u8 __splash_u_boot_logo_begin[1];

static struct udevice *gpio, *pwm;
static bool cold, unstoppable;
static u64 now_us;

static void record(void)
{
	static int last_levels[PINS];
	static uint last_duty_ns;
	uint period_ns, duty_ns;
	bool enabled, inverted;
	int pin;

	for (pin = 0; gpio && pin < PINS; pin++) {
		int level = sandbox_gpio_get_value(gpio, pin);

		if (level != last_levels[pin])
			printf("@ %llu gpio %d %d\n", now_us, pin, level);
		last_levels[pin] = level;
	}
	if (!pwm)
		return;
	sandbox_pwm_get_config(pwm, 0, &period_ns, &duty_ns, &enabled, &inverted);
	duty_ns = enabled ? duty_ns : 0;
	if (duty_ns != last_duty_ns)
		printf("@ %llu pwm %u %u %d\n", now_us, duty_ns, period_ns, inverted);
	last_duty_ns = duty_ns;
}

/*
 * The linker puts these in place of the host's clock and sleep. The sandbox's own skipping leaves
 * the host's clock running underneath, so a busy host could make a step late. Time moves nowhere
 * else, so recording here times every edge exactly.
 */
void __wrap_os_usleep(unsigned long delay_us)
{
	record();
	now_us += delay_us;
}

u64 __wrap_os_get_nsec(void)
{
	__wrap_os_usleep(1);
	return now_us * 1000;
}

static int set_pin(int pin, bool level)
{
	sandbox_gpio_set_value(gpio, pin, level);
	udelay(1);
	return 0;
}

/* It calls the panel in the order of one of U-Boot's own controllers. */
static int controller_probe(struct udevice *dev)
{
	const char *order = dev_read_string(dev, "order");
	struct udevice *panel = NULL;
	int ret = 0;

	for (; *order && !ret; order++) {
		if (*order == 'p')
			ret = uclass_first_device_err(UCLASS_PANEL, &panel);
		else if (*order == 's')
			ret = set_pin(SIGNAL_PIN, true);
		else if (*order == 'b')
			ret = panel_enable_backlight(panel);
		else
			mdelay(5);
	}
	return ret;
}

static int controller_remove(struct udevice *dev)
{
	return set_pin(SIGNAL_PIN, false);
}

static const struct udevice_id controller_ids[] = { { .compatible = "test,controller" }, {} };

U_BOOT_DRIVER(test_controller) = {
	.name = "test_controller",
	.id = UCLASS_VIDEO,
	.of_match = controller_ids,
	.probe = controller_probe,
	.remove = controller_remove,
	.flags = DM_FLAG_OS_PREPARE,
};

static int strict_get_enable(struct udevice *dev)
{
	return sandbox_gpio_get_value(gpio, dev_read_u32_default(dev, "pin", 0));
}

/* It refuses an unbalanced call, as Linux's regulators do, and may be stuck as it is. */
static int strict_set_enable(struct udevice *dev, bool on)
{
	if (on == strict_get_enable(dev) || dev_read_bool(dev, "stuck"))
		return -EIO;
	return set_pin(dev_read_u32_default(dev, "pin", 0), on);
}

static const struct dm_regulator_ops strict_ops = {
	.get_enable = strict_get_enable,
	.set_enable = strict_set_enable,
};

static const struct udevice_id strict_ids[] = { { .compatible = "test,strict-regulator" }, {} };

U_BOOT_DRIVER(test_regulator) = {
	.name = "test_regulator",
	.id = UCLASS_REGULATOR,
	.of_match = strict_ids,
	.ops = &strict_ops,
};

bool board_panel_is_cold(struct udevice *panel)
{
	return cold;
}

#ifndef WITH_EXAMPLE_BOARD
int board_panel_stop_signal(struct udevice *panel)
{
	return unstoppable ? -ENOSYS : set_pin(SIGNAL_PIN, false);
}

void board_quiesce_devices(void)
{
}
#endif

static int print_timing(struct udevice *panel)
{
	struct display_timing t;
	int ret = panel_get_display_timing(panel, &t);

	printf("timing %u %u %u %u %u %u %u %u %u %u\n", t.pixelclock.typ, t.hactive.typ,
	       t.hfront_porch.typ, t.hsync_len.typ, t.hback_porch.typ, t.vactive.typ,
	       t.vfront_porch.typ, t.vsync_len.typ, t.vback_porch.typ, t.flags);
	return ret;
}

static int run_step(const char *step)
{
	struct udevice *panel, *controller;

	uclass_find_first_device(UCLASS_PANEL, &panel);
	uclass_find_first_device(UCLASS_VIDEO, &controller);
	if (!strncmp(step, "high=", 5))
		return set_pin(dectoul(step + 5, NULL), true);
	if (!strncmp(step, "level=", 6))
		return panel_set_backlight(panel, simple_strtol(step + 6, NULL, 10));
	if (!strcmp(step, "pwm-running"))
		return pwm_set_config(pwm, 0, 5000000, 2500000) ?: pwm_set_enable(pwm, 0, true);
	if (!strcmp(step, "probe"))
		return device_probe(panel);
	if (!strcmp(step, "boot"))
		return device_probe(controller);
	if (!strcmp(step, "timing"))
		return print_timing(panel);
	if (!strcmp(step, "remove"))
		return device_remove(panel, DM_REMOVE_NORMAL);
	if (!strcmp(step, "remove-controller"))
		return device_remove(controller, DM_REMOVE_NORMAL);

	if (!strcmp(step, "cold") || !strcmp(step, "warm")) {
		cold = !strcmp(step, "cold");
	} else if (!strcmp(step, "unstoppable")) {
		unstoppable = true;
	} else if (!strcmp(step, "os")) {
		/* As Arm's bootm does. */
		board_quiesce_devices();
		dm_remove_devices_flags(DM_REMOVE_ACTIVE_ALL);
	} else if (!strcmp(step, "os-alone")) {
		device_remove(panel, DM_REMOVE_ACTIVE_ALL);
	} else {
		panic("no step %s", step);
	}
	return 0;
}

static int do_rig(struct cmd_tbl *cmd, int flag, int argc, char *const argv[])
{
	if (uclass_get_device_by_name(UCLASS_GPIO, "gpio", &gpio) ||
	    uclass_first_device_err(UCLASS_PWM, &pwm))
		return CMD_RET_FAILURE;
	while (*++argv) {
		int ret = run_step(*argv);

		record();
		printf("= %llu %s %d\n", now_us, *argv, ret);
	}
	/* What the sandbox removes as it exits is no part of a test. */
	os_exit(0);
}

U_BOOT_CMD(rig, CONFIG_SYS_MAXARGS, 0, do_rig, "run the steps of a panel test", "STEP...");
