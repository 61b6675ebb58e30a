/* SPDX-License-Identifier: MIT */
/* What the example needs of a board. mps2.c supplies it for QEMU's mps2-an385. */
#ifndef BOARD_H
#define BOARD_H

#include <panelspec/sequencer.h>

panelspec_switch_fn board_switch_line;
panelspec_clock_fn board_clock;
panelspec_sleep_fn board_sleep;

/* Prints a line of a label and a number. */
void board_print(const char *label, uint32_t number);

/* The firmware proper, which the board starts. It returns 0 if all went well. */
int firmware_main(void);

#endif
