/* SPDX-License-Identifier: MIT */
/* Modes in settings: U-Boot's "x:...,y:...", Raspberry Pi's config.txt and Allwinner's fex. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/characters.h"
#include "modes/dialect.h"
#include "modes/readers.h"

#define PI_OVERLAY "vc4-kms-dpi-generic"

enum {
	MAX_SETTINGS = 100000,
	PI_LINE_LENGTH = 98,
	FEX_LVDS = 3 /* in lcd_if */
};

static const struct dialect u_boot = {
	.format = "u-boot",
	.clocks = { { "pclk_khz", CLOCK_KHZ }, { "pclk", CLOCK_PERIOD_PS } },
	.axes = { "x", "ri", "hs", "le", "y", "lo", "vs", "up" },
	.flags = fb_flag_bits,
	.unjudged = { "depth" },
};

static const char *const pi_timings_order[] = {
	"hactive",        "hsync_polarity", "hfp",       "hsync",      "hbp",
	"vactive",        "vsync_polarity", "vfp",       "vsync",      "vbp",
	"offset_a",       "offset_b",       "pixel_rep", "frame_rate", "interlaced",
	"clock-frequency"
};

static const struct flag_bit pi_bits[] = {
	{ "pixel_rep", ~UINT32_C(1), MODE(DOUBLED), 0, NULL },
	{ "interlaced", UINT32_MAX, MODE(INTERLACED), 0, NULL },
	{ "hsync-invert", 1, MODE(HSYNC_LOW), MODE(HSYNC_HIGH), NULL },
	{ "vsync-invert", 1, MODE(VSYNC_LOW), MODE(VSYNC_HIGH), NULL },
	{ "de-invert", 1, MODE(DE_LOW), MODE(DE_HIGH), NULL },
	{ "pixclk-invert", 1, MODE(SAMPLE_RISING), MODE(SAMPLE_FALLING), NULL },
	{ 0 },
};

/*
 * An LVDS transmitter may sit between the pins and the panel, so their formats may differ. The Pi's
 * manual says that a polarity of 1 inverts a sync, but does not give the default.
 */
static const struct dialect pi = {
	.format = "config.txt",
	.clocks = { { "clock-frequency", CLOCK_HZ } },
	.axes = { "hactive", "hfp", "hsync", "hbp", "vactive", "vfp", "vsync", "vbp" },
	.flags = pi_bits,
	.unjudged = { "hsync_polarity", "vsync_polarity", "bus-format", "rgb-order", "rgb565",
		      "rgb565-padhi", "rgb666-padhi", "rgb888", "bgr666", "bgr666-padhi",
		      "bgr888" },
	.board = { "backlight" },
};

static const char pi_defaults[] =
	"clock-frequency=29500000,hactive=800,hfp=24,hsync=72,hbp=96,vactive=480,vfp=3,vsync=10,"
	"vbp=7,hsync-invert=0,vsync-invert=0,de-invert=0,pixclk-invert=0";

/* lcd_io_cfg0 is the register that Linux's sun4i_tcon.h calls TCON0_IO_POL. */
static const struct flag_bit fex_bits[] = {
	{ "lcd_io_cfg0", 1 << 24, MODE(VSYNC_HIGH), MODE(VSYNC_LOW), NULL },
	{ "lcd_io_cfg0", 1 << 25, MODE(HSYNC_HIGH), MODE(HSYNC_LOW), NULL },
	{ "lcd_io_cfg0", 1 << 27, MODE(DE_LOW), MODE(DE_HIGH), NULL },
	{ 0 },
};

static const struct dialect fex = {
	.format = "fex",
	.clocks = { { "lcd_dclk_freq", CLOCK_MHZ } },
	.counting = COUNT_ALLWINNER,
	.axes = { "lcd_x", "lcd_hspw", "lcd_hbp", "lcd_ht", "lcd_y", "lcd_vspw", "lcd_vbp",
		  "lcd_vt" },
	.flags = fex_bits,
	.unjudged = { "lcd_io_phase", "lcd_hv_clk_phase", "lcd_hv_sync_polarity",
		      "lcd_lvds_io_polarity", "lcd_lvds_io_cross" },
	.board = { "lcd_pwm", "lcd_bl_", "lcd_backlight", "lcd_power" },
};

struct reading {
	struct mode_file *file;
	struct arena arena;
	unsigned line, setting_count;
	struct record u_boot, overlay;
	struct record section;    /* the settings since the last "[name]" */
	struct record timings[3]; /* its dpi_timings, and hdmi_timings for each port */
	bool has_dpi_timings;
};

