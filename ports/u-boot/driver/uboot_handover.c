// SPDX-License-Identifier: GPL-2.0+ OR MIT
/*
 * Telling the OS which supplies are on. Linux's fixed regulator switches a supply on at its probe
 * if it is regulator-boot-on, and off if not, so only the bootloader can know which is right.
 */

#include "uboot_panel.h"

#include <panel_board.h>

#include <linux/libfdt.h>

/* The OS's tree may not be U-Boot's, so a node that has moved is found by its regulator-name. */
static int find_regulator(const void *fdt, struct udevice *regulator)
{
	int size, offset = -FDT_ERR_NOTFOUND;
	const void *name = dev_read_prop(regulator, "regulator-name", &size);
	char path[256];

	if (!ofnode_get_path(dev_ofnode(regulator), path, sizeof(path)))
		offset = fdt_path_offset(fdt, path);
	if (offset < 0 && name)
		offset = fdt_node_offset_by_prop_value(fdt, -1, "regulator-name", name, size);
	return offset;
}

static int mark_regulator(void *fdt, struct udevice *regulator, bool on)
{
	int ret = find_regulator(fdt, regulator);

	if (ret >= 0)
		ret = on ? fdt_setprop(fdt, ret, "regulator-boot-on", NULL, 0)
			 : fdt_delprop(fdt, ret, "regulator-boot-on");
	if (!ret || (!on && ret == -FDT_ERR_NOTFOUND))
		return 0;
	pspec_err(NULL, "%s: cannot set regulator-boot-on for the OS: %s\n", regulator->name,
		  fdt_strerror(ret));
	return -EINVAL;
}

/* If the signal stops before the OS starts, the panel is powered down after the tree is final. */
static bool stays_powered(struct ps_priv *priv)
{
	struct udevice *controller = priv->controller;

	if (!controller)
		uclass_find_first_device(UCLASS_VIDEO, &controller);
	if (!controller || !device_active(controller))
		return !priv->controller;
	return !ps_stops_before_os(controller);
}

int panelspec_fdt_fixup(void *fdt)
{
	struct udevice *panel = NULL;
	int line, ret = 0;

	while ((panel = ps_next_panel(panel))) {
		struct ps_priv *priv = dev_get_priv(panel);

		if (!device_active(panel))
			continue;
		if (priv->lighting)
			ps_go(priv, PANELSPEC_POWER_ON);
		for (line = 0; line < PSPEC_PORT_LINES; line++) {
			struct udevice *regulator = priv->supplies[line].dev;
			bool on = priv->port.sequencer.lines_on & BIT(line) ||
				  priv->supplies[line].held;

			if (regulator && mark_regulator(fdt, regulator, on && stays_powered(priv)))
				ret = -EINVAL;
		}
		priv->handed_over = true;
	}
	return ret;
}

#if HAS_FDT_FIXUP_EVENT
/* A failure has been logged, and must not stop the boot. */
static int fix_up_tree(void *context, struct event *event)
{
	panelspec_fdt_fixup(oftree_lookup_fdt(event->data.ft_fixup.tree));
	return 0;
}

EVENT_SPY_FULL(EVT_FT_FIXUP, fix_up_tree);
#endif

#if CONFIG_IS_ENABLED(DM_EVENT)
/* U-Boot sends this event for the root device just before it starts the OS. */
static int check_handed_over(void *context, struct event *event)
{
	struct udevice *panel = NULL;

	while (!dev_get_parent(event->data.dm.dev) && (panel = ps_next_panel(panel))) {
		struct ps_priv *priv = dev_get_priv(panel);

		if (device_active(panel) && !priv->handed_over)
			pspec_warn(NULL, "call panelspec_fdt_fixup() from ft_board_setup()\n");
	}
	return 0;
}

EVENT_SPY_FULL(EVT_DM_PRE_REMOVE, check_handed_over);
#endif
