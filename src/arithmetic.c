/* SPDX-License-Identifier: MIT */
/* The library's only 64-bit division. Many bootloaders do not have the compiler's helper. */
#include "internal.h"

uint32_t pspec_scale(uint32_t value, uint32_t factor, uint32_t divisor, uint32_t bias)
{
	uint64_t dividend = (uint64_t)value * factor + bias;
	uint32_t remainder = (uint32_t)(dividend >> 32);

	if (remainder >= divisor)
		return PSPEC_U32_MAX;
#if defined(__SIZEOF_POINTER__) && __SIZEOF_POINTER__ >= 8
	return (uint32_t)(dividend / divisor);
#else
	/* Long division: quotient bits are shifted in as dividend bits are shifted out. */
	uint32_t low = (uint32_t)dividend;

	for (unsigned bit = 0; bit < 32; bit++) {
		uint32_t carry = remainder >> 31;

		remainder = remainder << 1 | low >> 31;
		low <<= 1;
		if (carry || remainder >= divisor) {
			remainder -= divisor;
			low++;
		}
	}
	return low;
#endif
}

uint32_t pspec_scale_up(uint32_t value, uint32_t factor, uint32_t divisor)
{
	return pspec_scale(value, factor, divisor, divisor - 1);
}