static size_t key_length(const char *text)
{
	const char *end = text;

	while (isalnum((unsigned char)*end) || *end == '_' || *end == '-')
		end++;
	return (size_t)(end - text);
}

static void put(struct reading *r, struct record *record, const char *key, const char *value,
		size_t length)
{
	const struct excerpt text = snippet(value, length);
	char *end;
	unsigned long long number = strtoull(text.text, &end, text.text[1] == 'x' ? 16 : 10);
	struct setting setting = { .name = key, .line = r->line, .number = (uint32_t)number };

	if (!record->line)
		record->line = r->line;
	if (!isdigit((unsigned char)text.text[0]) || *end || number > UINT32_MAX)
		setting.fault = arena_format(&r->arena, "expected a whole number, and found '%s'",
					     text.text);
	record_add(&r->arena, record, setting);
	if (r->setting_count++ == MAX_SETTINGS)
		add_fault(&r->file->faults, r->line, "more settings than the limit of %d",
			  MAX_SETTINGS);
}

static bool goes_on(const struct reading *r)
{
	return r->setting_count <= MAX_SETTINGS && !mode_file_is_done(r->file);
}

static void finish_u_boot(struct reading *r)
{
	r->u_boot.name = "";
	if (dialect_count(&u_boot, &r->u_boot) >= TELLING_COUNT)
		dialect_read(r->file, &u_boot, &r->u_boot);
	r->u_boot = (struct record){ 0 };
}

/* Pairs may stand anywhere in a line, which goes on after a comma or a backslash. */
static void read_u_boot(struct reading *r, const char *line)
{
	static const char *const keys[] = { "x",  "y",    "le",   "ri",    "up",    "lo",      "hs",
					    "vs", "pclk", "sync", "vmode", "depth", "pclk_khz" };

	for (const char *at = line; *at && goes_on(r); at += *at != '\0') {
		const char *key = at;

		at += key_length(at);
		for (size_t i = 0; i < LENGTH(keys) && *at == ':' && at[1] != ' '; i++) {
			if (strncmp(key, keys[i], (size_t)(at - key)) != 0 || keys[i][at - key])
				continue;
			if (record_find(&r->u_boot, keys[i]))
				finish_u_boot(r);
			size_t length = strcspn(at + 1, ", \"';\\");
			put(r, &r->u_boot, keys[i], at + 1, length);
			at += length + 1;
		}
	}
	if (r->u_boot.settings && !strchr(",\\", line[strlen(line) - 1]))
		finish_u_boot(r);
}

/* A parameter that is only named is 1. The overlay inverts a signal whatever the value. */
static void read_parameters(struct reading *r, const char *at)
{
	for (; goes_on(r) && *(at += strspn(at, ",: ")); at += strcspn(at, ", ")) {
		const size_t length = strcspn(at, "=, ");
		const struct excerpt key = snippet(at, length);
		const char *value = at[length] == '=' ? at + length + 1 : "1";

		if (r->line && strstr(key.text, "-invert") && *value != '1') {
			add_note_at(&r->file->notes, r->line, "%s inverts whatever its value",
				    key.text);
			value = "1";
		}
		put(r, &r->overlay, key.text, value, strcspn(value, ", "));
	}
}

static void finish_overlay(struct reading *r)
{
	struct file_mode *mode = r->overlay.name ? dialect_read(r->file, &pi, &r->overlay) : NULL;
	struct phrase defaults = { "" };

	for (size_t i = 0; mode && i <= LENGTH(pi.axes); i++) {
		const char *name = i ? pi.axes[i - 1] : pi.clocks[0].name;

		if (!record_find(&r->overlay, name)->line)
			phrase_list(&defaults, ", ", "%s", name);
	}
	if (mode) {
		record_number(r->file, &r->overlay, "width-mm", &mode->width_mm);
		record_number(r->file, &r->overlay, "height-mm", &mode->height_mm);
	}
	if (defaults.text[0])
		add_note(&mode->notes, "the overlay's defaults are used for %s", defaults.text);
	r->overlay = (struct record){ 0 };
}

static void start_overlay(struct reading *r, const char *value)
{
	const unsigned line = r->line;
	const size_t length = key_length(value);

	finish_overlay(r);
	if (strcmp(snippet(value, length).text, PI_OVERLAY) != 0)
		return;
	r->overlay = (struct record){ PI_OVERLAY, line, NULL };
	r->line = 0;
	read_parameters(r, pi_defaults);
	r->line = line;
	read_parameters(r, value + length);
}

