/* SPDX-License-Identifier: MIT */
/* Runs the example in docs/power.md, from a warm reset and after a bootloader lit the panel. */
#include <panelspec/panelspec.h>

panelspec_switch_fn board_switch_line;
panelspec_clock_fn board_clock;
panelspec_sleep_fn board_sleep;
void controller_enable(int on);
int display_init(int already_lit), display_on(void), display_off(void);

enum {
	BACKLIGHT = PANELSPEC_MASK_BACKLIGHT_SUPPLY | PANELSPEC_MASK_BACKLIGHT_ENABLE |
		    PANELSPEC_MASK_BACKLIGHT_PWM,
	LIT = PANELSPEC_MASK_VCC | PANELSPEC_MASK_SIGNAL | BACKLIGHT
};

static uint32_t now_us, lines, switch_count;

int32_t board_switch_line(void *context, uint32_t line, uint32_t on)
{
	(void)context;
	lines = (lines & ~(1U << line)) | on << line;
	switch_count++;
	/* The signal must never run without VCC. */
	return (lines & PANELSPEC_MASK_SIGNAL) && !(lines & PANELSPEC_MASK_VCC);
}

void controller_enable(int on)
{
	lines = on ? lines | PANELSPEC_MASK_SIGNAL : lines & ~(uint32_t)PANELSPEC_MASK_SIGNAL;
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

int main(void)
{
	for (int lit = 0; lit <= 1; lit++) {
		lines = LIT;
		switch_count = 0;
		if (display_init(lit))
			return 1;
		for (int cycle = 0; cycle < 2; cycle++) {
			int taken_over = lit && !cycle;

			if (display_on() || lines != LIT || (switch_count == 0) != taken_over)
				return 2;
			if (display_off() || lines)
				return 3;
		}
	}
	return 0;
}
