/* SPDX-License-Identifier: MIT */
#include <stdlib.h>

#include "support.h"

#define DE PANELSPEC_CONTROL_DE
#define MAPPING(name) PANELSPEC_MAPPING_##name

Test(color, rows_of_the_datasheets_tables)
{
	const uint32_t rows[][4] = {
		{ 6, PANELSPEC_HUE_BLACK, PANELSPEC_SHADE_MAX, 0 },
		{ 6, PANELSPEC_HUE_RED, PANELSPEC_SHADE_MAX, 0770000 },
		{ 6, PANELSPEC_HUE_GREEN, PANELSPEC_SHADE_MAX, 0007700 },
		{ 6, PANELSPEC_HUE_BLUE, PANELSPEC_SHADE_MAX, 0000077 },
		{ 6, PANELSPEC_HUE_CYAN, PANELSPEC_SHADE_MAX, 0007777 },
		{ 6, PANELSPEC_HUE_MAGENTA, PANELSPEC_SHADE_MAX, 0770077 },
		{ 6, PANELSPEC_HUE_YELLOW, PANELSPEC_SHADE_MAX, 0777700 },
		{ 6, PANELSPEC_HUE_RED, 61, 0750000 },
		{ 8, PANELSPEC_HUE_WHITE, PANELSPEC_SHADE_MAX, 0xffffff },
		{ 8, PANELSPEC_HUE_GREEN, 253, 0x00fd00 },
		{ 8, PANELSPEC_HUE_WHITE, 2, 0x020202 },
	};
	uint32_t code;

	for (size_t i = 0; i < LENGTH(rows); i++) {
		EXPECT(panelspec_color_named(XCE, rows[i][0], rows[i][1], rows[i][2], &code),
		       PANELSPEC_OK);
		EXPECT(code, rows[i][3]);
	}
	EXPECT(panelspec_color_named(XCE, 6, PANELSPEC_HUE_RED, 64, &code), PANELSPEC_E_ARGUMENT);
}

Test(color, six_bits_drop_the_low_two)
{
	uint32_t code, rgb;

	EXPECT(panelspec_color_encode(AGE, 6, 0xaaff8307, &code), PANELSPEC_OK);
	EXPECT(code, 0774001);
	EXPECT(panelspec_color_decode(AGE, 6, code, &rgb), PANELSPEC_OK);
	EXPECT(rgb, 0xff8204);
	EXPECT(panelspec_color_decode(AGE, 6, BIT(18), &rgb), PANELSPEC_E_ARGUMENT);
}

Test(color, what_a_panel_lacks_is_refused)
{
	uint8_t words[4];
	uint32_t code;
	size_t count;

	EXPECT(panelspec_color_encode(SN03, 8, 0, &code), PANELSPEC_E_NO_DEPTH);
	EXPECT(panelspec_color_encode(XCE, 7, 0, &code), PANELSPEC_E_NO_DEPTH);
	EXPECT(panelspec_color_encode(made_up(PLAIN_TIMING), 6, 0, &code), PANELSPEC_E_NOT_STATED);
	EXPECT(panelspec_lanes_encode(SN03, MAPPING(VESA_24), 0, 0, words, 4, &count),
	       PANELSPEC_E_NO_DEPTH);
	EXPECT(panelspec_lanes_encode(XCE, MAPPING(VESA_24), 0, 0, words, 3, &count),
	       PANELSPEC_E_NO_SPACE);
	EXPECT(count, 4);
	EXPECT(panelspec_lanes_encode(made_up(PLAIN_TIMING "interface: {type: rgb}\n"
							   "color: {mapping_8bit: rgb888}\n"),
				      MAPPING(VESA_24), 0, 0, words, 4, &count),
	       PANELSPEC_E_NOT_LVDS);
}

/* Each slot in turn, against a diagram of the lanes, first slot first. */
static void expect_slots(uint32_t mapping, uint32_t bits, const char *diagram)
{
	for (size_t slot = 0; 3 * slot < strlen(diagram); slot++) {
		const char *name = &diagram[3 * slot], *colours = "BGR";
		uint32_t code = 0, controls = 0;
		uint8_t words[4];
		size_t count;

		if (name[0] == '-')
			continue;
		if (strchr(colours, name[0]))
			code = BIT((strchr(colours, name[0]) - colours) * bits + name[1] - '0');
		else if (name[0] == 'D')
			controls = DE;
		else
			controls =
				name[0] == 'V' ? PANELSPEC_CONTROL_VSYNC : PANELSPEC_CONTROL_HSYNC;
		EXPECT(panelspec_lanes_encode(XVN, mapping, code, controls, words, 4, &count),
		       PANELSPEC_OK);
		EXPECT(count, bits / 2);
		for (size_t lane = 0; lane < count; lane++)
			EXPECT(words[lane], lane == slot / 7 ? 0x40 >> slot % 7 : 0);
	}
}

Test(color, every_slot_of_every_mapping)
{
	/* The first two are G104XCE-LM1's section 6.3; the last is from Linux's LVDS binding. */
	expect_slots(MAPPING(JEIDA_18), 6,
		     "G0 R5 R4 R3 R2 R1 R0 B1 B0 G5 G4 G3 G2 G1 DE VS HS B5 B4 B3 B2");
	expect_slots(MAPPING(VESA_24), 8,
		     "G0 R5 R4 R3 R2 R1 R0 B1 B0 G5 G4 G3 G2 G1 DE VS HS B5 B4 B3 B2 "
		     "-- B7 B6 G7 G6 R7 R6");
	expect_slots(MAPPING(JEIDA_24), 8,
		     "G2 R7 R6 R5 R4 R3 R2 B3 B2 G7 G6 G5 G4 G3 DE VS HS B7 B6 B5 B4 "
		     "-- B1 B0 G1 G0 R1 R0");
}

Test(color, innolux_syncs_stay_low)
{
	const struct panelspec_panel *panels[] = { XCE, X1, AGE, XVN, SN03 };

	for (size_t i = 0; i < LENGTH(panels); i++) {
		uint32_t code, controls;
		uint8_t words[3];
		size_t count;

		EXPECT(panelspec_lanes_encode(panels[i], MAPPING(JEIDA_18), 0, 7, words, 3, &count),
		       PANELSPEC_OK);
		EXPECT(panelspec_lanes_decode(MAPPING(JEIDA_18), words, 3, &code, &controls),
		       PANELSPEC_OK);
		EXPECT(controls, i < 3 ? DE : 7);
	}
}

static uint32_t lost_on_the_lanes(uint32_t mapping, uint32_t bits)
{
	const struct panelspec_panel *panel = XCE;
	uint32_t lost = 0;

	for (uint32_t code = 0; code < BIT(3 * bits); code++) {
		uint32_t rgb = 0, sent = 0, received = 0;
		uint8_t words[4];
		size_t count = 0;

		lost += panelspec_color_decode(panel, bits, code, &rgb) ||
			panelspec_color_encode(panel, bits, rgb, &sent) ||
			panelspec_lanes_encode(panel, mapping, sent, DE, words, 4, &count) ||
			panelspec_lanes_decode(mapping, words, count, &received, NULL) ||
			received != code;
	}
	return lost;
}

Test(color, every_colour_survives_the_lanes)
{
	EXPECT(lost_on_the_lanes(MAPPING(JEIDA_18), 6), 0);
	EXPECT(lost_on_the_lanes(MAPPING(VESA_24), 8), 0);
	EXPECT(lost_on_the_lanes(MAPPING(JEIDA_24), 8), 0);
}
