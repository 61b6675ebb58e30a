/* SPDX-License-Identifier: MIT */
/* The board for the README's example. It prints each line that goes on, and when, in ms. */
#include <stdio.h>

#include <panelspec/panelspec.h>

int display_on(void);

static uint32_t now_us;

int32_t board_switch_line(void *context, uint32_t line, uint32_t on)
{
	(void)context;
	return on && printf("%u %u\n", (unsigned)line, (unsigned)(now_us / 1000)) < 0;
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
	return display_on();
}
