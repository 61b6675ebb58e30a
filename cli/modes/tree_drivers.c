/* SPDX-License-Identifier: MIT */
/* The table of drivers. It is from the source of Linux 6.12, except where a row names a vendor. */
#include "modes/tree_drivers.h"

#include <fnmatch.h>
#include <string.h>

enum {
	TIMED_ENCODER = DRIVES_ENCODER | IGNORES_BACKLIGHT | OWN_SEQUENCE,
	FRAME_BUFFER = TIMED_ENCODER | READS_PANEL_NODE
};

const struct tree_driver tree_drivers[] = {
	{ "panelspec", "panelspec,panel", .traits = DRIVES_PANEL | READS_BACKLIGHT | IS_PANELSPEC },

	/* Encoders and controllers. */
	{ "imx-ldb", "fsl,imx53-ldb fsl,imx6q-ldb /lvds-channel*", .traits = TIMED_ENCODER,
	  .output = "port@4 port@2", .two_links = "fsl,dual-channel fsl,dual-channel=*",
	  .unrelated = "gpr",
	  .mapping = { "fsl,data-mapping", "fsl,data-width", "spwg", .reader = "imx-ldb",
		       .mainline = true } },
	{ "NXP's ldb", "/ldb /ldb@* /&ldb", .traits = FEEDS_PANEL,
	  .two_links = "split-mode split-mode=*", .unrelated = "gpr" },
	{ "imx-parallel-display", "fsl,imx-parallel-display", .traits = TIMED_ENCODER,
	  .output = "port@1" },
	/* Only NXP's kernels and U-Boot read its `display` and lcd-supply. */
	{ "mxsfb", "fsl,imx*-lcdif /&lcdif*",
	  .traits = TIMED_ENCODER | IGNORES_TIMING | STARTS_SIGNAL_FIRST, .output = "port port@0" },
	{ "fsl-dcu", "fsl,*-dcu", .traits = TIMED_ENCODER | IGNORES_TIMING, .output = "port port@0",
	  .unrelated = "big-endian fsl,tcon" },
	{ "rockchip-lvds", "rockchip,*-lvds", .traits = DRIVES_ENCODER,
	  .two_links = "rockchip,output=duallvds", .one_link = "rockchip,output=lvds",
	  .unrelated = "rockchip,grf avdd*-supply",
	  .mapping = { "rockchip,data-mapping", "rockchip,data-width", "vesa",
		       .reader = "Rockchip's own kernels" } },
	{ "the vendors' encoders", "", .traits = FEEDS_PANEL,
	  .two_links = "*dual-channel dual-channel=* *dual-link *dual-link=1 ti,lvds-channels=2",
	  .one_link = "*dual-link=0 ti,lvds-channels=1" },
	{ "fsl-ldb", "fsl,imx*-ldb", .traits = DRIVES_ENCODER | IS_BRIDGE },
	{ "exynos-fimd", "samsung,*-fimd", .traits = TIMED_ENCODER, .unrelated = "samsung,sysreg" },
	{ "lvds-codec", "lvds-encoder lvds-decoder thine,thc63lvd*",
	  .traits = DRIVES_ENCODER | IS_BRIDGE,
	  .unrelated = "power-supply vcc-supply powerdown-gpios" },
	{ "an LVDS bridge",
	  "ti,sn65dsi8[345] toshiba,tc35876[45] toshiba,tc358775 nxp,ptn3460 "
	  "parade,ps862[25] lontium,lt9211 renesas,*-lvds",
	  .traits = DRIVES_ENCODER,
	  .unrelated = "v*-supply enable-gpios reset-gpios sleep-gpios powerdown-gpios "
		       "lane-count renesas,companion" },
	{ "omapdss", "ti,omap?-dss ti,dra7-dss", .traits = DRIVES_ENCODER,
	  .unrelated = "vdd*-supply syscon-pll-ctrl" },
	{ "the display controller",
	  "st,stm32-ltdc atmel,hlcdc-display-controller ti,*-tilcdc "
	  "allwinner,*-tcon* renesas,du-* renesas,*-lcdc ingenic,jz*-lcd arm,pl11? ste,mcde "
	  "faraday,tve200 ti,am6*-dss",
	  .traits = DRIVES_ENCODER,
	  .unrelated = "max-memory-bandwidth renesas,vsps renesas,cmms epod-supply vana-supply" },

	/* Frame buffer drivers, which cannot use a panel's driver. */
	{ "atmel_lcdfb", "atmel,at91sam9*-lcdc", .traits = FRAME_BUFFER,
	  .unrelated = "atmel,dmacon" },
	{ "imxfb", "fsl,imx1-fb fsl,imx21-fb", .traits = FRAME_BUFFER, .unrelated = "fsl,dmacr" },
	{ "pxafb", "marvell,pxa*-lcdc", .traits = FRAME_BUFFER | OFFERS_EVERY_TIMING },
	{ "clps711x-fb", "cirrus,ep7209-fb", .traits = FRAME_BUFFER, .unrelated = "syscon" },
	{ "the frame buffer driver", "via,vt8500-fb wm,wm8505-fb", .traits = FRAME_BUFFER },

	/* Panels. */
	{ "simple-panel", "simple-panel", .traits = DRIVES_PANEL | READS_BACKLIGHT,
	  .mapping = { "bus-format", .numbered = true, .reader = "the vendors' simple-panel" } },
	{ "panel-lvds", "panel-lvds",
	  .traits = DRIVES_PANEL | READS_BACKLIGHT | READS_PANEL_TIMING | HAS_NO_WAITS,
	  .required = "data-mapping width-mm height-mm panel-timing",
	  .two_links = "dual-lvds-*-pixels",
	  .mapping = { "data-mapping", .reader = "the panel's driver" } },
	{ "panel-dpi", "panel-dpi",
	  .traits = DRIVES_PANEL | READS_BACKLIGHT | READS_PANEL_TIMING | HAS_NO_WAITS |
		    AUTOSUSPENDS },
	{ "tilcdc_panel", "ti,tilcdc,panel",
	  .traits = DRIVES_PANEL | READS_BACKLIGHT | OFFERS_EVERY_TIMING | OWN_SEQUENCE,
	  .unrelated = "dma-burst-sz fdd fifo-th ac-bias-intrpt" },
	{ "the panel's driver", "sii,43wvf1g olimex,lcd-olinuxino",
	  .traits = DRIVES_PANEL | READS_BACKLIGHT },
	{ "the panel's driver",
	  "arm,versatile-tft-panel dlink,dir-685-panel ilitek,ili9322 "
	  "lg,lg4573 lgphilips,lb035q02 nec,nl8048hl11 samsung,ld9040 samsung,s6e63m0 "
	  "sharp,ls037v7dw01 sony,acx565akm tpo,td043mtea1",
	  .traits = DRIVES_PANEL | IGNORES_BACKLIGHT },
	{ "the panel's driver", "panel-dsi* *panel-dsi", .traits = DRIVES_PANEL, .foreign = "DSI" },
	{ "panel-edp", "edp-panel", .traits = DRIVES_PANEL | READS_BACKLIGHT, .foreign = "eDP" },
	{ "panel-mipi-dbi", "panel-mipi-dbi-spi", .traits = DRIVES_PANEL | READS_BACKLIGHT,
	  .foreign = "MIPI DBI" },
	{ "exynos-dp", "samsung,exynos5-dp", .traits = DRIVES_ENCODER | OWN_SEQUENCE,
	  .foreign = "eDP" },

	{ "another", "*-ipu *connector *hdmi* nxp,tda* sil,sii* adi,adv* ti,tfp410 /ipu* /hdmi*",
	  .traits = DRIVES_OTHER, .unrelated = "fsl,prg" },

	/* A DSI or eDP to LVDS bridge has both words in its name, so LVDS comes first. */
	{ "the encoder", "*lvds* /*lvds*", .traits = FEEDS_PANEL },
	{ "the encoder",
	  "*-edp* *,edp* *-dp ti,sn65dsi86 parade,ps8640 analogix,anx6345 "
	  "analogix,anx7625 /edp /edp@* /&edp* /aux-bus",
	  .traits = FEEDS_PANEL, .foreign = "eDP" },
	{ "the encoder", "*[-_,]dsi* /dsi /dsi@* /mipi?dsi* /&dsi* /&mipi?dsi*",
	  .traits = FEEDS_PANEL, .foreign = "DSI" },
	{ "the display controller", "/display-controller* /lcd-controller* /lcdc* /dss* /&ltdc",
	  .traits = FEEDS_PANEL },
	{ 0 },
};

