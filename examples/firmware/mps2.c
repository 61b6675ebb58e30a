/* SPDX-License-Identifier: MIT */
/* QEMU's mps2-an385, a Cortex-M3. It has no panel, so each line is printed with its time. */
#include "board.h"

/* The FPGA's counter, which a prescaler steps from the 25 MHz clock. The linker places it. */
extern volatile struct {
	uint32_t count, prescale;
} fpga_counter;
extern char stack_top[];

enum {
	SYS_WRITE0 = 0x04,
	SYS_EXIT = 0x18,
	EXIT_NORMALLY = 0x20026,
	EXIT_WITH_ERROR = 0x20023
};

static void semihost(uint32_t operation, uintptr_t argument)
{
	register uint32_t r0 __asm__("r0") = operation;
	register uintptr_t r1 __asm__("r1") = argument;

	__asm__ volatile("bkpt 0xab" : "+r"(r0) : "r"(r1) : "memory");
}

static void print(const char *text)
{
	semihost(SYS_WRITE0, (uintptr_t)text);
}

void board_print(const char *label, uint32_t number)
{
	char text[sizeof(" 4294967295\n")];
	char *start = &text[sizeof(text)];

	*--start = '\0';
	*--start = '\n';
	do
		*--start = (char)('0' + number % 10);
	while (number /= 10);
	*--start = ' ';
	print(label);
	print(start);
}

uint32_t board_clock(void *context)
{
	(void)context;
	return fpga_counter.count;
}

void board_sleep(void *context, uint32_t delay_us)
{
	uint32_t start = board_clock(context);

	while (board_clock(context) - start < delay_us)
		continue;
}

/* Switching off a line that is off succeeds, as the sequencer needs. */
int32_t board_switch_line(void *context, uint32_t line, uint32_t on)
{
	static const char *const names[] = { "vcc", "signal", "backlight_supply",
					     "backlight_enable", "backlight_pwm" };

	print(names[line]);
	board_print(on ? " on" : " off", board_clock(context));
	return 0;
}

/* The compiler may call these two, and every bootloader has them. */
void *memset(void *to, int byte, size_t size);
void *memcpy(void *to, const void *from, size_t size);

void *memset(void *to, int byte, size_t size)
{
	while (size--)
		((volatile char *)to)[size] = (char)byte;
	return to;
}

void *memcpy(void *to, const void *from, size_t size)
{
	while (size--)
		((volatile char *)to)[size] = ((const char *)from)[size];
	return to;
}

/* Nothing here has .data or .bss, so there is none to set up. */
void reset(void);

void reset(void)
{
	fpga_counter.prescale = 25 - 1;
	fpga_counter.count = 0U - 200000; /* so that the clock wraps during power-on */
	semihost(SYS_EXIT, firmware_main() ? EXIT_WITH_ERROR : EXIT_NORMALLY);
}

static void fault(void)
{
	semihost(SYS_EXIT, EXIT_WITH_ERROR);
}

__attribute__((section(".vectors"), used)) static const struct {
	void *stack;
	void (*reset)(void), (*nmi)(void), (*hard_fault)(void);
} vectors = { stack_top, reset, fault, fault };
