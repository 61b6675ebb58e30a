/* SPDX-License-Identifier: MIT */
/**
 * @file
 * All that the library takes from its surroundings.
 *
 * A tree with its own integer types names its header instead of the standard two, as in
 * `-DPANELSPEC_TYPES_HEADER='"linux/types.h"'`. In angle brackets, gcc's own macro `linux` would
 * be expanded. That header must supply `size_t`, `NULL` and the exact-width types from `uint8_t` to
 * `int64_t`. No limit macro is needed.
 */
#ifndef PANELSPEC_ENV_H
#define PANELSPEC_ENV_H

#ifdef PANELSPEC_TYPES_HEADER
#include PANELSPEC_TYPES_HEADER
#else
#include <stddef.h>
#include <stdint.h>
#endif

/** @cond */
#if defined(PANELSPEC_BUILDING_SHARED) && (defined(_WIN32) || defined(__CYGWIN__))
#define PANELSPEC_API __declspec(dllexport)
#elif defined(PANELSPEC_BUILDING_SHARED) && defined(__GNUC__)
#define PANELSPEC_API __attribute__((visibility("default")))
#else
#define PANELSPEC_API
#endif

#ifdef __cplusplus
#define PANELSPEC_BEGIN_DECLS extern "C" {
#define PANELSPEC_END_DECLS }
#else
#define PANELSPEC_BEGIN_DECLS
#define PANELSPEC_END_DECLS
#endif
/** @endcond */

#endif
