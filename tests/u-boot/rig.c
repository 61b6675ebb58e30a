// SPDX-License-Identifier: GPL-2.0+ OR MIT
/* The command "rig STEP...", which acts as a board and its boot do, and prints each step's result.
 */

#include "rig.h"

#include <bootm.h>
#include <command.h>
#include <image.h>
#include <malloc.h>
#include <os.h>
#include <panel.h>
#include <panel_board.h>
#include <pwm.h>

#include <asm/global_data.h>
#include <dm/device-internal.h>
#include <dm/root.h>
#include <dm/uclass-internal.h>
#include <linux/delay.h>
#include <linux/libfdt.h>
#include <power/regulator.h>

DECLARE_GLOBAL_DATA_PTR;

static bool cold, unstoppable;

bool board_panel_is_cold(struct udevice *panel)
{
	return cold;
}

#ifndef WITH_EXAMPLE_BOARD
int board_panel_stop_signal(struct udevice *panel)
{
	if (unstoppable)
		return -ENOSYS;
	rig_set_pin(SIGNAL_PIN, '0');
	return 0;
}

void board_quiesce_devices(void)
{
}
#endif

static struct udevice *find(enum uclass_id id, const char *name)
{
	struct udevice *dev = NULL;

	uclass_find_device_by_name(id, name, &dev);
	return dev;
}

static int print_timing(struct udevice *panel)
{
	struct display_timing t;
	int ret = panel_get_display_timing(panel, &t);

	printf("timing %u %u %u %u %u %u %u %u %u %u\n", t.pixelclock.typ, t.hactive.typ,
	       t.hfront_porch.typ, t.hsync_len.typ, t.hback_porch.typ, t.vactive.typ,
	       t.vfront_porch.typ, t.vsync_len.typ, t.vback_porch.typ, t.flags);
	return ret;
}

/* As another device's driver does. */
static int use_regulator(const char *name, bool on)
{
	struct udevice *dev = find(UCLASS_REGULATOR, name);

	return device_probe(dev) ?: regulator_set_enable_if_allowed(dev, on);
}

#if HAS_FDT_FIXUP_EVENT
static int announce_tree(void *tree)
{
	struct event_ft_fixup fixup = { .tree = oftree_from_fdt(tree) };

	return oftree_valid(fixup.tree) ? event_notify(EVT_FT_FIXUP, &fixup, sizeof(fixup)) : 0;
}
#else
/* For the variants that have no CONFIG_PANELSPEC_HANDOVER. */
__weak int panelspec_fdt_fixup(void *fdt)
{
	return 0;
}

static int announce_tree(void *tree)
{
	panelspec_fdt_fixup(tree);
	return 0;
}
#endif

/* Prepares the OS's tree as bootm does: U-Boot's own, or the one in its property "os-tree". */
static int fix_up_tree(void)
{
	const void *source = fdt_getprop(gd->fdt_blob, 0, "os-tree", NULL) ?: gd->fdt_blob;
	static u64 tree[4096];
	int node = -1, ret;

	/* A tree inside a property is not aligned as libfdt needs. */
	memcpy(tree, source, fdt_totalsize(source));
	ret = fdt_open_into(tree, tree, sizeof(tree)) ?: announce_tree(tree);
	while ((node = fdt_next_node(tree, node, NULL)) >= 0)
		if (fdt_getprop(tree, node, "regulator-boot-on", NULL))
			printf("boot-on %s\n", fdt_get_name(tree, node, NULL));
	return ret;
}

static const char *value_of(const char *step, const char *name)
{
	return strncmp(step, name, strlen(name)) ? NULL : step + strlen(name);
}

/* Steps that cannot fail. */
static void set_up(const char *step)
{
	struct udevice *panel = find(UCLASS_PANEL, "panel");
	ulong number = dectoul(strchrnul(step, '=') + !!strchr(step, '='), NULL), i;

	if (!strcmp(step, "cold")) {
		cold = true;
	} else if (!strcmp(step, "unstoppable")) {
		unstoppable = true;
	} else if (value_of(step, "high=")) {
		rig_set_pin(number, '1');
	} else if (value_of(step, "tick=")) {
		rig_tick_us = number;
	} else if (value_of(step, "work=")) {
		/* Other work, in ms, which lets cyclic functions run as U-Boot's loaders do. */
		for (i = 0; i < number; i++)
			udelay(1000);
	} else if (value_of(step, "busy=")) {
		rig_now_us += number * 1000;
	} else if (!strcmp(step, "os")) {
		/* As Arm's bootm does. */
		board_quiesce_devices();
		dm_remove_devices_flags(DM_REMOVE_ACTIVE_ALL);
	} else if (!strcmp(step, "os-alone")) {
		device_remove(panel, DM_REMOVE_ACTIVE_ALL);
	} else {
		panic("no step %s", step);
	}
}

static int run_step(const char *step)
{
	struct udevice *controller = find(UCLASS_VIDEO, "controller");
	struct udevice *panel = find(UCLASS_PANEL, "panel"), *pwm;

	if (value_of(step, "level="))
		return panel_set_backlight(panel,
					   simple_strtol(value_of(step, "level="), NULL, 10));
	if (value_of(step, "use="))
		return use_regulator(value_of(step, "use="), true);
	if (value_of(step, "release="))
		return use_regulator(value_of(step, "release="), false);
	if (value_of(step, "boot="))
		return device_probe(find(UCLASS_VIDEO, value_of(step, "boot=")));
	if (!strcmp(step, "pwm-running"))
		return uclass_first_device_err(UCLASS_PWM, &pwm)
			       ?: pwm_set_config(pwm, 0, 5000000, 2500000)
			       ?: pwm_set_enable(pwm, 0, true);
	if (!strcmp(step, "probe"))
		return device_probe(panel);
	if (!strcmp(step, "boot"))
		return device_probe(controller);
	if (!strcmp(step, "timing"))
		return print_timing(panel);
	if (!strcmp(step, "fixup"))
		return fix_up_tree();
	if (!strcmp(step, "remove"))
		return device_remove(panel, DM_REMOVE_NORMAL);
	if (!strcmp(step, "remove-controller"))
		return device_remove(controller, DM_REMOVE_NORMAL);
	set_up(step);
	return 0;
}

static int do_rig(struct cmd_tbl *cmd, int flag, int argc, char *const argv[])
{
	printf("release %d %d\n", U_BOOT_VERSION_NUM, U_BOOT_VERSION_NUM_PATCH);
	while (*++argv) {
		u64 start_us = rig_now_us;
		int ret = run_step(*argv);

		printf("= %llu %llu %d %d %s\n", start_us, rig_now_us, ret, rig_requested_gpios,
		       *argv);
	}
	/* What the sandbox removes as it exits is no part of a test. */
	os_exit(0);
}

U_BOOT_CMD(rig, CONFIG_SYS_MAXARGS, 0, do_rig, "run the steps of a panel test", "STEP...");