static void read_timings(struct reading *r, struct record *record, const char *key, const char *at)
{
	size_t count = 0;

	*record = (struct record){ arena_text(&r->arena, key), r->line, NULL };
	for (; *(at += strspn(at, " ,\"")); at += strcspn(at, " ,\""), count++)
		if (count < LENGTH(pi_timings_order))
			put(r, record, pi_timings_order[count], at, strcspn(at, " ,\""));
	/* The last, the aspect ratio, is of no use to us. */
	if (count != LENGTH(pi_timings_order) && count != LENGTH(pi_timings_order) + 1) {
		add_fault(&r->file->faults, r->line, "%s: expected 17 numbers, and found %zu", key,
			  count);
		*record = (struct record){ 0 };
	}
}

static void finish_timings(struct reading *r, const struct record *record)
{
	const struct setting *format = record_find(&r->section, "dpi_output_format");
	const bool hdmi = *record->name == 'h';
	const struct setting *chosen = record_find(&r->section, "dpi_mode");

	if (hdmi && r->has_dpi_timings) {
		add_note_at(&r->file->passed_over, record->line,
			    "hdmi_timings was not read, as dpi_timings wins over it");
		return;
	}
	struct file_mode *mode = dialect_read(r->file, &pi, record);
	if (!mode)
		return;
	if (hdmi && !chosen)
		chosen = record_find(&r->section, "hdmi_mode");
	if (chosen && chosen->number != 87)
		add_note_at(&mode->notes, chosen->line,
			    "the firmware uses these timings only if %s is 87", chosen->name);
	if (format)
		add_unjudged_at(&mode->notes, format->line, "dpi_output_format, which is not read");
}

static uint32_t fex_number(struct reading *r, const char *name, const char *other_name)
{
	uint32_t number = 0;

	if (record_number(r->file, &r->section, name, &number) && !number)
		record_number(r->file, &r->section, other_name, &number);
	return number;
}

static void finish_fex(struct reading *r)
{
	static const char *const syncs[][2] = { { "lcd_hspw", "lcd_hv_hspw" },
						{ "lcd_vspw", "lcd_hv_vspw" } };
	struct record *record = &r->section;
	uint32_t used = 1;

	if (dialect_count(&fex, record) < TELLING_COUNT ||
	    !record_number(r->file, record, "lcd_used", &used))
		return;
	if (!used) {
		add_note_at(&r->file->passed_over, record_find(record, "lcd_used")->line,
			    "a section with lcd_used = 0 was not read");
		return;
	}
	for (size_t i = 0; i < LENGTH(syncs); i++) {
		uint32_t sync = fex_number(r, syncs[i][0], syncs[i][1]);

		record_add(&r->arena, record,
			   (struct setting){ .name = syncs[i][0],
					     .line = record->line,
					     .number = sync ? sync : 1 });
	}
	struct setting *total = record_find(record, "lcd_vt"),
		       *active = record_find(record, "lcd_y");
	const bool doubled = total && active && total->number / 2 >= active->number;
	if (doubled)
		total->number /= 2;

	struct file_mode *mode = dialect_read(r->file, &fex, record);
	if (!mode || !total)
		return;
	add_note_at(&mode->notes, total->line, "lcd_vt was taken for %s, as it is %s twice lcd_y",
		    doubled ? "twice the total, as on an A10, A13 or A20"
			    : "the total, not doubled",
		    doubled ? "at least" : "under");
	const struct setting *pins = record_find(record, "lcd_io_cfg0");
	if (pins)
		add_unjudged_at(&mode->notes, pins->line,
				"the clock's edge and phase in lcd_io_cfg0");

	const uint32_t interface = fex_number(r, "lcd_if", NULL);

	if (interface && interface != FEX_LVDS)
		add_unjudged_at(&mode->notes, record_find(record, "lcd_if")->line,
				"lcd_if, which selects neither parallel RGB nor LVDS");
	if (interface != FEX_LVDS)
		return;
	mode->interface = "lvds";
	if (fex_number(r, "lcd_lvds_if", "lcd_lvds_ch")) {
		mode->links = 2;
		mode->links_setting =
			fex_number(r, "lcd_lvds_if", NULL) ? "lcd_lvds_if" : "lcd_lvds_ch";
		mode->links_line = record_find(record, mode->links_setting)->line;
	}
	mode->mapping_line = record_find(record, "lcd_if")->line;
	mode->mapping = fex_number(r, "lcd_lvds_colordepth", "lcd_lvds_bitwidth") ? "jeida-18"
			: fex_number(r, "lcd_lvds_mode", NULL)                    ? "jeida-24"
										  : "vesa-24";
}

