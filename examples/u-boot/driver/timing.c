// SPDX-License-Identifier: GPL-2.0+ OR MIT
/* The panel's timing: the device tree's if that is legal, or else the datasheet's typical one. */

#define LOG_CATEGORY UCLASS_PANEL

#include <common.h>

#include <dm.h>
#include <log.h>

#include "driver.h"

/* A panel samples on the edge opposite to that on which the data is driven. */
static const struct {
	const char *property;
	u16 mode[2], display[2]; /* the flags for 0 and for 1 */
} polarities[] = {
	{ "hsync-active",
	  { PANELSPEC_MODE_HSYNC_LOW, PANELSPEC_MODE_HSYNC_HIGH },
	  { DISPLAY_FLAGS_HSYNC_LOW, DISPLAY_FLAGS_HSYNC_HIGH } },
	{ "vsync-active",
	  { PANELSPEC_MODE_VSYNC_LOW, PANELSPEC_MODE_VSYNC_HIGH },
	  { DISPLAY_FLAGS_VSYNC_LOW, DISPLAY_FLAGS_VSYNC_HIGH } },
	{ "de-active",
	  { PANELSPEC_MODE_DE_LOW, PANELSPEC_MODE_DE_HIGH },
	  { DISPLAY_FLAGS_DE_LOW, DISPLAY_FLAGS_DE_HIGH } },
	{ "pixelclk-active",
	  { PANELSPEC_MODE_SAMPLE_RISING, PANELSPEC_MODE_SAMPLE_FALLING },
	  { DISPLAY_FLAGS_PIXDATA_NEGEDGE, DISPLAY_FLAGS_PIXDATA_POSEDGE } },
};

#define FIGURE(property, in_mode, in_timing) \
	{ \
		property, offsetof(struct panelspec_mode, in_mode), \
			offsetof(struct display_timing, in_timing) \
	}

static const struct {
	const char *property;
	u8 in_mode, in_timing;
} figures[] = {
	FIGURE("clock-frequency", clock_hz, pixelclock),
	FIGURE("hactive", hactive, hactive),
	FIGURE("hfront-porch", hfront_porch, hfront_porch),
	FIGURE("hsync-len", hsync_len, hsync_len),
	FIGURE("hback-porch", hback_porch, hback_porch),
	FIGURE("vactive", vactive, vactive),
	FIGURE("vfront-porch", vfront_porch, vfront_porch),
	FIGURE("vsync-len", vsync_len, vsync_len),
	FIGURE("vback-porch", vback_porch, vback_porch),
};

/* U-Boot 2023.01 has no reader for a panel-timing node. */
static int read_mode(ofnode node, struct panelspec_mode *mode)
{
	u32 level;
	int i;

	for (i = 0; i < ARRAY_SIZE(figures); i++) {
		const char *property = figures[i].property;
		int size = ofnode_read_size(node, property);

		if (size != sizeof(u32) && size != 3 * sizeof(u32)) {
			log_err("%s: %s needs one cell or three\n", ofnode_get_name(node),
				property);
			return -EINVAL;
		}
		ofnode_read_u32_index(node, property, size / sizeof(u32) / 2,
				      (void *)mode + figures[i].in_mode);
	}
	for (i = 0; i < ARRAY_SIZE(polarities); i++)
		if (!ofnode_read_u32(node, polarities[i].property, &level))
			mode->flags |= polarities[i].mode[!!level];
	if (ofnode_read_bool(node, "interlaced"))
		mode->flags |= PANELSPEC_MODE_INTERLACED;
	if (ofnode_read_bool(node, "doublescan") || ofnode_read_bool(node, "doubleclk"))
		mode->flags |= PANELSPEC_MODE_DOUBLED;
	return 0;
}

/* A polarity that the mode leaves open is taken from @wanted. */
static void to_display_timing(const struct panelspec_mode *mode, u32 wanted,
			      struct display_timing *timing)
{
	int i;

	for (i = 0; i < ARRAY_SIZE(figures); i++) {
		struct timing_entry *entry = (void *)timing + figures[i].in_timing;

		entry->typ = *(const u32 *)((const void *)mode + figures[i].in_mode);
		entry->min = entry->typ;
		entry->max = entry->typ;
	}
	for (i = 0; i < ARRAY_SIZE(polarities); i++) {
		u32 pair = polarities[i].mode[0] | polarities[i].mode[1];
		u32 flag = mode->flags & pair ?: wanted & pair;

		if (flag)
			timing->flags |= polarities[i].display[flag == polarities[i].mode[1]];
	}
}

int ps_read_timing(struct udevice *dev)
{
	struct ps_priv *priv = dev_get_priv(dev);
	u32 hv = dev_read_bool(dev, "panelspec,hv-mode") ? PANELSPEC_MODE_HV : 0;
	ofnode list = dev_read_subnode(dev, "display-timings");
	ofnode node = dev_read_subnode(dev, "panel-timing");
	struct panelspec_mode mode = { .flags = hv };
	panelspec_status status;
	size_t breaches = 0;
	u32 wanted = 0;

	/* The first, as that is the one which U-Boot's controllers read for themselves. */
	if (ofnode_valid(list))
		node = ofnode_first_subnode(list);
	if (ofnode_valid(node)) {
		if (read_mode(node, &mode))
			return -EINVAL;
		status = panelspec_mode_check(priv->panel, &mode, NULL, 0, &breaches);
	} else {
		status = panelspec_mode_typical(priv->panel, hv, &mode);
	}

	if (breaches)
		log_warning("%s: %s breaks the datasheet's %s; see 'panelspec check'\n", dev->name,
			    ofnode_get_name(node), status ? "limits" : "advice");
	else if (status)
		log_err("%s: no timing: %s\n", dev->name, panelspec_status_name(status));
	if (status)
		return -EINVAL;

	panelspec_mode_polarities(priv->panel, hv, &wanted);
	to_display_timing(&mode, wanted, &priv->timing);
	return 0;
}
