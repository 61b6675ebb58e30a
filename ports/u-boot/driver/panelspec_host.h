/* SPDX-License-Identifier: GPL-2.0+ OR MIT */
/* U-Boot's device tree and log, in the form that port.h asks for. */
#ifndef PANELSPEC_HOST_H
#define PANELSPEC_HOST_H

#define LOG_CATEGORY UCLASS_PANEL

#include "uboot_compat.h"

#include <log.h>
#include <stdio.h>
#include <vsprintf.h>

#include <dm/ofnode.h>
#include <dm/uclass-id.h>
#include <linux/bitops.h>
#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

typedef ofnode pspec_node;

#define pspec_node_valid ofnode_valid
#define pspec_node_name ofnode_get_name
#define pspec_node_get ofnode_get_property

#define PSPEC_MESSAGES IS_ENABLED(CONFIG_PANELSPEC_MESSAGES)

#define pspec_log(level, ...) \
	do { \
		if (PSPEC_MESSAGES) \
			log(LOG_CATEGORY, level, "panel: " __VA_ARGS__); \
	} while (0)
#define pspec_err(port, ...) pspec_log(LOGL_ERR, __VA_ARGS__)
#define pspec_warn(port, ...) pspec_log(LOGL_WARNING, __VA_ARGS__)

#endif