static const struct tree_driver panel_simple = { "panel-simple", "",
						 .traits = DRIVES_PANEL | READS_BACKLIGHT };
static const struct tree_driver some_panel = { "the panel's driver", "", .traits = DRIVES_PANEL };
static const struct tree_driver some_controller = { "the display controller", "",
						    .traits = DRIVES_ENCODER };

bool matches_any(const char *patterns, const char *name)
{
	for (size_t length; patterns && *patterns; patterns += length + (patterns[length] == ' ')) {
		char pattern[64];

		length = strcspn(patterns, " ");
		snprintf(pattern, sizeof(pattern), "%.*s", (int)length, patterns);
		if (fnmatch(pattern, name, FNM_PATHNAME) == 0)
			return true;
	}
	return false;
}

struct tree_property *find_unread(const struct tree_node *node, const char *patterns)
{
	struct tree_property *each = node->properties;

	while (each && (each->deleted || each->taken || !matches_any(patterns, each->name)))
		each = each->next;
	return each;
}

static const struct tree_driver *find_row(const char *name, unsigned roles)
{
	for (const struct tree_driver *driver = tree_drivers; driver->name; driver++)
		if (driver->traits & roles && matches_any(driver->matches, name))
			return driver;
	return NULL;
}

static const struct tree_driver *find_by_names(const struct tree *tree,
					       const struct tree_node *node, unsigned roles)
{
	const struct tree_driver *driver = NULL;
	const char *compatible;

	for (size_t i = 0; !driver && (compatible = tree_compatible(tree, node, i)); i++)
		driver = find_row(compatible, roles);
	return driver ? driver : find_row(phrase("/%s", node->name).text, roles);
}

