/* SPDX-License-Identifier: MIT */
/*
 * Codes on 7:1 LVDS lanes, first slot first:
 *
 *   lane 0   G0 R5 R4 R3 R2 R1 R0
 *   lane 1   B1 B0 G5 G4 G3 G2 G1
 *   lane 2   DE VS HS B5 B4 B3 B2
 *   lane 3   0  B7 B6 G7 G6 R7 R6
 *
 * That is vesa-24, and its first three lanes are jeida-18. jeida-24 puts each colour's top six bits
 * on the first three lanes instead, and its low two on the last.
 */
#include "code.h"

#define LANE_BITS 7
#define LANE_MASK 0x7fU
#define CONTROL_SHIFT 18
#define CONTROLS (PANELSPEC_CONTROL_HSYNC | PANELSPEC_CONTROL_VSYNC | PANELSPEC_CONTROL_DE)

struct layout {
	uint8_t bits, lanes;
	uint8_t six_shift, two_shift; /* positions of the bits for lanes 0 to 2, and for lane 3 */
};

static const struct layout layouts[] = {
	[PANELSPEC_MAPPING_JEIDA_18] = { 6, 3, 0, 6 },
	[PANELSPEC_MAPPING_VESA_24] = { 8, 4, 0, 6 },
	[PANELSPEC_MAPPING_JEIDA_24] = { 8, 4, 2, 0 },
};

static panelspec_status is_lvds(uint32_t mapping)
{
	if (!mapping || mapping > PANELSPEC_MAPPING_RGB888)
		return PANELSPEC_E_ARGUMENT;
	return mapping < PSPEC_LENGTH(layouts) ? PANELSPEC_OK : PANELSPEC_E_NOT_LVDS;
}

/* All four lanes end to end, with lane 0 in the low bits. */
static uint32_t serialise(const struct layout *layout, uint32_t code, uint32_t controls)
{
	uint32_t slots = controls << CONTROL_SHIFT;

	for (uint32_t colour = 0; colour < 3; colour++) {
		uint32_t value =
			code >> (2 - colour) * layout->bits & (PSPEC_BIT(layout->bits) - 1);

		slots |= (value >> layout->six_shift & 0x3f) << 6 * colour;
		slots |= (value >> layout->two_shift & 3) << (3 * LANE_BITS + 2 * colour);
	}
	return slots;
}

panelspec_status panelspec_lanes_encode(const struct panelspec_panel *panel, uint32_t mapping,
					uint32_t code, uint32_t controls, uint8_t *words,
					size_t capacity, size_t *count)
{
	panelspec_status status = is_lvds(mapping);
	const struct layout *layout;
	uint32_t slots;

	if (!count || (capacity && !words) || controls > CONTROLS)
		return PANELSPEC_E_ARGUMENT;
	if (status)
		return status;
	layout = &layouts[mapping];
	status = pspec_has_depth(panel, layout->bits);
	if (!status)
		status = is_lvds(panel->mapping[layout->bits == 8]);
	if (status)
		return status;
	if (code >> 3 * layout->bits)
		return PANELSPEC_E_ARGUMENT;
	*count = layout->lanes;
	if (capacity < layout->lanes)
		return PANELSPEC_E_NO_SPACE;

	if (panel->traits & PANELSPEC_TABLE_SYNCS_LOW)
		controls &= PANELSPEC_CONTROL_DE;
	slots = serialise(layout, code, controls);
	for (uint32_t lane = 0; lane < layout->lanes; lane++)
		words[lane] = slots >> LANE_BITS * lane & LANE_MASK;
	return PANELSPEC_OK;
}

panelspec_status panelspec_lanes_decode(uint32_t mapping, const uint8_t *words, size_t word_count,
					uint32_t *code, uint32_t *controls)
{
	panelspec_status status = is_lvds(mapping);
	const struct layout *layout;
	uint32_t slots = 0, decoded = 0;

	if (status)
		return status;
	layout = &layouts[mapping];
	if (!words || word_count < layout->lanes || !code)
		return PANELSPEC_E_ARGUMENT;
	for (uint32_t lane = 0; lane < layout->lanes; lane++) {
		if (words[lane] > LANE_MASK)
			return PANELSPEC_E_ARGUMENT;
		slots |= (uint32_t)words[lane] << LANE_BITS * lane;
	}

	for (uint32_t colour = 0; colour < 3; colour++)
		decoded = decoded << layout->bits |
			  (slots >> 6 * colour & 0x3f) << layout->six_shift |
			  (slots >> (3 * LANE_BITS + 2 * colour) & 3) << layout->two_shift;
	*code = decoded;
	if (controls)
		*controls = slots >> CONTROL_SHIFT & CONTROLS;
	return PANELSPEC_OK;
}
