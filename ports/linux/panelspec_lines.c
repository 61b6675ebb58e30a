// SPDX-License-Identifier: GPL-2.0+ OR MIT
/* The regulators, GPIOs, PWM and clock that ports/common uses. See port.h. */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/regulator/consumer.h>
#include <linux/version.h>

#include "panelspec_drv.h"

#if KERNEL_VERSION(6, 8, 0) > LINUX_VERSION_CODE
#define pwm_apply_might_sleep pwm_apply_state
#endif

/* fsleep() and msleep() can overshoot by more than a datasheet's window allows. */
#define SLEEP_SLACK_US 20

/* A limit on following vin-supply, in case a device tree has a loop. */
#define MAX_PARENT_SUPPLIES 8

static struct panelspec_drm *from_port(struct pspec_port *port)
{
	return container_of(port, struct panelspec_drm, port);
}

struct device *panelspec_port_dev(struct pspec_port *port)
{
	return from_port(port)->panel.dev;
}

void *pspec_host_alloc(struct pspec_port *port, size_t size)
{
	return devm_kzalloc(panelspec_port_dev(port), size, GFP_KERNEL);
}

/* Time spent in system sleep counts toward the panel's off time. */
u32 pspec_host_clock_us(void *port)
{
	return ktime_to_us(ktime_get_boottime());
}

void pspec_host_sleep_us(void *port, u32 delay_us)
{
	usleep_range(delay_us, delay_us + SLEEP_SLACK_US);
}

static bool has_no_switch(struct device_node *node)
{
	return of_device_is_compatible(node, "regulator-fixed") && !pspec_node_has(node, "gpio") &&
	       !pspec_node_has(node, "gpios");
}

/* Gives the regulator that really switches a supply, with a reference, or NULL if none does. */
static struct device_node *find_switch(struct device_node *consumer, const char *property)
{
	struct device_node *node = of_parse_phandle(consumer, property, 0);
	int i;

	for (i = 0; i < MAX_PARENT_SUPPLIES && node; i++) {
		struct device_node *parent;

		if (of_property_read_bool(node, "regulator-always-on"))
			break;
		if (!has_no_switch(node))
			return node;
		parent = of_parse_phandle(node, "vin-supply", 0);
		of_node_put(node);
		node = parent;
	}
	of_node_put(node);
	return NULL;
}

static void put_supply(void *data)
{
	struct panelspec_supply *supply = data;

	regulator_put(supply->regulator);
	of_node_put(supply->node);
}

int pspec_host_get_supply(struct pspec_port *port, u32 line, struct device_node *node,
			  const char *name, const char *property)
{
	struct panelspec_drm *ctx = from_port(port);
	struct device *dev = ctx->panel.dev;
	struct device *owner = node == dev->of_node ? dev : ctx->backlight_dev;
	struct panelspec_supply *supply = &ctx->supplies[line];
	struct regulator *regulator = regulator_get_optional(owner, name);
	struct device_node *named;
	int i, ret;

	if (IS_ERR(regulator))
		return PTR_ERR(regulator);
	supply->regulator = regulator;
	supply->node = find_switch(node, property);
	ret = devm_add_action_or_reset(dev, put_supply, supply);
	if (ret)
		return ret;
	if (!supply->node)
		return PSPEC_NOT_SWITCHED;
	/* A regulator that feeds two lines follows the one that goes on first. */
	for (i = 0; i < PSPEC_PORT_LINES; i++)
		if (port->supplies & BIT(i) && ctx->supplies[i].node == supply->node)
			return PSPEC_NOT_SWITCHED;

	if (of_property_read_u32(supply->node, "regulator-enable-ramp-delay", &supply->delay_us))
		of_property_read_u32(supply->node, "startup-delay-us", &supply->delay_us);

	/* A regulator with no switch of its own claims to be on, whatever its parent is. */
	named = of_parse_phandle(node, property, 0);
	supply->can_be_read = named == supply->node;
	of_node_put(named);
	if (supply->can_be_read)
		supply->found_on = regulator_is_enabled(regulator) > 0;
	else
		supply->found_on = of_property_read_bool(supply->node, "regulator-boot-on");
	return 0;
}

int pspec_host_set_supply(struct pspec_port *port, u32 line, bool on)
{
	struct panelspec_drm *ctx = from_port(port);
	struct panelspec_supply *supply = &ctx->supplies[line];
	u32 start_us = pspec_host_clock_us(port), now_us;
	int ret;

	on &= !(ctx->held_off & BIT(line));
	if (supply->held == on)
		return 0;
	ret = on ? regulator_enable(supply->regulator) : regulator_disable(supply->regulator);
	if (ret)
		return ret;
	supply->held = on;

	if (on) {
		/* The edge came before the regulator's own wait. */
		now_us = pspec_host_clock_us(port);
		panelspec_sequencer_edge(&port->sequencer, line, PANELSPEC_SWITCHED_ON,
					 now_us - min(supply->delay_us, now_us - start_us));
	} else if (supply->can_be_read && regulator_is_enabled(supply->regulator) > 0) {
		dev_warn(ctx->panel.dev, "%s stays on, as its regulator has another user\n",
			 panelspec_line_name(port->panel, line));
	}
	return 0;
}

