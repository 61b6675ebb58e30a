/* SPDX-License-Identifier: MIT */
/* Gives a program on simavr a standard output, and ends the simulation when it returns. */
#ifdef __AVR__
#include <avr/io.h>
#include <avr/sleep.h>
#include <stdio.h>

static int put(char byte, FILE *stream)
{
	(void)stream;
	loop_until_bit_is_set(UCSR0A, UDRE0);
	UDR0 = (uint8_t)byte;
	return 0;
}

__attribute__((constructor)) static void start(void)
{
	/* NOLINTNEXTLINE(cert-fio38-c,misc-non-copyable-objects): avr-libc's way. */
	static FILE uart = FDEV_SETUP_STREAM(put, NULL, _FDEV_SETUP_WRITE);

	UCSR0B = _BV(TXEN0);
	stdout = &uart;
}

/* simavr exits when the processor sleeps with its interrupts off. */
__attribute__((destructor)) static void stop(void)
{
	sleep_mode();
}
#endif
