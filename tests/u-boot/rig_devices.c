// SPDX-License-Identifier: GPL-2.0+ OR MIT
/* Stand-ins for a board's clock and devices. Each change of a pin is printed with its time. */

#include "rig.h"

#include <i2c.h>
#include <panel.h>
#include <pwm.h>
#include <video.h>

#include <asm/gpio.h>
#include <dm/pinctrl.h>
#include <linux/delay.h>
#include <power/regulator.h>

/* The video uclass refers to the logo even in a build without one. */
u8 __splash_u_boot_logo_begin[1];

u64 rig_now_us;
ulong rig_tick_us = 1;
int rig_requested_gpios;

static char pins[PINS + 1] = "zzzzzzzz";
static bool muxed;

/*
 * The linker puts these in place of the real clock and sleep, so a busy host makes no step late.
 * Reading the clock takes 1 us. A sleep ends at a tick, as one that polls a coarse timer does.
 */
u64 __wrap_os_get_nsec(void)
{
	return ++rig_now_us * 1000;
}

ulong __wrap_timer_get_us(void)
{
	return ++rig_now_us / rig_tick_us * rig_tick_us;
}

ulong __wrap_get_tbclk(void)
{
	return 1000000 / rig_tick_us;
}

void __wrap_os_usleep(unsigned long delay_us)
{
	rig_now_us = max(rig_now_us, (rig_now_us + delay_us) / rig_tick_us * rig_tick_us);
}

void rig_set_pin(uint pin, char state)
{
	if (pins[pin] != state)
		printf("@ %llu gpio %u %c\n", rig_now_us, pin, state);
	pins[pin] = state;
}

static int rig_gpio_request(struct udevice *dev, uint pin, const char *label)
{
	rig_requested_gpios++;
	return 0;
}

static int rig_gpio_free(struct udevice *dev, uint pin)
{
	rig_requested_gpios--;
	return 0;
}

static int rig_gpio_get_value(struct udevice *dev, uint pin)
{
	return pins[pin] == '1';
}

static int rig_gpio_get_function(struct udevice *dev, uint pin)
{
	return pins[pin] == 'z' ? GPIOF_INPUT : GPIOF_OUTPUT;
}

/* With "needs-mux", the backlight's enable pin floats until its pin configuration is applied. */
static int rig_gpio_set_flags(struct udevice *dev, uint pin, ulong flags)
{
	if (pin == ENABLE_PIN && !muxed && dev_read_bool(dev, "needs-mux"))
		return 0;
	if (flags & GPIOD_IS_OUT)
		rig_set_pin(pin, flags & GPIOD_IS_OUT_ACTIVE ? '1' : '0');
	else if (flags & GPIOD_IS_IN)
		rig_set_pin(pin, 'z');
	return 0;
}

static int rig_gpio_probe(struct udevice *dev)
{
	struct gpio_dev_priv *priv = dev_get_uclass_priv(dev);

	priv->gpio_count = PINS;
	priv->bank_name = dev->name;
	return 0;
}

static const struct dm_gpio_ops rig_gpio_ops = {
	.request = rig_gpio_request,
	.rfree = rig_gpio_free,
	.get_value = rig_gpio_get_value,
	.get_function = rig_gpio_get_function,
	.set_flags = rig_gpio_set_flags,
};

static int rig_pinctrl_set_state(struct udevice *dev, struct udevice *config)
{
	muxed = true;
	return 0;
}

static const struct pinctrl_ops rig_pinctrl_ops = {
	.set_state = rig_pinctrl_set_state,
};

static struct {
	uint period_ns, duty_ns;
	bool enabled, inverted;
} pwm;

/* A disabled PWM's output floats. */
static int print_pwm(void)
{
	printf("@ %llu pwm %c %u %u %d\n", rig_now_us, pwm.enabled ? '0' + !!pwm.duty_ns : 'z',
	       pwm.duty_ns, pwm.period_ns, pwm.inverted);
	return 0;
}

static int rig_pwm_set_config(struct udevice *dev, uint channel, uint period_ns, uint duty_ns)
{
	pwm.period_ns = period_ns;
	pwm.duty_ns = duty_ns;
	return print_pwm();
}

static int rig_pwm_set_enable(struct udevice *dev, uint channel, bool enable)
{
	pwm.enabled = enable;
	return print_pwm();
}

static int rig_pwm_set_invert(struct udevice *dev, uint channel, bool inverted)
{
	pwm.inverted = inverted;
	return 0;
}

static const struct pwm_ops rig_pwm_ops = {
	.set_config = rig_pwm_set_config,
	.set_enable = rig_pwm_set_enable,
	.set_invert = rig_pwm_set_invert,
};

/* It calls the panel in the order that its node gives, which sandbox.py explains. */
static int controller_probe(struct udevice *dev)
{
	const char *order = dev_read_string(dev, "order");
	struct udevice *panel = NULL;
	int ret = 0;

	for (; *order && !ret; order++) {
		if (*order == 'p')
			ret = uclass_first_device_err(UCLASS_PANEL, &panel);
		else if (*order == 's')
			rig_set_pin(SIGNAL_PIN, '1');
		else if (*order == 'b')
			ret = panel_enable_backlight(panel);
		else if (*order == 'l')
			ret = panel_set_backlight(panel, 50);
		else if (*order == 'f')
			ret = -ENODEV;
		else if (*order == ',')
			rig_now_us += 700;
		else
			mdelay(5);
	}
	return ret;
}

static int controller_remove(struct udevice *dev)
{
	rig_set_pin(SIGNAL_PIN, '0');
	return 0;
}

static int strict_get_enable(struct udevice *dev)
{
	return pins[dev_read_u32_default(dev, "pin", 0)] == '1';
}

/* Like a PMIC's, it keeps its state when probed. It refuses an unbalanced call, and may be stuck.
 */
static int strict_set_enable(struct udevice *dev, bool on)
{
	if (on == strict_get_enable(dev) || dev_read_bool(dev, "stuck"))
		return -EIO;
	rig_set_pin(dev_read_u32_default(dev, "pin", 0), '0' + on);
	return 0;
}

static const struct dm_regulator_ops strict_ops = {
	.get_enable = strict_get_enable,
	.set_enable = strict_set_enable,
};

#define RIG_DRIVER(driver, uclass, ...) \
	static const struct udevice_id driver##_ids[] = { { .compatible = "test," #driver }, {} }; \
	U_BOOT_DRIVER(rig_##driver) = { \
		.name = "rig_" #driver, .id = (uclass), .of_match = driver##_ids, __VA_ARGS__ \
	}

RIG_DRIVER(gpio, UCLASS_GPIO, .ops = &rig_gpio_ops, .probe = rig_gpio_probe);
RIG_DRIVER(pinctrl, UCLASS_PINCTRL, .ops = &rig_pinctrl_ops);
RIG_DRIVER(pwm, UCLASS_PWM, .ops = &rig_pwm_ops);
RIG_DRIVER(i2c, UCLASS_I2C, .ops = &(struct dm_i2c_ops){});
RIG_DRIVER(strict_regulator, UCLASS_REGULATOR, .ops = &strict_ops);
RIG_DRIVER(controller, UCLASS_VIDEO, .probe = controller_probe, .remove = controller_remove);
/* Like mxsfb, it stops its signal before the OS starts. */
RIG_DRIVER(stopping_controller, UCLASS_VIDEO, .probe = controller_probe,
	   .remove = controller_remove, .flags = DM_FLAG_OS_PREPARE);
