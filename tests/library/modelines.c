/* SPDX-License-Identifier: MIT */
#include "support.h"

/* VESA's 1024x768 at 60 Hz. */
static const struct panelspec_modeline xga_line = {
	65000000, 1024, 1048, 1184, 1344, 768, 771, 777, 806, PANELSPEC_MODE_HSYNC_LOW, { 0 }
};
static const struct panelspec_mode xga = { 65000000, 1024, 24, 136, 160,
					   768,      3,    6,  29,  PANELSPEC_MODE_HSYNC_LOW,
					   { 0 } };

Test(modelines, both_ways)
{
	struct panelspec_modeline line;
	struct panelspec_mode mode;

	memset(&line, 0xff, sizeof(line));
	memset(&mode, 0xff, sizeof(mode));
	EXPECT(panelspec_mode_from_modeline(&xga_line, &mode), PANELSPEC_OK);
	cr_assert_arr_eq(&mode, &xga, sizeof(mode));
	EXPECT(panelspec_mode_to_modeline(&xga, &line), PANELSPEC_OK);
	cr_assert_arr_eq(&line, &xga_line, sizeof(line));
}

Test(modelines, each_position_may_equal_the_one_before_but_not_be_less)
{
	for (size_t i = 0; i < 8; i++) {
		struct panelspec_modeline line = xga_line;
		uint32_t *const at[] = { &line.hdisplay,  &line.hsync_start, &line.hsync_end,
					 &line.htotal,    &line.vdisplay,    &line.vsync_start,
					 &line.vsync_end, &line.vtotal };
		struct panelspec_mode mode = xga;

		*at[i] = i % 4 ? *at[i - 1] - 1 : 0;
		EXPECT(panelspec_mode_from_modeline(&line, &mode), PANELSPEC_E_ARGUMENT);
		cr_assert_arr_eq(&mode, &xga, sizeof(mode));
		++*at[i];
		EXPECT(panelspec_mode_from_modeline(&line, &mode), PANELSPEC_OK);
	}
}

Test(modelines, a_total_must_fit_in_32_bits)
{
	for (size_t i = 0; i < 8; i++) {
		struct panelspec_mode mode = xga;
		uint32_t *const lengths[] = { &mode.hactive,   &mode.hfront_porch,
					      &mode.hsync_len, &mode.hback_porch,
					      &mode.vactive,   &mode.vfront_porch,
					      &mode.vsync_len, &mode.vback_porch };
		struct panelspec_modeline line;

		*lengths[i] += UINT32_MAX - (i < 4 ? 1344 : 806);
		EXPECT(panelspec_mode_to_modeline(&mode, &line), PANELSPEC_OK);
		++*lengths[i];
		EXPECT(panelspec_mode_to_modeline(&mode, &line), PANELSPEC_E_ARGUMENT);
		*lengths[i] = UINT32_MAX;
		EXPECT(panelspec_mode_to_modeline(&mode, &line), PANELSPEC_E_ARGUMENT);
		EXPECT(i < 4 ? line.htotal : line.vtotal, UINT32_MAX);
	}
}

Test(modelines, null_pointers_and_an_empty_mode)
{
	struct panelspec_modeline line = xga_line;
	struct panelspec_mode mode = { 0 };

	EXPECT(panelspec_mode_to_modeline(&mode, &line), PANELSPEC_E_ARGUMENT);
	EXPECT(panelspec_mode_to_modeline(NULL, &line), PANELSPEC_E_ARGUMENT);
	EXPECT(panelspec_mode_to_modeline(&xga, NULL), PANELSPEC_E_ARGUMENT);
	EXPECT(panelspec_mode_from_modeline(NULL, &mode), PANELSPEC_E_ARGUMENT);
	EXPECT(panelspec_mode_from_modeline(&line, NULL), PANELSPEC_E_ARGUMENT);
}
