/* SPDX-License-Identifier: MIT */
/**
 * @file
 * The version compiled against, and the version running.
 */
#ifndef PANELSPEC_VERSION_H
#define PANELSPEC_VERSION_H

#include <panelspec/env.h>

PANELSPEC_BEGIN_DECLS

#define PANELSPEC_VERSION_MAJOR 1 /**< Also the number in `libpanelspec.so.1`. */
#define PANELSPEC_VERSION_MINOR 2 /**< Grows when something is added. */
#define PANELSPEC_VERSION_PATCH 0 /**< Grows when something is corrected. */

/**
 * The version of the library that is running.
 *
 * @return major * 10000 + minor * 100 + patch, so 1.0.0 is 10000.
 */
PANELSPEC_API uint32_t panelspec_version(void);

PANELSPEC_END_DECLS

#endif
