/* SPDX-License-Identifier: MIT */
/* What we know of the structs that hold modes in C, and of their headers. */
#include "modes/c/structs.h"

#include <string.h>

/* Data that is driven on one edge of the clock is sampled on the other. */
static const struct flag_bit timing_bits[] = {
	{ "flags", 0x1, MODE(HSYNC_LOW), 0, "DISPLAY_FLAGS_HSYNC_LOW" },
	{ "flags", 0x2, MODE(HSYNC_HIGH), 0, "DISPLAY_FLAGS_HSYNC_HIGH" },
	{ "flags", 0x4, MODE(VSYNC_LOW), 0, "DISPLAY_FLAGS_VSYNC_LOW" },
	{ "flags", 0x8, MODE(VSYNC_HIGH), 0, "DISPLAY_FLAGS_VSYNC_HIGH" },
	{ "flags", 0x10, MODE(DE_LOW), 0, "DISPLAY_FLAGS_DE_LOW" },
	{ "flags", 0x20, MODE(DE_HIGH), 0, "DISPLAY_FLAGS_DE_HIGH" },
	{ "flags", 0x40, MODE(SAMPLE_FALLING), 0, "DISPLAY_FLAGS_PIXDATA_POSEDGE" },
	{ "flags", 0x80, MODE(SAMPLE_RISING), 0, "DISPLAY_FLAGS_PIXDATA_NEGEDGE" },
	{ "flags", 0x100, MODE(INTERLACED), 0, "DISPLAY_FLAGS_INTERLACED" },
	{ "flags", 0x200, MODE(DOUBLED), 0, "DISPLAY_FLAGS_DOUBLESCAN" },
	{ "flags", 0x400, MODE(DOUBLED), 0, "DISPLAY_FLAGS_DOUBLECLK" },
	{ 0 },
};

const struct flag_bit c_bus_bits[] = {
	{ "bus_flags", 1, MODE(DE_LOW), 0, "DRM_BUS_FLAG_DE_LOW" },
	{ "bus_flags", 2, MODE(DE_HIGH), 0, "DRM_BUS_FLAG_DE_HIGH" },
	{ "bus_flags", 4, MODE(SAMPLE_FALLING), 0, "DRM_BUS_FLAG_PIXDATA_SAMPLE_NEGEDGE" },
	{ "bus_flags", 8, MODE(SAMPLE_RISING), 0, "DRM_BUS_FLAG_PIXDATA_SAMPLE_POSEDGE" },
	{ 0 },
};

/* DEPolarity is that of NOT data enable, so ST's "active low" is DE high. */
static const struct flag_bit ltdc_bits[] = {
	{ "HSPolarity", 1U << 31, MODE(HSYNC_HIGH), MODE(HSYNC_LOW), "LTDC_HSPOLARITY_AH" },
	{ "VSPolarity", 1U << 30, MODE(VSYNC_HIGH), MODE(VSYNC_LOW), "LTDC_VSPOLARITY_AH" },
	{ "DEPolarity", 1U << 29, MODE(DE_LOW), MODE(DE_HIGH), "LTDC_DEPOLARITY_AH" },
	{ "PCPolarity", 1U << 28, MODE(SAMPLE_RISING), MODE(SAMPLE_FALLING),
	  "LTDC_PCPOLARITY_IIPC" },
	{ 0 },
};

static const struct flag_bit esp_bits[] = {
	{ "hsync_idle_low", 1, MODE(HSYNC_HIGH), MODE(HSYNC_LOW), NULL },
	{ "vsync_idle_low", 1, MODE(VSYNC_HIGH), MODE(VSYNC_LOW), NULL },
	{ "de_idle_high", 1, MODE(DE_LOW), MODE(DE_HIGH), NULL },
	{ "pclk_active_neg", 1, MODE(SAMPLE_RISING), MODE(SAMPLE_FALLING), NULL },
	{ 0 },
};

static const struct dialect dialects[] = {
	{ .format = "display_timing",
	  .clocks = { { "pixelclock", CLOCK_HZ } },
	  .axes = { "hactive", "hfront_porch", "hsync_len", "hback_porch", "vactive",
		    "vfront_porch", "vsync_len", "vback_porch" },
	  .flags = timing_bits },
	{ .format = "drm_display_mode",
	  .clocks = { { "clock", CLOCK_KHZ } },
	  .counting = COUNT_MARKS,
	  .axes = { "hdisplay", "hsync_start", "hsync_end", "htotal", "vdisplay", "vsync_start",
		    "vsync_end", "vtotal" },
	  .flags = drm_flag_bits },
	{ .format = "fb_videomode",
	  .clocks = { { "pixclock_khz", CLOCK_KHZ }, { "pixclock", CLOCK_PERIOD_PS } },
	  .axes = { "xres", "right_margin", "hsync_len", "left_margin", "yres", "lower_margin",
		    "vsync_len", "upper_margin" },
	  .flags = fb_flag_bits },
	{ .format = "ltdc",
	  .counting = COUNT_LTDC,
	  .axes = { "HorizontalSync", "AccumulatedHBP", "AccumulatedActiveW", "TotalWidth",
		    "VerticalSync", "AccumulatedVBP", "AccumulatedActiveH", "TotalHeigh" },
	  .flags = ltdc_bits },
	{ .format = "esp_lcd",
	  .clocks = { { "pclk_hz", CLOCK_HZ } },
	  .axes = { "h_res", "hsync_front_porch", "hsync_pulse_width", "hsync_back_porch", "v_res",
		    "vsync_front_porch", "vsync_pulse_width", "vsync_back_porch" },
	  .flags = esp_bits },
};

