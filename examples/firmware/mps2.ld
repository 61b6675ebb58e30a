/* SPDX-License-Identifier: MIT */
ENTRY(reset)

fpga_counter = 0x40028018;
stack_top = 0x20001000;

SECTIONS
{
	.text 0 : { KEEP(*(.vectors)) *(.text*) *(.rodata*) }
	.data 0x20000000 : { *(.data*) *(.bss*) *(COMMON) }
}

ASSERT(SIZEOF(.data) == 0, "reset() sets up no .data or .bss")
