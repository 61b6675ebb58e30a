/* SPDX-License-Identifier: MIT */
#include "internal.h"

uint32_t panelspec_version(void)
{
	return PANELSPEC_VERSION_MAJOR * 10000 + PANELSPEC_VERSION_MINOR * 100 +
	       PANELSPEC_VERSION_PATCH;
}
