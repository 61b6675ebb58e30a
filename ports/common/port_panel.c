// SPDX-License-Identifier: GPL-2.0+ OR MIT
/* The panel's node: its table, its mode and its data mapping. */

#include "port.h"

/* At most this many of a mode's findings are logged. */
#define FINDINGS_LOGGED 8

bool pspec_node_has(pspec_node node, const char *property)
{
	int size;

	return pspec_node_get(node, property, &size);
}

bool pspec_node_u32(pspec_node node, const char *property, u32 *value)
{
	int size;
	const __be32 *cell = pspec_node_get(node, property, &size);

	if (!cell || size < (int)sizeof(*cell))
		return false;
	*value = be32_to_cpu(*cell);
	return true;
}

int pspec_port_report(struct pspec_port *port, pspec_node node, const char *property, int ret)
{
	if (ret < 0 && ret != -EPROBE_DEFER)
		pspec_err(port, "%s: cannot use %s (err=%d)\n", pspec_node_name(node), property,
			  ret);
	return ret;
}

int pspec_port_load_table(struct pspec_port *port, pspec_node panel)
{
	int size;
	const void *bytes = pspec_node_get(panel, "panelspec,table", &size);
	panelspec_status status;
	size_t needed = 0;

	if (!bytes) {
		pspec_err(port, "panelspec,table is missing\n");
		return -EINVAL;
	}
	status = panelspec_panel_load(bytes, size, NULL, 0, &needed, &port->panel);
	if (status == PANELSPEC_E_NO_SPACE) {
		void *memory = pspec_host_alloc(port, needed);

		if (!memory)
			return -ENOMEM;
		status = panelspec_panel_load(bytes, size, memory, needed, &needed, &port->panel);
	}
	if (!status)
		return 0;
	pspec_err(port, "panelspec,table is damaged, or newer than this driver: %s\n",
		  panelspec_status_name(status));
	return -EINVAL;
}

static const struct {
	char property[sizeof("clock-frequency")];
	u8 offset;
} values[] = {
	{ "clock-frequency", offsetof(struct panelspec_mode, clock_hz) },
	{ "hactive", offsetof(struct panelspec_mode, hactive) },
	{ "hfront-porch", offsetof(struct panelspec_mode, hfront_porch) },
	{ "hsync-len", offsetof(struct panelspec_mode, hsync_len) },
	{ "hback-porch", offsetof(struct panelspec_mode, hback_porch) },
	{ "vactive", offsetof(struct panelspec_mode, vactive) },
	{ "vfront-porch", offsetof(struct panelspec_mode, vfront_porch) },
	{ "vsync-len", offsetof(struct panelspec_mode, vsync_len) },
	{ "vback-porch", offsetof(struct panelspec_mode, vback_porch) },
};

/* A panel samples on the edge opposite to the one on which the data is driven. */
static const struct {
	const char *property;
	u16 if_0, if_1;
} polarities[] = {
	{ "hsync-active", PANELSPEC_MODE_HSYNC_LOW, PANELSPEC_MODE_HSYNC_HIGH },
	{ "vsync-active", PANELSPEC_MODE_VSYNC_LOW, PANELSPEC_MODE_VSYNC_HIGH },
	{ "de-active", PANELSPEC_MODE_DE_LOW, PANELSPEC_MODE_DE_HIGH },
	{ "pixelclk-active", PANELSPEC_MODE_SAMPLE_RISING, PANELSPEC_MODE_SAMPLE_FALLING },
};

