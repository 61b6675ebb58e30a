/* SPDX-License-Identifier: MIT */
/* Prints a mode as a summary, a table, JSON or a modeline. */
#include "timing/mode.h"

#include <inttypes.h>

#include "spec/keys.h"

struct phrase mode_summary(const struct panelspec_mode *mode)
{
	return phrase("%" PRIu32 "x%" PRIu32 " at %s, pixel clock %s", mode->hactive, mode->vactive,
		      amount(panelspec_mode_refresh(mode), PANELSPEC_UNIT_MILLIHZ).text,
		      amount(mode->clock_hz, PANELSPEC_UNIT_HZ).text);
}

static void print_axis(const char *name, uint64_t active, uint64_t front, uint64_t sync,
		       uint64_t back)
{
	printf("  %-10s %7" PRIu64 " %12" PRIu64 " %5" PRIu64 " %11" PRIu64 " %6" PRIu64 "\n", name,
	       active, front, sync, back, active + front + sync + back);
}

void print_mode_table(const struct panelspec_mode *mode)
{
	puts("              active  front porch  sync  back porch  total");
	print_axis("horizontal", mode->hactive, mode->hfront_porch, mode->hsync_len,
		   mode->hback_porch);
	print_axis("vertical", mode->vactive, mode->vfront_porch, mode->vsync_len,
		   mode->vback_porch);
	if (mode->flags & PANELSPEC_MODE_POLARITIES)
		printf("  %s\n", polarities_text(mode->flags).text);
}

void json_mode(struct json *json, const struct panelspec_mode *mode)
{
	struct panelspec_mode values = *mode;

	for (size_t i = 0; i < MODE_FIELD_COUNT; i++)
		json_int(json, i ? key_info(mode_fields[i].key)->name : "clock_hz",
			 *mode_field(&values, i));
	json_int(json, "refresh_millihz", panelspec_mode_refresh(mode));
	for (const struct polarity *each = polarities; each < polarities + POLARITY_COUNT; each++)
		if (polarity_side(each, mode->flags))
			json_string(json, key_info(each->key)->name,
				    each->words[polarity_side(each, mode->flags) - 1]);
}

struct phrase modeline_text(const struct panelspec_mode *mode)
{
	struct panelspec_modeline at;
	uint64_t centihertz = (panelspec_mode_refresh(mode) + UINT64_C(5)) / 10;
	uint32_t fraction = mode->clock_hz % 1000000;
	int decimals = 6;

	for (; decimals > 2 && fraction % 10 == 0; decimals--)
		fraction /= 10;
	struct phrase text =
		phrase("Modeline \"%s_%" PRIu64 ".%02" PRIu64 "\" %" PRIu32 ".%0*" PRIu32,
		       mode_name(mode).text, centihertz / 100, centihertz % 100,
		       mode->clock_hz / 1000000, decimals, fraction);
	if (panelspec_mode_to_modeline(mode, &at) == PANELSPEC_OK) {
		phrase_add(&text, " %" PRIu32 " %" PRIu32 " %" PRIu32 " %" PRIu32, at.hdisplay,
			   at.hsync_start, at.hsync_end, at.htotal);
		phrase_add(&text, " %" PRIu32 " %" PRIu32 " %" PRIu32 " %" PRIu32, at.vdisplay,
			   at.vsync_start, at.vsync_end, at.vtotal);
	} else {
		phrase_add(&text, " with totals that no modeline can hold");
	}
	for (size_t i = 0; i < 2; i++)
		if (polarity_side(&polarities[i], mode->flags))
			phrase_add(&text, " %c%csync", mode->flags & polarities[i].flag ? '-' : '+',
				   "hv"[i]);
	return text;
}
