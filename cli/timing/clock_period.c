/* SPDX-License-Identifier: MIT */
/* Turns a period into the clocks that it may stand for. */
#include "timing/mode_options.h"

#include <string.h>

#define PS_PER_SECOND UINT64_C(1000000000000)

struct panelspec_range period_clocks(uint32_t ps)
{
	const struct panelspec_range clocks = { (uint32_t)(PS_PER_SECOND / (ps + UINT64_C(1)) + 1),
						(uint32_t)((PS_PER_SECOND - 1) / (ps - 1)) };

	/* A long period is finer than a hertz. */
	return clocks.min <= clocks.max ? clocks
					: (struct panelspec_range){ clocks.max, clocks.max };
}

uint32_t period_clock(uint32_t ps)
{
	const struct panelspec_range clocks = period_clocks(ps);
	const uint64_t exact = PS_PER_SECOND / ps;

	for (uint64_t step = 1000000000; step > 1; step /= 10) {
		uint64_t below = exact / step * step, above = below + step;
		bool has_below = below >= clocks.min, has_above = above <= clocks.max;

		if (has_below && (!has_above || exact - below <= above - exact))
			return (uint32_t)below;
		if (has_above)
			return (uint32_t)above;
	}
	return (uint32_t)exact;
}

bool read_clock(const char *flag, const char *text, uint32_t lowest, uint32_t *hz,
		struct panelspec_range *clocks)
{
	/* A pixel's period is in ps or ns, and no unit of frequency has a p or an n. */
	const bool is_period = strpbrk(text, "pPnN") != NULL;
	uint32_t value;

	if (!read_quantity(flag, text, is_period ? PANELSPEC_UNIT_PS : PANELSPEC_UNIT_HZ,
			   is_period ? MIN_PERIOD_PS : lowest, UINT32_MAX, &value))
		return false;
	*hz = is_period ? period_clock(value) : value;
	if (clocks)
		*clocks = is_period ? period_clocks(value) : (struct panelspec_range){ *hz, *hz };
	return true;
}
