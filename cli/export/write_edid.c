/* SPDX-License-Identifier: MIT */
/* An EDID 1.4 base block with one detailed timing. It claims only what the spec states. */
#include <string.h>

#include "export/export.h"
#include "modes/edid.h"
#include "timing/mode.h"

enum {
	MAKER_AT = 8,
	YEAR_AT = 17,
	VERSION_AT = 18,
	INPUT_AT = 20,
	SIZE_CM_AT = 21,
	GAMMA_AT = 23,
	FEATURES_AT = 24,
	CHROMATICITY_LOW_AT = 25,
	CHROMATICITY_HIGH_AT = 27,
	STANDARD_TIMINGS_AT = 38
};

enum {
	TAG_NAME = 0xfc,
	TAG_UNUSED = 0x10,
	NAME_AT = 5,
	NAME_LENGTH = 13
};

struct format_limits edid_limits(void)
{
	/* edid-decode treats a clock under 10 MHz, or a porch of zero, as a damaged descriptor. */
	return (struct format_limits){
		.name = "an EDID",
		.clock_step_hz = EDID_CLOCK_STEP_HZ,
		.clock_hz = { 10000000, UINT16_MAX * EDID_CLOCK_STEP_HZ },
		.active = edid_field_max(EDID_HACTIVE),
		.blanking = edid_field_max(EDID_HBLANK),
		.hfront_porch = edid_field_max(EDID_HFRONT_PORCH),
		.hsync_len = edid_field_max(EDID_HSYNC_LEN),
		.vfront_porch = edid_field_max(EDID_VFRONT_PORCH),
		.vsync_len = edid_field_max(EDID_VSYNC_LEN),
		.min_porch = 1,
	};
}

/* A spec has no PNP ID and no date, so these say "UNK", and the first year of EDID 1.4. */
static void put_identity(uint8_t *edid)
{
	const unsigned maker = ('U' - '@') << 10 | ('N' - '@') << 5 | ('K' - '@');

	for (size_t i = 0; i < EDID_HEADER_SIZE; i++)
		edid[i] = (uint8_t)EDID_HEADER[i];
	edid[MAKER_AT] = (uint8_t)(maker >> 8);
	edid[MAKER_AT + 1] = (uint8_t)maker;
	edid[YEAR_AT] = 2006 - 1990;
	edid[VERSION_AT] = 1;
	edid[VERSION_AT + 1] = 4;
}

/* In 1024ths. If there is no typical value this is zero, which means unknown. */
static uint32_t coordinate(const struct panelspec_panel *panel, uint32_t key)
{
	struct panelspec_fact fact;

	if (panelspec_get_fact(panel, key, &fact) != PANELSPEC_OK || fact.typ <= 0 ||
	    fact.typ >= 999500 || fact.basis == PANELSPEC_BASIS_ASSUMED)
		return 0;
	return ((uint32_t)fact.typ * 1024 + 500000) / 1000000;
}

static void put_chromaticity(uint8_t *edid, const struct panelspec_panel *panel)
{
	static const uint32_t keys[] = { PANELSPEC_KEY_RED_X,   PANELSPEC_KEY_RED_Y,
					 PANELSPEC_KEY_GREEN_X, PANELSPEC_KEY_GREEN_Y,
					 PANELSPEC_KEY_BLUE_X,  PANELSPEC_KEY_BLUE_Y,
					 PANELSPEC_KEY_WHITE_X, PANELSPEC_KEY_WHITE_Y };

	for (size_t i = 0; i < LENGTH(keys); i++) {
		uint32_t value = coordinate(panel, keys[i ^ 1]) ? coordinate(panel, keys[i]) : 0;

		edid[CHROMATICITY_LOW_AT + i / 4] |= (uint8_t)((value & 3) << (6 - 2 * (i % 4)));
		edid[CHROMATICITY_HIGH_AT + i] = (uint8_t)(value >> 2);
	}
}