static int read_timing(struct pspec_port *port, pspec_node node, struct panelspec_mode *mode)
{
	u32 i, level;

	for (i = 0; i < ARRAY_SIZE(values); i++) {
		u32 *value = (void *)mode + values[i].offset;
		int size;
		const __be32 *cells = pspec_node_get(node, values[i].property, &size);

		/* There is one cell, or a minimum, a typical value and a maximum. */
		if (!cells || (size != sizeof(*cells) && size != 3 * sizeof(*cells)))
			return pspec_port_report(port, node, values[i].property, -EINVAL);
		*value = be32_to_cpu(cells[size / sizeof(*cells) / 2]);
	}
	for (i = 0; i < ARRAY_SIZE(polarities); i++) {
		if (!pspec_node_u32(node, polarities[i].property, &level))
			continue;
		mode->flags &= ~(polarities[i].if_0 | polarities[i].if_1);
		mode->flags |= level ? polarities[i].if_1 : polarities[i].if_0;
	}
	if (pspec_node_has(node, "interlaced"))
		mode->flags |= PANELSPEC_MODE_INTERLACED;
	if (pspec_node_has(node, "doublescan") || pspec_node_has(node, "doubleclk"))
		mode->flags |= PANELSPEC_MODE_DOUBLED;
	return 0;
}

static void log_findings(struct pspec_port *port, pspec_node node,
			 const struct panelspec_mode *mode)
{
	struct panelspec_finding findings[FINDINGS_LOGGED];
	size_t i, length, count = 0;
	char text[192];

	panelspec_mode_check(port->panel, mode, findings, FINDINGS_LOGGED, &count);
	for (i = 0; i < count && i < FINDINGS_LOGGED; i++) {
		if (panelspec_finding_text(port->panel, &findings[i], text, sizeof(text), &length))
			continue;
		if (findings[i].severity == PANELSPEC_SEVERITY_ERROR)
			pspec_err(port, "%s: %s\n", pspec_node_name(node), text);
		else
			pspec_warn(port, "%s: warning: %s\n", pspec_node_name(node), text);
	}
}

int pspec_port_read_mode(struct pspec_port *port, pspec_node panel, pspec_node timing,
			 struct panelspec_mode *mode)
{
	u32 hv = pspec_node_has(panel, "panelspec,hv-mode") ? PANELSPEC_MODE_HV : 0;
	panelspec_status status;

	memset(mode, 0, sizeof(*mode));
	status = panelspec_mode_typical(port->panel, hv, mode);
	panelspec_mode_polarities(port->panel, hv, &mode->flags);
	mode->flags |= hv;
	if (pspec_node_valid(timing)) {
		if (read_timing(port, timing, mode))
			return -EINVAL;
		status = panelspec_mode_check(port->panel, mode, NULL, 0, NULL);
		if (PSPEC_MESSAGES)
			log_findings(port, timing, mode);
	}
	if (!status)
		return 0;
	pspec_err(port, "cannot use %s: %s\n",
		  status == PANELSPEC_E_NO_HV_MODE ? "panelspec,hv-mode" : "the timing",
		  panelspec_status_name(status));
	return -EINVAL;
}

/* Indexed by enum panelspec_mapping, minus one. */
static const char mappings[][sizeof("jeida-18")] = {
	"jeida-18", "vesa-24", "jeida-24", "rgb666", "rgb888",
};

int pspec_port_read_mapping(struct pspec_port *port, pspec_node panel)
{
	int size;
	const char *name = pspec_node_get(panel, "data-mapping", &size);
	const char *accepted[2] = { "", "" };
	u32 i, mapping;

	/* No spec describes a panel that takes the bits of a lane in reverse. */
	if (pspec_node_has(panel, "data-mirror"))
		return pspec_port_report(port, panel, "data-mirror", -EINVAL);
	if (!name)
		return 0;
	for (i = 0; i < ARRAY_SIZE(accepted); i++) {
		panelspec_status status = panelspec_color_mapping(port->panel, i ? 8 : 6, &mapping);

		if (status == PANELSPEC_E_NOT_STATED) {
			pspec_warn(port, "data-mapping is not checked: the spec gives none\n");
			return 0;
		}
		if (status || mapping > ARRAY_SIZE(mappings))
			continue;
		accepted[i] = mappings[mapping - 1];
		if (size == (int)strlen(accepted[i]) + 1 && !memcmp(name, accepted[i], size))
			return mapping;
	}
	pspec_err(port, "data-mapping is \"%.*s\", but the panel takes %s%s%s\n", size, name,
		  accepted[0], *accepted[0] && *accepted[1] ? " or " : "", accepted[1]);
	return -EINVAL;
}
