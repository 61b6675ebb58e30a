// SPDX-License-Identifier: GPL-2.0+ OR MIT
/* The backlight's brightness levels, and their duties. */

#include "port.h"

/* With shares and steps no greater than this, the product of two fits in 32 bits. */
#define FULL 65535U

int pspec_port_read_levels(struct pspec_port *port, pspec_node backlight,
			   struct pspec_levels *levels)
{
	int size;
	const __be32 *table = pspec_node_get(backlight, "brightness-levels", &size);
	u32 i, count;

	*levels = (struct pspec_levels){ table, 1, 0, 255, 255 };
	if (!table)
		return 0;
	count = size / sizeof(*table);
	for (i = 0; i < count; i++)
		if (be32_to_cpu(table[i]) > levels->scale)
			levels->scale = be32_to_cpu(table[i]);
	if (!levels->scale || count > FULL)
		return pspec_port_report(port, backlight, "brightness-levels", -EINVAL);

	pspec_node_u32(backlight, "num-interpolated-steps", &levels->steps);
	if (!levels->steps)
		levels->steps = 1;
	if (levels->steps > FULL)
		return pspec_port_report(port, backlight, "num-interpolated-steps", -EINVAL);
	levels->max_level = (count - 1) * levels->steps;

	if (!pspec_node_u32(backlight, "default-brightness-level", &levels->default_level) ||
	    levels->default_level > levels->max_level)
		levels->default_level = levels->max_level;
	return 0;
}

u32 pspec_levels_share(const struct pspec_levels *levels, u32 level, u32 full)
{
	u32 divisor = levels->scale / (FULL + 1) + 1; /* brings every cell within FULL */
	u32 past = level % levels->steps;
	const __be32 *cell;
	u32 sum;

	if (!levels->table)
		return level * full / levels->max_level ?: 1;
	cell = &levels->table[level / levels->steps];
	sum = be32_to_cpu(cell[0]) / divisor * (levels->steps - past);
	if (past)
		sum += be32_to_cpu(cell[1]) / divisor * past;
	return sum / levels->steps * full / (levels->scale / divisor) ?: 1;
}

/* Whether the PWM goes to the board's own LED driver or inverter, so the panel sets no limit. */
static bool has_no_limits(panelspec_status status)
{
	return status == PANELSPEC_E_NO_PWM || status == PANELSPEC_E_NOT_STATED;
}

int pspec_port_duty(struct pspec_port *port, u32 share, u32 full, u32 *duty_ns)
{
	u32 period_ns = port->period_ns;
	panelspec_status status;

	status = panelspec_pwm_brightness(port->panel, PANELSPEC_NANOSECOND_HZ, period_ns,
					  PANELSPEC_CURVE_LINEAR, share, full, duty_ns);
	if (has_no_limits(status)) {
		*duty_ns = period_ns / full * share + DIV_ROUND_UP(period_ns % full * share, full);
	} else if (status) {
		pspec_err(port, "pwms: cannot use a PWM period of %u ns: %s\n", period_ns,
			  panelspec_status_name(status));
		return -EINVAL;
	}
	return 0;
}

/* CIE 1931: the share of FULL luminance that looks like @lightness parts in FULL. */
static u32 luminance(u32 lightness)
{
	u32 root = (100 * lightness + 16 * FULL) / 116;

	if (lightness <= 8 * FULL / 100)
		return lightness * 1000 / 9033;
	return root * root / FULL * root / FULL;
}

int pspec_port_level_duty(struct pspec_port *port, const struct pspec_levels *levels, u32 level,
			  u32 *duty_ns)
{
	u32 share;

	if (level > levels->max_level)
		return -EINVAL;
	share = level ? pspec_levels_share(levels, level, FULL) : 0;
	if (!levels->table) {
		if (!panelspec_pwm_brightness(port->panel, PANELSPEC_NANOSECOND_HZ, port->period_ns,
					      PANELSPEC_CURVE_PERCEPTUAL, level, levels->max_level,
					      duty_ns))
			return 0;
		share = luminance(share);
	}
	return pspec_port_duty(port, share, FULL, duty_ns);
}
