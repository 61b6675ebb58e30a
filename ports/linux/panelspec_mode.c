// SPDX-License-Identifier: GPL-2.0+ OR MIT
/* What DRM is told about the panel: its mode, polarities, bus format, size and orientation. */

#include <linux/media-bus-format.h>
#include <linux/of_graph.h>

#include <drm/drm_device.h>

#include "panelspec_drv.h"

static const struct {
	const char *name;
	u32 bus_format;
	u8 bpc;
	bool lvds;
} mappings[] = {
	[PANELSPEC_MAPPING_JEIDA_18] = { "jeida-18", MEDIA_BUS_FMT_RGB666_1X7X3_SPWG, 6, true },
	[PANELSPEC_MAPPING_VESA_24] = { "vesa-24", MEDIA_BUS_FMT_RGB888_1X7X4_SPWG, 8, true },
	[PANELSPEC_MAPPING_JEIDA_24] = { "jeida-24", MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA, 8, true },
	[PANELSPEC_MAPPING_RGB666] = { "rgb666", MEDIA_BUS_FMT_RGB666_1X18, 6, false },
	[PANELSPEC_MAPPING_RGB888] = { "rgb888", MEDIA_BUS_FMT_RGB888_1X24, 8, false },
};

static const struct {
	u32 flag, mode_flag, bus_flag;
} polarities[] = {
	{ PANELSPEC_MODE_HSYNC_LOW, DRM_MODE_FLAG_NHSYNC, 0 },
	{ PANELSPEC_MODE_HSYNC_HIGH, DRM_MODE_FLAG_PHSYNC, 0 },
	{ PANELSPEC_MODE_VSYNC_LOW, DRM_MODE_FLAG_NVSYNC, 0 },
	{ PANELSPEC_MODE_VSYNC_HIGH, DRM_MODE_FLAG_PVSYNC, 0 },
	{ PANELSPEC_MODE_DE_LOW, 0, DRM_BUS_FLAG_DE_LOW },
	{ PANELSPEC_MODE_DE_HIGH, 0, DRM_BUS_FLAG_DE_HIGH },
	{ PANELSPEC_MODE_SAMPLE_FALLING, 0, DRM_BUS_FLAG_PIXDATA_SAMPLE_NEGEDGE },
	{ PANELSPEC_MODE_SAMPLE_RISING, 0, DRM_BUS_FLAG_PIXDATA_SAMPLE_POSEDGE },
};

/* Gives the timing node, with a reference, or NULL if there is none. */
static struct device_node *find_timing(struct device_node *panel)
{
	struct device_node *list = of_get_child_by_name(panel, "display-timings");
	struct device_node *timing;

	if (!list)
		return of_get_child_by_name(panel, "panel-timing");
	timing = of_parse_phandle(list, "native-mode", 0) ?: of_get_next_child(list, NULL);
	of_node_put(list);
	return timing;
}

/* DRM counts in kHz. Round down, unless that breaks a limit. */
static u32 clock_khz(const struct panelspec_panel *panel, struct panelspec_mode mode)
{
	u32 khz = mode.clock_hz / 1000;

	mode.clock_hz = khz * 1000;
	return panelspec_mode_check(panel, &mode, NULL, 0, NULL) ? khz + 1 : khz;
}

static int read_timing(struct panelspec_drm *ctx)
{
	struct device *dev = ctx->panel.dev;
	struct device_node *timing = find_timing(dev->of_node);
	struct panelspec_modeline line;
	struct panelspec_mode mode;
	unsigned int i;
	int ret;

	ret = pspec_port_read_mode(&ctx->port, dev->of_node, timing, &mode);
	of_node_put(timing);
	if (ret)
		return ret;
	if (panelspec_mode_to_modeline(&mode, &line) || max(line.htotal, line.vtotal) > U16_MAX)
		return dev_err_probe(dev, -EINVAL, "the timing is too large for DRM\n");

	ctx->mode = (struct drm_display_mode){
		.type = DRM_MODE_TYPE_DRIVER | DRM_MODE_TYPE_PREFERRED,
		.clock = clock_khz(ctx->port.panel, mode),
		.hdisplay = line.hdisplay,
		.hsync_start = line.hsync_start,
		.hsync_end = line.hsync_end,
		.htotal = line.htotal,
		.vdisplay = line.vdisplay,
		.vsync_start = line.vsync_start,
		.vsync_end = line.vsync_end,
		.vtotal = line.vtotal,
	};
	drm_mode_set_name(&ctx->mode);
	for (i = 0; i < ARRAY_SIZE(polarities); i++) {
		if (mode.flags & polarities[i].flag) {
			ctx->mode.flags |= polarities[i].mode_flag;
			ctx->bus_flags |= polarities[i].bus_flag;
		}
	}
	return 0;
}

/* Gives a fact's typical value, or 0. A table from the device tree has none of these. */
static u32 typical(struct panelspec_drm *ctx, u32 key)
{
	struct panelspec_fact fact;

	return panelspec_get_fact(ctx->port.panel, key, &fact) ? 0 : max(fact.typ, 0);
}

