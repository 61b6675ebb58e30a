/* SPDX-License-Identifier: MIT */
/* A firmware tree's own integer types, with no limit macros, as U-Boot has them. */
#ifndef TESTS_TARGET_TYPES_H
#define TESTS_TARGET_TYPES_H

typedef __SIZE_TYPE__ size_t;
typedef unsigned char uint8_t;
typedef unsigned short uint16_t;
typedef unsigned int uint32_t;
typedef unsigned long long uint64_t;
typedef signed char int8_t;
typedef short int16_t;
typedef int int32_t;
typedef long long int64_t;

#define NULL ((void *)0)

#endif
