// SPDX-License-Identifier: GPL-2.0+ OR MIT
/*
 * Making the backlight's steps from a cyclic function, so that the boot goes on during their waits.
 * The steps up to the signal always block: they have a deadline, and a cyclic function may be late.
 */

#include "uboot_panel.h"

#define POLL_US 1000

int ps_background_light(struct ps_priv *priv)
{
	u32 wait_us;
	int ret;

	/* A regulator that waits lets cyclic functions run, and they must not step as well. */
	priv->lighting = false;
	ret = pspec_port_step(&priv->port, PANELSPEC_POWER_ON, &wait_us);
	priv->lighting = ret == PSPEC_PORT_PENDING;
	return priv->lighting ? 0 : ret;
}

static void poll(struct compat_cyclic *cyclic)
{
	struct ps_priv *priv = container_of(cyclic, struct ps_priv, cyclic);

	if (priv->lighting)
		ps_background_light(priv);
}

/* A cyclic function may run in the middle of another driver's transfer, so it must not use a bus.
 */
void ps_background_add(struct udevice *dev)
{
	struct ps_priv *priv = dev_get_priv(dev);

	if (ps_backlight_uses_a_bus(priv))
		pspec_warn(&priv->port,
			   "the boot waits for the backlight, as it is on I2C or SPI\n");
	else
		priv->background = !compat_cyclic_register(&priv->cyclic, poll, POLL_US, dev->name);
}

void ps_background_remove(struct ps_priv *priv)
{
	if (priv->background)
		compat_cyclic_unregister(&priv->cyclic);
}

/* U-Boot sends this event for the root device just before it starts the OS. */
static int finish_lighting(void *context, struct event *event)
{
	struct udevice *panel = NULL;

	while (!dev_get_parent(event->data.dm.dev) && (panel = ps_next_panel(panel))) {
		struct ps_priv *priv = dev_get_priv(panel);

		if (device_active(panel) && priv->lighting)
			ps_go(priv, PANELSPEC_POWER_ON);
	}
	return 0;
}

EVENT_SPY_FULL(EVT_DM_PRE_REMOVE, finish_lighting);