/* A size that does not fit is left unknown. */
static void put_size(uint8_t *edid, const struct export *export)
{
	uint32_t width_cm = (export->width_um + 5000) / 10000,
		 height_cm = (export->height_um + 5000) / 10000;

	if (!width_cm || !height_cm || width_cm > UINT8_MAX || height_cm > UINT8_MAX)
		return;
	edid[SIZE_CM_AT] = (uint8_t)width_cm;
	edid[SIZE_CM_AT + 1] = (uint8_t)height_cm;
	edid_field_put(edid + EDID_DESCRIPTORS_AT, EDID_WIDTH_MM, millimetres(export->width_um));
	edid_field_put(edid + EDID_DESCRIPTORS_AT, EDID_HEIGHT_MM, millimetres(export->height_um));
}

static void put_timing(uint8_t *descriptor, const struct export *export)
{
	const struct panelspec_mode *mode = &export->mode;
	const uint32_t steps = mode->clock_hz / EDID_CLOCK_STEP_HZ;

	descriptor[0] = (uint8_t)steps;
	descriptor[1] = (uint8_t)(steps >> 8);
	edid_field_put(descriptor, EDID_HACTIVE, mode->hactive);
	edid_field_put(descriptor, EDID_HBLANK, (uint32_t)mode_hblank(mode));
	edid_field_put(descriptor, EDID_HFRONT_PORCH, mode->hfront_porch);
	edid_field_put(descriptor, EDID_HSYNC_LEN, mode->hsync_len);
	edid_field_put(descriptor, EDID_VACTIVE, mode->vactive);
	edid_field_put(descriptor, EDID_VBLANK, (uint32_t)mode_vblank(mode));
	edid_field_put(descriptor, EDID_VFRONT_PORCH, mode->vfront_porch);
	edid_field_put(descriptor, EDID_VSYNC_LEN, mode->vsync_len);
	/* Separate syncs, each negative unless the spec says otherwise. */
	descriptor[17] = (uint8_t)(0x18 | (mode->flags & PANELSPEC_MODE_VSYNC_HIGH ? 4 : 0) |
				   (mode->flags & PANELSPEC_MODE_HSYNC_HIGH ? 2 : 0));
}

/* Printable ASCII, ended by a newline and padded with spaces. */
static void put_name(uint8_t *descriptor, const char *name)
{
	uint8_t *text = descriptor + NAME_AT;
	size_t length = 0;

	descriptor[3] = TAG_NAME;
	memset(text, ' ', NAME_LENGTH);
	for (const uint8_t *at = (const uint8_t *)name; *at && length < NAME_LENGTH; at++)
		if ((*at & 0xc0) != 0x80 && (length || *at != ' '))
			text[length++] = *at >= ' ' && *at <= '~' ? *at : '?';
	while (length && text[length - 1] == ' ')
		length--;
	if (length < NAME_LENGTH)
		text[length] = '\n';
}

void write_edid(FILE *out, const struct export *export)
{
	uint8_t edid[EDID_BLOCK_SIZE] = { 0 };
	uint8_t *descriptors = edid + EDID_DESCRIPTORS_AT;

	put_identity(edid);
	edid[INPUT_AT] =
		(uint8_t)(0x80 | (export->bits ? (export->bits - 4) / 2 << 4 : 0)); /* digital */
	edid[GAMMA_AT] = 0xff;    /* not given here */
	edid[FEATURES_AT] = 0x02; /* RGB, and the first timing is the native one */
	put_size(edid, export);
	put_chromaticity(edid, export->panel);
	memset(edid + STANDARD_TIMINGS_AT, 1, EDID_DESCRIPTORS_AT - STANDARD_TIMINGS_AT); /* none */
	put_timing(descriptors, export);
	put_name(descriptors + EDID_DESCRIPTOR_SIZE, panelspec_panel_name(export->panel));
	for (size_t i = 2; i < EDID_DESCRIPTOR_COUNT; i++)
		descriptors[i * EDID_DESCRIPTOR_SIZE + 3] = TAG_UNUSED;
	edid[EDID_CHECKSUM_AT] = edid_checksum(edid);
	fwrite(edid, 1, sizeof(edid), out);
}