const struct tree_driver *find_driver(const struct tree *tree, const struct tree_node *node,
				      unsigned roles)
{
	const struct tree_driver *exact = find_by_names(tree, node, roles & ~(unsigned)FEEDS_PANEL);

	return exact || !(roles & FEEDS_PANEL) ? exact : find_by_names(tree, node, FEEDS_PANEL);
}

/* Only a controller has a range of registers, interrupts or clocks. */
static bool is_controller(const struct tree *tree, const struct tree_node *node)
{
	const struct tree_property *reg = tree_get(tree, node, "reg");

	return (reg && reg->value.size > CELL_SIZE) || tree_get(tree, node, "interrupts") ||
	       tree_get(tree, node, "clocks");
}

const struct tree_node *display_controller(const struct tree_node *node)
{
	for (const struct tree_property *link = node->links; link; link = link->next_link)
		if (strcmp(link->name, "display") == 0)
			return link->node;
	return NULL;
}

const struct tree_driver *driver_of(const struct tree *tree, const struct tree_node *node)
{
	const struct tree_property *link = tree_get(tree, node, "backlight");
	const struct tree_node *backlight = link ? tree_follow(tree, link) : NULL;
	const struct tree_driver *driver = find_driver(tree, node, DRIVES_PANEL | DRIVES_ENCODER);
	const char *compatible = tree_compatible(tree, node, 0);
	const struct tree_node *controller = compatible ? NULL : display_controller(node);

	if (driver)
		return driver;
	if ((backlight && tree_is_compatible(tree, backlight, "panelspec,backlight")) ||
	    tree_get(tree, node, "panelspec,hv-mode") ||
	    tree_get(tree, node, "panelspec,allow-assumed"))
		return tree_drivers;
	if (controller)
		driver = find_driver(tree, controller, DRIVES_ENCODER);
	if (controller || (compatible && !node->parent) || is_controller(tree, node))
		return driver ? driver : &some_controller;
	/* panel-simple's panels are on no bus, and have no display-timings. */
	if (!compatible || tree_get(tree, node, "reg") ||
	    (tree_child(tree, node, "display-timings") && !strstr(node->name, "panel")))
		return &some_panel;
	return &panel_simple;
}
