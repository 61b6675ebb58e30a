/* SPDX-License-Identifier: MIT */
/**
 * @file
 * The types that the library needs from its environment.
 *
 * A project with its own integer types can name its header in place of stddef.h and stdint.h, as in
 * `-DPANELSPEC_TYPES_HEADER='"linux/types.h"'`. Use quotes: in angle brackets, gcc would expand its
 * own macro `linux`. That header must supply `size_t`, `NULL` and the exact-width types from
 * `uint8_t` to `int64_t`. No limit macro is needed.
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
