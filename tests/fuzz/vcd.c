/* SPDX-License-Identifier: MIT */
/* The capture reader, its filters, and the library's judging of whatever edges come out. */
#include <stdlib.h>

#include "base/text.h"
#include "capture/edges.h"
#include "power/board_options.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static void judge(struct vcd_probe *probes, int64_t length_ns)
{
	size_t count = 0;

	drop_glitches(&probes[PANELSPEC_LINE_VCC], 1000000);
	merge_bursts(&probes[PANELSPEC_LINE_SIGNAL], 25000000, length_ns);
	merge_bursts(&probes[PANELSPEC_LINE_BACKLIGHT_PWM], 25000000, length_ns);

	struct panelspec_event *events = probe_events(probes, LINE_COUNT, &count);
	panelspec_status status = panelspec_trace_check(panelspec_panel_g104xce_lm1(), NULL, NULL,
							events, count, NULL, 0, NULL);

	/* Anything else means that the edges were out of order, or too far apart. */
	if (status != PANELSPEC_OK && status != PANELSPEC_E_LIMITS)
		abort();
	free(events);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
	struct vcd_probe probes[LINE_COUNT] = { [PANELSPEC_LINE_BACKLIGHT_ENABLE].inverted = true };
	struct problem problem;
	struct vcd vcd;
	int64_t length_ns = 0;
	char *text = text_decode(bytes, size, &problem);

	if (!text)
		return 0;
	if (vcd_open(&vcd, text, &problem)) {
		for (size_t line = 0; line < LINE_COUNT && line < vcd.channel_count; line++)
			probes[line].channel = &vcd.channels[line];
		if (vcd_follow(&vcd, probes, LINE_COUNT, &length_ns, &problem))
			judge(probes, length_ns);
	}
	for (size_t line = 0; line < LINE_COUNT; line++)
		free(probes[line].edges_ns);
	vcd_close(&vcd);
	free(text);
	return 0;
}
