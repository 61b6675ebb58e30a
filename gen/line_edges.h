/* SPDX-License-Identifier: MIT */
/* What the edges of a power line mean, for the compiler, A+B and the command alike. */
#ifndef GEN_LINE_EDGES_H
#define GEN_LINE_EDGES_H

#include <stdbool.h>

#include <panelspec/power.h>

static inline bool edge_is_on(uint32_t edge)
{
	return edge == PANELSPEC_EDGE_ON || edge == PANELSPEC_EDGE_SETTLED;
}

static inline bool edge_ends_ramp(uint32_t edge)
{
	return edge == PANELSPEC_EDGE_SETTLED || edge == PANELSPEC_EDGE_DOWN;
}

/* The ramp of a line that is switched on or off, or PANELSPEC_NONE if it has none. */
static inline uint32_t ramp_of(uint32_t line, bool on)
{
	if (line == PANELSPEC_LINE_VCC)
		return on ? PANELSPEC_RAMP_VCC_RISE : PANELSPEC_RAMP_VCC_FALL;
	if (line == PANELSPEC_LINE_BACKLIGHT_SUPPLY)
		return on ? PANELSPEC_RAMP_BACKLIGHT_RISE : PANELSPEC_RAMP_BACKLIGHT_FALL;
	return PANELSPEC_NONE;
}

#endif
