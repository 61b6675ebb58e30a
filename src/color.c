/* SPDX-License-Identifier: MIT */
/* Colour codes. */
#include "code.h"

panelspec_status pspec_has_depth(const struct panelspec_panel *panel, uint32_t bits)
{
	panelspec_status status = pspec_usable(panel, PSPEC_BIT(PANELSPEC_TOPIC_COLOR));

	if (status)
		return status;
	if (!panel->mapping[0] && !panel->mapping[1])
		return PANELSPEC_E_NOT_STATED;
	if ((bits == 6 && panel->mapping[0]) || (bits == 8 && panel->mapping[1]))
		return PANELSPEC_OK;
	return PANELSPEC_E_NO_DEPTH;
}

panelspec_status panelspec_color_mapping(const struct panelspec_panel *panel, uint32_t bits,
					 uint32_t *mapping)
{
	panelspec_status status = mapping ? pspec_has_depth(panel, bits) : PANELSPEC_E_ARGUMENT;

	if (!status)
		*mapping = panel->mapping[bits == 8];
	return status;
}

panelspec_status panelspec_color_encode(const struct panelspec_panel *panel, uint32_t bits,
					uint32_t rgb, uint32_t *code)
{
	panelspec_status status = code ? pspec_has_depth(panel, bits) : PANELSPEC_E_ARGUMENT;

	if (!status)
		*code = bits == 8 ? rgb & 0xffffff : pspec_top_six(rgb);
	return status;
}

panelspec_status panelspec_color_decode(const struct panelspec_panel *panel, uint32_t bits,
					uint32_t code, uint32_t *rgb)
{
	panelspec_status status = rgb ? pspec_has_depth(panel, bits) : PANELSPEC_E_ARGUMENT;
	uint32_t bytes = pspec_spread_six(code);

	if (status)
		return status;
	if (code >> 3 * bits)
		return PANELSPEC_E_ARGUMENT;
	*rgb = bits == 8 ? code : bytes << 2 | (bytes >> 4 & 0x030303);
	return PANELSPEC_OK;
}

panelspec_status panelspec_color_named(const struct panelspec_panel *panel, uint32_t bits,
				       uint32_t hue, uint32_t shade, uint32_t *code)
{
	panelspec_status status = code ? pspec_has_depth(panel, bits) : PANELSPEC_E_ARGUMENT;

	if (status)
		return status;
	if (shade == PANELSPEC_SHADE_MAX)
		shade = PSPEC_BIT(bits) - 1;
	if (hue > PANELSPEC_HUE_WHITE || shade >> bits)
		return PANELSPEC_E_ARGUMENT;
	*code = (hue & PANELSPEC_HUE_RED ? shade << 2 * bits : 0) |
		(hue & PANELSPEC_HUE_GREEN ? shade << bits : 0) |
		(hue & PANELSPEC_HUE_BLUE ? shade : 0);
	return PANELSPEC_OK;
}
