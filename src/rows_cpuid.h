/* SPDX-License-Identifier: MIT */
/* Asks an x86-64 processor which vector code it can run. */
#ifndef PANELSPEC_ROWS_CPUID_H
#define PANELSPEC_ROWS_CPUID_H

#include <cpuid.h>

#include "rows_vector.h"

enum x86_vectors {
	X86_NOT_PROBED,
	X86_SSE2,
	X86_SSSE3,
	X86_AVX2
};

/* `features` is ECX of CPUID leaf 1. */
static inline int can_run_avx2(uint32_t features)
{
	const uint32_t sse_and_avx_state = 6;
	uint32_t a, b, c, d;

	if (!(features & bit_OSXSAVE) || !(features & bit_AVX) || __get_cpuid_max(0, NULL) < 7)
		return 0;
	/* The operating system must save the wide registers too. */
	__asm__ volatile("xgetbv" : "=a"(a), "=d"(d) : "c"(0));
	if ((a & sse_and_avx_state) != sse_and_avx_state)
		return 0;
	__cpuid_count(7, 0, a, b, c, d);
	return (b & bit_AVX2) != 0;
}

/* __builtin_cpu_supports() needs libgcc, which not every program links, and musl has no ifunc. */
static inline int probe_vectors(void)
{
	uint32_t a, b, features, d;

	__cpuid(1, a, b, features, d);
	if (!(features & bit_SSSE3))
		return X86_SSE2;
	return can_run_avx2(features) ? X86_AVX2 : X86_SSSE3;
}

/* A probe takes longer than a row, so its answer is kept. Threads that race store the same one. */
static inline block_converter *vector_converter(void)
{
	static int kept = X86_NOT_PROBED;
	int vectors = __atomic_load_n(&kept, __ATOMIC_RELAXED);

	if (vectors == X86_NOT_PROBED) {
		vectors = probe_vectors();
		__atomic_store_n(&kept, vectors, __ATOMIC_RELAXED);
	}
	if (vectors == X86_AVX2)
		return pspec_rows_avx2;
	return vectors == X86_SSSE3 ? pspec_rows_ssse3 : NULL;
}

#endif
