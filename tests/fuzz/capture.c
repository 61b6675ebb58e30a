/* SPDX-License-Identifier: MIT */
/* The VCD and CSV readers, and the checking and drawing of whatever edges come out of them. */
#include <stdlib.h>
#include <string.h>

#include "capture_check/capture.h"
#include "capture_read/recording.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static void check_edges(struct capture *capture)
{
	const struct call call = { .panels = { capture->panel } };
	struct memory_file picture;

	/* Anything else means that the edges were out of order, or too far apart. */
	if (check_captured_intervals(capture) != PANELSPEC_OK)
		abort();
	check_captured_voltages(capture);

	struct summary summary = capture_summary(&call, capture);

	draw_capture(memory_open(&picture), capture, &summary);
	free(memory_close(&picture));
}

static bool follow(struct recording *recording, struct capture *capture)
{
	bool whole = true;

	for (uint32_t line = 0; line < PANELSPEC_LINE_FURTHER && line < recording->channels.count;
	     line++)
		capture->probes[line] = (struct probe){
			.channel = &recording->channels.items[line],
			.is_supply = line == PANELSPEC_LINE_VCC ||
				     line == PANELSPEC_LINE_BACKLIGHT_SUPPLY,
			.toggles = line == PANELSPEC_LINE_SIGNAL ||
				   line == PANELSPEC_LINE_BACKLIGHT_PWM,
			.inverted = line == PANELSPEC_LINE_BACKLIGHT_ENABLE,
			.filter_ns = line * INT64_C(2000000),
		};
	if (!recording_follow(recording, capture->probes, LINE_COUNT))
		return false;
	for (uint32_t line = 0; line < LINE_COUNT; line++) {
		capture->options.initially_on |= (uint32_t)capture->probes[line].initially_on
						 << line;
		whole &= !capture->probes[line].overflowed;
	}
	capture->length_us = nearest_us(recording->length_ns);
	return whole;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
	struct capture capture = { .panel = panelspec_panel_g104xce_lm1(), .path = "fuzz" };
	char *copy = memcpy(xcalloc(size + 1, 1), bytes, size);
	struct recording recording;
	struct problem problem;

	if (recording_open(&recording, fmemopen(copy, size, "rb"), &problem) &&
	    follow(&recording, &capture))
		check_edges(&capture);
	for (size_t line = 0; line < LINE_COUNT; line++)
		probe_free(&capture.probes[line]);
	free(capture.readings);
	free(capture.outcomes);
	recording_close(&recording);
	free(copy);
	return 0;
}
