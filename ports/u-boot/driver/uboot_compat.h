/* SPDX-License-Identifier: GPL-2.0+ OR MIT */
/* Everything that differs between U-Boot releases, from 2022.04 on. Include this first. */
#ifndef PANELSPEC_UBOOT_COMPAT_H
#define PANELSPEC_UBOOT_COMPAT_H

#include <version.h>

#define U_BOOT_SINCE(year, month) \
	(100 * U_BOOT_VERSION_NUM + U_BOOT_VERSION_NUM_PATCH >= 100 * (year) + (month))

#if !U_BOOT_SINCE(2024, 1)
#include <common.h>
#endif

#define REGULATORS_COUNT_USERS U_BOOT_SINCE(2023, 10)
#define FIXED_REGULATORS_READ_GPIOS U_BOOT_SINCE(2023, 10)
/* 2022.10 has this event too, but gives it U-Boot's own tree. */
#define HAS_FDT_FIXUP_EVENT U_BOOT_SINCE(2023, 1)

#if U_BOOT_SINCE(2022, 7)
#include <event.h>
#ifndef EVENT_SPY_FULL
#define EVENT_SPY_FULL EVENT_SPY
#endif
#elif defined(CONFIG_PANELSPEC_FOLLOW_CONTROLLER)
#error "CONFIG_PANELSPEC_FOLLOW_CONTROLLER needs the events of U-Boot 2022.07 or later"
#endif

#if U_BOOT_SINCE(2023, 1)
#include <cyclic.h>
#elif defined(CONFIG_PANELSPEC_BACKGROUND)
#error "CONFIG_PANELSPEC_BACKGROUND needs the cyclic functions of U-Boot 2023.01 or later"
#endif

/* A cyclic function takes a pointer to this, which its owner embeds. */
#if U_BOOT_SINCE(2024, 10)
#define compat_cyclic cyclic_info
#define compat_cyclic_register(cyclic, func, us, name) (cyclic_register(cyclic, func, us, name), 0)
#define compat_cyclic_unregister(cyclic) cyclic_unregister(cyclic)
#else
struct compat_cyclic {
	struct cyclic_info *info;
};

#define compat_cyclic_register(cyclic, func, us, name) \
	({ \
		struct compat_cyclic *c = (cyclic); \
		c->info = cyclic_register((cyclic_func_t)(func), us, name, c); \
		c->info ? 0 : -ENOMEM; \
	})
#define compat_cyclic_unregister(cyclic) cyclic_unregister((cyclic)->info)
#endif

#endif