/* The mapping is the device tree's, or else the one with most bits. Index 0 is unknown. */
static int read_bus_format(struct panelspec_drm *ctx)
{
	struct device_node *node = ctx->panel.dev->of_node;
	int ret = pspec_port_read_mapping(&ctx->port, node);
	u32 i, mapping = 0;

	if (ret < 0)
		return ret;
	for (i = 1; i < ARRAY_SIZE(mappings); i++)
		if (of_property_match_string(node, "data-mapping", mappings[i].name) == 0)
			mapping = i;
	if (!mapping && pspec_node_has(node, "data-mapping"))
		return pspec_port_report(&ctx->port, node, "data-mapping", -EINVAL);
	if (!mapping && panelspec_color_mapping(ctx->port.panel, 8, &mapping))
		panelspec_color_mapping(ctx->port.panel, 6, &mapping);
	if (mapping >= ARRAY_SIZE(mappings))
		mapping = 0;

	ctx->bus_format = mappings[mapping].bus_format;
	ctx->bpc = mappings[mapping].bpc;
	if (mappings[mapping].lvds ||
	    typical(ctx, PANELSPEC_KEY_INTERFACE_TYPE) == PANELSPEC_INTERFACE_LVDS) {
		ctx->panel.connector_type = DRM_MODE_CONNECTOR_LVDS;
		ctx->bus_flags |= DRM_BUS_FLAG_DATA_MSB_TO_LSB;
	}
	return 0;
}

static u16 read_size_mm(struct panelspec_drm *ctx, const char *property, u32 key)
{
	u32 size_mm = DIV_ROUND_CLOSEST(typical(ctx, key), 1000);

	of_property_read_u32(ctx->panel.dev->of_node, property, &size_mm);
	return size_mm;
}

/* DRM's helper for this has different names in the kernels that we support. */
static int read_orientation(struct panelspec_drm *ctx)
{
	static const enum drm_panel_orientation by_quarter_turn[] = {
		DRM_MODE_PANEL_ORIENTATION_NORMAL,
		DRM_MODE_PANEL_ORIENTATION_RIGHT_UP,
		DRM_MODE_PANEL_ORIENTATION_BOTTOM_UP,
		DRM_MODE_PANEL_ORIENTATION_LEFT_UP,
	};
	struct device_node *node = ctx->panel.dev->of_node;
	u32 degrees;

	ctx->orientation = DRM_MODE_PANEL_ORIENTATION_UNKNOWN;
	if (of_property_read_u32(node, "rotation", &degrees))
		return 0;
	if (degrees % 90 || degrees >= 360)
		return pspec_port_report(&ctx->port, node, "rotation", -EINVAL);
	ctx->orientation = by_quarter_turn[degrees / 90];
	return 0;
}

int panelspec_drm_read_mode(struct panelspec_drm *ctx)
{
	int ret = read_timing(ctx);

	if (ret)
		return ret;
	ctx->mode.width_mm = read_size_mm(ctx, "width-mm", PANELSPEC_KEY_ACTIVE_WIDTH);
	ctx->mode.height_mm = read_size_mm(ctx, "height-mm", PANELSPEC_KEY_ACTIVE_HEIGHT);
	return read_bus_format(ctx) ?: read_orientation(ctx);
}

/*
 * The controller powers the panel down when it is suspended, shut down or unbound. The encoder, the
 * panel and the panel's supplies must still work then, and nothing else puts these devices in
 * order. get_modes is the first call that tells us which device the controller is.
 */
static void link_pipeline(struct device *panel, struct device *controller)
{
	struct device_node *node = of_graph_get_remote_node(panel->of_node, 0, -1);
	struct device *encoder = node ? of_fwnode_handle(node)->dev : NULL;

	/* The driver core refuses a link that would make a loop, and that does no harm. */
	device_link_add(controller, panel, DL_FLAG_AUTOREMOVE_CONSUMER);
	if (encoder && encoder != controller) {
		device_link_add(encoder, panel, DL_FLAG_AUTOREMOVE_CONSUMER);
		device_link_add(controller, encoder, DL_FLAG_AUTOREMOVE_CONSUMER);
	}
	of_node_put(node);
}

int panelspec_drm_get_modes(struct drm_panel *panel, struct drm_connector *connector)
{
	struct panelspec_drm *ctx = to_panelspec_drm(panel);
	struct drm_display_info *info = &connector->display_info;
	struct drm_display_mode *mode;

	link_pipeline(panel->dev, connector->dev->dev);

	mode = drm_mode_duplicate(connector->dev, &ctx->mode);
	if (!mode)
		return 0;
	drm_mode_probed_add(connector, mode);

	info->width_mm = mode->width_mm;
	info->height_mm = mode->height_mm;
	info->bpc = ctx->bpc;
	info->bus_flags = ctx->bus_flags;
	if (ctx->bus_format)
		drm_display_info_set_bus_formats(info, &ctx->bus_format, 1);
	/* If the controller did not call get_orientation, it is too late to add the property. */
	if (info->panel_orientation == DRM_MODE_PANEL_ORIENTATION_UNKNOWN)
		info->panel_orientation = ctx->orientation;
	return 1;
}

enum drm_panel_orientation panelspec_drm_get_orientation(struct drm_panel *panel)
{
	return to_panelspec_drm(panel)->orientation;
}