const char *const c_delay_names[DELAY_COUNT] = { [DELAY_PREPARE] = "prepare",
						 [DELAY_ENABLE] = "enable",
						 [DELAY_DISABLE] = "disable",
						 [DELAY_UNPREPARE] = "unprepare" };

static const char *const other_members[] = {
	"name",        "width_mm",   "height_mm", "modes",      "num_modes", "timings",
	"num_timings", "bpc",        "size",      "width",      "height",    "delay",
	"data",        "compatible", "flags",     "bus_format", "bus_flags", "connector_type",
};

/* What the headers of these structs define, besides the flags above. */
static const char header_macros[] =
	"#define true 1\n#define false 0\n"
	"#define BIT(n) (1UL << (n))\n"
	"#define KHZ2PICOS(khz) (1000000000UL / (khz))\n"
	"#define PICOS2KHZ(ps) (1000000000UL / (ps))\n"
	"#define DIV_ROUND_UP(a, b) (((a) + (b) - 1) / (b))\n"
	"#define DIV_ROUND_CLOSEST(a, b) (((a) + (b) / 2) / (b))\n"
	"#define DRM_MODE(n, t, c, h0, h1, h2, h3, k, v0, v1, v2, v3, s, f) .name = n, .clock = c, "
	".hdisplay = h0, .hsync_start = h1, .hsync_end = h2, .htotal = h3, .vdisplay = v0, "
	".vsync_start = v1, .vsync_end = v2, .vtotal = v3, .vscan = s, .flags = f\n"
	"#define DRM_BUS_FLAG_PIXDATA_DRIVE_POSEDGE 4\n#define DRM_BUS_FLAG_PIXDATA_POSEDGE 4\n"
	"#define DRM_BUS_FLAG_PIXDATA_DRIVE_NEGEDGE 8\n#define DRM_BUS_FLAG_PIXDATA_NEGEDGE 8\n"
	"#define LTDC_HSPOLARITY_AL 0\n#define LTDC_VSPOLARITY_AL 0\n"
	"#define LTDC_DEPOLARITY_AL 0\n#define LTDC_PCPOLARITY_IPC 0\n"
	"#define LTDC_HSPolarity_AL 0\n#define LTDC_HSPolarity_AH LTDC_HSPOLARITY_AH\n"
	"#define LTDC_VSPolarity_AL 0\n#define LTDC_VSPolarity_AH LTDC_VSPOLARITY_AH\n"
	"#define LTDC_DEPolarity_AL 0\n#define LTDC_DEPolarity_AH LTDC_DEPOLARITY_AH\n"
	"#define LTDC_PCPolarity_IPC 0\n#define LTDC_PCPolarity_IIPC LTDC_PCPOLARITY_IIPC\n";

char *c_prelude(void)
{
	struct memory_file prelude;
	FILE *out = memory_open(&prelude);

	fputs(header_macros, out);
	for (size_t i = 0; i <= LENGTH(dialects); i++)
		for (const struct flag_bit *bit = i ? dialects[i - 1].flags : c_bus_bits;
		     bit->setting; bit++)
			if (bit->macro)
				fprintf(out, "#define %s %lu\n", bit->macro,
					(unsigned long)bit->bit);
	return memory_close(&prelude);
}

/* `member` may be one end of a range, as "hactive.min". */
static bool is_among(const char *member, const char *const *names, size_t count)
{
	const size_t length = strcspn(member, ".");

	for (size_t i = 0; i < count; i++)
		if (names[i] && *names[i] == *member && strncmp(names[i], member, length) == 0 &&
		    !names[i][length] && !(member[length] && strchr(member + length + 1, '.')))
			return true;
	return false;
}

bool c_dialect_has(const struct dialect *dialect, const char *name)
{
	for (const struct flag_bit *bit = dialect->flags; bit->setting; bit++)
		if (strcmp(bit->setting, name) == 0)
			return true;
	return is_among(name, dialect->axes, LENGTH(dialect->axes)) ||
	       is_among(name, &dialect->clocks[0].name, 1) ||
	       is_among(name, &dialect->clocks[1].name, 1);
}

bool c_member_matters(const char *name)
{
	for (size_t i = 0; *name && i < LENGTH(dialects); i++)
		if (c_dialect_has(&dialects[i], name))
			return true;
	return is_among(name, other_members, LENGTH(other_members)) ||
	       is_among(name, c_delay_names, DELAY_COUNT);
}

const struct dialect *c_dialect_of(const struct record *record)
{
	const struct dialect *best = dialects;
	size_t most = 0;

	for (size_t i = 0; i < LENGTH(dialects); i++) {
		size_t count = dialect_count(&dialects[i], record);

		if (count > most) {
			best = &dialects[i];
			most = count;
		}
	}
	return best;
}

bool c_member_is_own(const char *name)
{
	static const char *const pointers[] = { "modes", "timings", "data" };

	return c_member_matters(name) && !is_among(name, pointers, LENGTH(pointers));
}

bool c_is_mode_type(const char *type)
{
	static const char *const types[] = { "display_timing", "videomode",      "drm_display_mode",
					     "fb_videomode",   "ctfb_res_modes", "display_info_t" };

	return is_among(type, types, LENGTH(types));
}

bool c_may_hold_mode(const char *text)
{
	for (size_t i = 0; i < LENGTH(dialects); i++)
		if (strstr(text, dialects[i].format) || strstr(text, dialects[i].axes[1]))
			return true;
	return strstr(text, "DRM_MODE(") || strstr(text, "display_info_t") ||
	       strstr(text, "panel_desc");
}
