/* SPDX-License-Identifier: MIT */
/* Everything that a bootloader does with a panel. Only the panel's limits are linked. */
#include <panelspec/panelspec.h>

#include "board.h"

/* As if read from a device tree: VESA's 1024x768 at 60 Hz. */
static const struct panelspec_mode mode = {
	.clock_hz = 65000000,
	.hactive = 1024,
	.hfront_porch = 24,
	.hsync_len = 136,
	.hback_porch = 160,
	.vactive = 768,
	.vfront_porch = 3,
	.vsync_len = 6,
	.vback_porch = 29,
};

static panelspec_status start(struct panelspec_sequencer *sequencer,
			      const struct panelspec_panel *panel)
{
#ifdef PLAN_AT_BOOT
	/* Pass a struct panelspec_board in place of the null to give a tick, a margin or ramps. */
	return panelspec_sequencer_init(sequencer, panel, NULL, PANELSPEC_START_COLD);
#else
	/* This board switches every line. Otherwise use bits such as
	 * PANELSPEC_MASK_BACKLIGHT_SUPPLY. */
	const uint32_t flags = 0, lacking_lines = 0;

	(void)panel;
	return panelspec_sequencer_load(sequencer, panelspec_plan_g104xce_lm1(), flags,
					lacking_lines, PANELSPEC_START_COLD);
#endif
}

static panelspec_status power(struct panelspec_sequencer *sequencer, uint32_t target)
{
	return panelspec_sequencer_run(sequencer, target, board_switch_line, board_clock,
				       board_sleep, NULL);
}

int firmware_main(void)
{
	const struct panelspec_panel *panel = panelspec_panel_g104xce_lm1_limits();
	uint32_t period_ns = 5000000, duty_ns = 100000, code;
	struct panelspec_sequencer sequencer;

	if (panelspec_mode_check(panel, &mode, NULL, 0, NULL) ||
	    panelspec_pwm_clamp(panel, &period_ns, &duty_ns, NULL) ||
	    panelspec_color_encode(panel, 6, 0xff8000, &code))
		return 1;
	board_print("duty_ns", duty_ns);
	board_print("code", code);

	/* The second power-on waits for what is left of the off time. */
	return start(&sequencer, panel) || power(&sequencer, PANELSPEC_POWER_ON) ||
	       power(&sequencer, PANELSPEC_POWER_OFF) || power(&sequencer, PANELSPEC_POWER_ON) ||
	       power(&sequencer, PANELSPEC_POWER_OFF);
}