/* A supply that was found on needs a reference, both to keep it on and to switch it off. */
void panelspec_drm_hold_supplies(struct panelspec_drm *ctx)
{
	u32 line;

	for (line = 0; line < PSPEC_PORT_LINES; line++) {
		struct panelspec_supply *supply = &ctx->supplies[line];

		if (supply->found_on)
			supply->held = !regulator_enable(supply->regulator);
	}
}

int pspec_host_get_gpio(struct pspec_port *port, u32 line, struct device_node *node,
			const char *name, const char *property)
{
	struct panelspec_drm *ctx = from_port(port);
	const char *label = panelspec_line_name(port->panel, line);

	ctx->gpios[line] = devm_fwnode_gpiod_get(ctx->panel.dev, of_fwnode_handle(node), name,
						 GPIOD_ASIS, label);
	return PTR_ERR_OR_ZERO(ctx->gpios[line]);
}

int pspec_host_set_gpio(struct pspec_port *port, u32 line, bool active)
{
	struct panelspec_drm *ctx = from_port(port);

	return gpiod_direction_output(ctx->gpios[line], active && !(ctx->held_off & BIT(line)));
}

static bool gpio_is_on(struct panelspec_drm *ctx, u32 line)
{
	u32 kind = PANELSPEC_KIND_CONTROL;

	/* Nobody has driven an input. Not every controller can tell its pins' direction. */
	if (gpiod_get_direction(ctx->gpios[line]) > 0)
		return false;
	panelspec_line_kind(ctx->port.panel, line, &kind);
	return gpiod_get_value_cansleep(ctx->gpios[line]) == (kind != PANELSPEC_KIND_RESET);
}

int panelspec_drm_get_pwm(struct panelspec_drm *ctx, struct device_node *node)
{
	struct pwm_device *pwm = devm_fwnode_pwm_get(ctx->panel.dev, of_fwnode_handle(node), NULL);

	if (IS_ERR(pwm))
		return PTR_ERR(pwm);
	pwm_init_state(pwm, &ctx->pwm_state);
	if (!ctx->pwm_state.period || ctx->pwm_state.period > U32_MAX)
		return -EINVAL;
	ctx->pwm_state.enabled = true;
	ctx->port.period_ns = ctx->pwm_state.period;
	ctx->pwm = pwm;
	return 0;
}

/* Off is a duty of zero, because the output of a disabled PWM may float, or even be active. */
int pspec_host_set_pwm(struct pspec_port *port, bool on)
{
	struct panelspec_drm *ctx = from_port(port);
	struct pwm_state state;
	int ret;

	mutex_lock(&ctx->pwm_lock);
	ctx->pwm_on = on && !(ctx->held_off & PANELSPEC_MASK_BACKLIGHT_PWM);
	state = ctx->pwm_state;
	if (!ctx->pwm_on)
		state.duty_cycle = 0;
	ret = pwm_apply_might_sleep(ctx->pwm, &state);
	mutex_unlock(&ctx->pwm_lock);
	return ret;
}

/* The duty takes effect now if the PWM is on, and otherwise when it goes on. */
int panelspec_drm_set_duty(struct panelspec_drm *ctx, u32 duty_ns)
{
	int ret = 0;

	mutex_lock(&ctx->pwm_lock);
	ctx->pwm_state.duty_cycle = duty_ns;
	if (ctx->pwm_on)
		ret = pwm_apply_might_sleep(ctx->pwm, &ctx->pwm_state);
	mutex_unlock(&ctx->pwm_lock);
	return ret;
}

/* Some PWM drivers refuse to suspend while they are enabled. */
int panelspec_drm_suspend_pwm(struct panelspec_drm *ctx)
{
	struct pwm_state state;
	int ret;

	if (!ctx->pwm)
		return 0;
	mutex_lock(&ctx->pwm_lock);
	state = ctx->pwm_state;
	state.duty_cycle = 0;
	state.enabled = false;
	ret = pwm_apply_might_sleep(ctx->pwm, &state);
	mutex_unlock(&ctx->pwm_lock);
	return ret;
}

/* Gives the mask of lines that the board can switch. */
u32 panelspec_drm_wired_lines(struct panelspec_drm *ctx)
{
	return ctx->port.supplies | ctx->port.gpios | (ctx->pwm ? PANELSPEC_MASK_BACKLIGHT_PWM : 0);
}

/*
 * Gives the mask of wired lines that are on. A line with both a regulator and a GPIO needs both;
 * @partly_on has the lines for which either is on.
 */
u32 panelspec_drm_find_lines(struct panelspec_drm *ctx, u32 *partly_on)
{
	u32 line, supplies = 0, gpios = 0, pwm = 0;
	struct pwm_state state;

	for (line = 0; line < PSPEC_PORT_LINES; line++) {
		if (ctx->supplies[line].found_on)
			supplies |= BIT(line);
		if (ctx->port.gpios & BIT(line) && gpio_is_on(ctx, line))
			gpios |= BIT(line);
	}
	if (ctx->pwm) {
		pwm_get_state(ctx->pwm, &state);
		if (state.enabled && state.duty_cycle)
			pwm = PANELSPEC_MASK_BACKLIGHT_PWM;
	}
	*partly_on = supplies | gpios | pwm;
	return *partly_on & ~(ctx->port.supplies & ~supplies) & ~(ctx->port.gpios & ~gpios);
}