static void finish_section(struct reading *r)
{
	finish_fex(r);
	for (size_t i = 0; i < LENGTH(r->timings); i++) {
		if (r->timings[i].name)
			finish_timings(r, &r->timings[i]);
		r->timings[i] = (struct record){ 0 };
	}
}

static void read_setting(struct reading *r, char *line)
{
	char *value = line + key_length(line);

	if (!*value || !strchr(" =:", *value))
		return;
	const struct excerpt key = snippet(line, key_length(line));
	const bool dpi = strcmp(key.text, "dpi_timings") == 0;

	if (!dpi && strcmp(key.text, "hdmi_timings") != 0 && !strchr(value, '='))
		return;
	/* "hdmi_timings:1" is for the second port. */
	const bool second = value[0] == ':' && value[1] == '1';
	value += value[0] == ':' && value[1] ? 2 : 0;
	value += strspn(value, " =");
	value[strcspn(value, ";#")] = '\0';
	if (dpi || strcmp(key.text, "hdmi_timings") == 0) {
		if (isdigit((unsigned char)value[*value == '"']))
			read_timings(r, &r->timings[dpi ? 0 : 1 + second], key.text, value);
		r->has_dpi_timings |= r->timings[0].name != NULL;
	} else if (strcmp(key.text, "dtoverlay") == 0) {
		start_overlay(r, value);
	} else if (strcmp(key.text, "dtparam") == 0 && r->overlay.name) {
		read_parameters(r, value);
	} else if (strncmp(key.text, "lcd_", 4) == 0 || strstr(key.text, "_mode") ||
		   strncmp(key.text, "dpi_", 4) == 0) {
		put(r, &r->section, key.text, value, strcspn(value, " "));
	}
	if (r->overlay.name && strncmp(line, "dt", 2) == 0 && strlen(line) > PI_LINE_LENGTH &&
	    strcmp(line + PI_LINE_LENGTH, " ") != 0)
		add_unjudged_at(&r->file->notes, r->line,
				"a Pi's firmware ignores what follows the %dth character of a "
				"line, and we read it; move that to a dtparam line",
				PI_LINE_LENGTH);
}

/* A copy in lower case, with plain spaces and none at the ends of a line. */
static char *plain_text(const char *text)
{
	char *copy = xstrdup(text), *to = copy;
	bool spaced = false;

	while (*text) {
		const size_t space = space_length(text);

		if (!space && spaced && *text != '\n' && to > copy && to[-1] != '\n')
			*to++ = ' ';
		if (!space)
			*to++ = (char)tolower((unsigned char)*text);
		spaced = space != 0;
		text += space ? space : 1;
	}
	*to = '\0';
	return copy;
}

void read_settings(struct mode_file *file, const char *text)
{
	struct reading r = { .file = file, .section = { .name = "" } };
	char *plain = plain_text(text);
	/* A long log is full of "x:" and "key=value", and the limit on settings must not apply to
	 * it. */
	const bool pairs = strstr(plain, "pclk") || strstr(plain, "hs:");
	const bool keys =
		strstr(plain, "_timings") || strstr(plain, PI_OVERLAY) || strstr(plain, "lcd_");

	for (char *line = plain, *next; line && (pairs || keys) && goes_on(&r); line = next) {
		r.line++;
		next = strchr(line, '\n');
		if (next)
			*next++ = '\0';

		char *close = *line == '[' ? strchr(line, ']') : NULL;
		if (close && strchr(";#", close[1 + (close[1] == ' ')])) {
			finish_section(&r);
			*close = '\0';
			r.section = (struct record){ line + 1, r.line, NULL };
		} else if (*line && strcmp(r.section.name, "none") != 0 && *line != ';' &&
			   (*line != '#' || strncmp(line, "#define", strlen("#define")) == 0)) {
			if (pairs)
				read_u_boot(&r, line);
			if (keys)
				read_setting(&r, line);
		}
	}
	if (goes_on(&r)) {
		finish_u_boot(&r);
		finish_section(&r);
		finish_overlay(&r);
	}
	arena_free(&r.arena);
	free(plain);
}
