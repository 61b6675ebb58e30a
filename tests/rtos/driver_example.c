/* SPDX-License-Identifier: MIT */
/* Runs the driver in docs/embedding.md, from a warm reset and after a bootloader lit the panel. */
#include <stdio.h>
#include <stdlib.h>

#include <panelspec/panelspec.h>

panelspec_switch_fn board_switch_line;
panelspec_clock_fn board_clock;
panelspec_sleep_fn board_sleep;
int panel_init(int lit_by_bootloader), panel_prepare(void), panel_enable(void);
int panel_disable(void), panel_unprepare(void);

enum {
	LIT = PANELSPEC_MASK_VCC | PANELSPEC_MASK_BACKLIGHT_ENABLE | PANELSPEC_MASK_BACKLIGHT_PWM
};

static uint32_t now_us, lines, switch_count;

int32_t board_switch_line(void *context, uint32_t line, uint32_t on)
{
	(void)context;
	lines = (lines & ~(1U << line)) | on << line;
	switch_count++;
	return 0;
}

uint32_t board_clock(void *context)
{
	(void)context;
	return now_us;
}

void board_sleep(void *context, uint32_t delay_us)
{
	(void)context;
	now_us += delay_us;
}

static void expect(int passed, const char *what)
{
	if (passed)
		return;
	printf("the example in docs/embedding.md cannot %s\n", what);
	exit(1);
}

int main(void)
{
	for (int lit = 0; lit <= 1; lit++) {
		lines = LIT;
		switch_count = 0;
		expect(!panel_init(lit), "start");
		for (int cycle = 0; cycle < 2; cycle++) {
			expect(!panel_prepare() && !panel_enable() && lines == LIT,
			       "light the panel");
			expect(!switch_count == (lit && !cycle), "take over without switching");
			expect(!panel_disable() && lines == PANELSPEC_MASK_VCC, "blank");
			expect(!panel_unprepare() && !lines, "power down");
		}
	}
	return 0;
}
