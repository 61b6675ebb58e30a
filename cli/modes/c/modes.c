/* SPDX-License-Identifier: MIT */
/* Modes in C: the structs that hold them, and the entries of Linux's panel-simple.c. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "modes/bus_format.h"
#include "modes/c/source.h"
#include "modes/readers.h"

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

static const struct flag_bit bus_bits[] = {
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

static const char *const delay_names[DELAY_COUNT] = { [DELAY_PREPARE] = "prepare",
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
	"#define BIT(n) (1 << (n))\n"
	"#define KHZ2PICOS(khz) (1000000000 / (khz))\n"
	"#define PICOS2KHZ(ps) (1000000000 / (ps))\n"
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

static char *make_prelude(void)
{
	struct memory_file prelude;
	FILE *out = memory_open(&prelude);

	fputs(header_macros, out);
	for (size_t i = 0; i <= LENGTH(dialects); i++)
		for (const struct flag_bit *bit = i ? dialects[i - 1].flags : bus_bits;
		     bit->setting; bit++)
			if (bit->macro)
				fprintf(out, "#define %s %lu\n", bit->macro,
					(unsigned long)bit->bit);
	return memory_close(&prelude);
}

static bool is_among(const char *member, const char *const *names, size_t count)
{
	const size_t length = strcspn(member, ".");

	for (size_t i = 0; i < count; i++)
		if (names[i] && *names[i] == *member && strncmp(names[i], member, length) == 0 &&
		    !names[i][length] && !(member[length] && strchr(member + length + 1, '.')))
			return true;
	return false;
}

static bool dialect_has(const struct dialect *dialect, const char *name)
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
		if (dialect_has(&dialects[i], name))
			return true;
	return is_among(name, other_members, LENGTH(other_members)) ||
	       is_among(name, delay_names, DELAY_COUNT);
}

const struct dialect *c_dialect_of(const struct record *record)
{
	const struct dialect *best = NULL;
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

/* A mode, with the entry that points to it, if any. */
struct find {
	const struct c_record *mode, *entry;
	const char *compatible;
	bool wanted;
};

struct reading {
	struct mode_file *file;
	const struct c_record *records;
	struct find finds[MAX_FILE_MODES + 1];
	size_t count;
	bool any_wanted;
};

static const char *text_in(const struct c_record *record, const char *member)
{
	const struct setting *setting = record_find(&record->record, member);

	if (setting && setting->string)
		return setting->string;
	return setting && setting->text ? setting->text : "";
}

static bool changes_mode(const struct reading *r, const struct record *change)
{
	for (size_t i = r->count; i--;) {
		const struct record *mode = &r->finds[i].mode->record;

		if (strcmp(mode->name, change->name) != 0)
			continue;
		for (const struct setting *setting = change->settings; setting;
		     setting = setting->next)
			if (dialect_has(c_dialect_of(mode), setting->name))
				return true;
		break;
	}
	return false;
}

/* Code that copies or converts a mode has a mode's names, and none of its figures. */
static bool holds_mode(struct reading *r, const struct c_record *candidate)
{
	const struct record *record = &candidate->record;
	const struct dialect *dialect = c_dialect_of(record);
	const size_t count = dialect ? dialect_count(dialect, record) : 0;
	const struct setting *computed = NULL;
	size_t computed_count = 0;

	for (size_t i = 0; count && i < LENGTH(dialect->axes); i++) {
		const struct setting *setting = record_find(record, dialect->axes[i]);

		if (setting && setting->computed && !computed_count++)
			computed = setting;
	}
	if (count < TELLING_COUNT) {
		if (candidate->assigned && changes_mode(r, record))
			add_unjudged_at(&r->file->passed_over, record->line,
					"%s is changed here, and the change was not read",
					excerpt(record->name).text);
		return false;
	}
	if (computed && 2 * computed_count >= count)
		add_unjudged_at(&r->file->passed_over, computed->line,
				"a mode that is worked out as the program runs was not read: %s",
				computed->fault);
	else if (candidate->assigned && count < LENGTH(dialect->axes) && *record->name)
		add_unjudged_at(&r->file->passed_over, record->line,
				"%s was not read, as only part of a mode is assigned to it",
				excerpt(record->name).text);
	else
		return true;
	return false;
}

static void add_find(struct reading *r, struct find find)
{
	if (r->count < LENGTH(r->finds))
		r->finds[r->count++] = find;
}

static bool is_wanted(const struct reading *r, const char *name)
{
	return r->file->wanted && strcasecmp(r->file->wanted, name) == 0;
}

/* Gives the entry those modes that its `member` points to. Others may point to them too. */
static void link_entry(struct reading *r, const struct c_record *entry, const char *member,
		       size_t mode_count)
{
	const struct setting *pointer = record_find(&entry->record, member);
	const struct setting *length = record_find(&entry->record, phrase("num_%s", member).text);
	size_t index = 0;

	if (!pointer || !pointer->text || !length || entry->assigned)
		return;
	for (size_t i = 0; i < mode_count; i++) {
		struct find *find = &r->finds[i];

		if (strcmp(find->mode->record.name, pointer->text) != 0 ||
		    index++ < pointer->number ||
		    (!length->fault && index - pointer->number > length->number))
			continue;
		if (find->entry)
			add_find(r, (struct find){ .mode = find->mode, .entry = entry });
		else
			find->entry = entry;
	}
	if (!index && strcmp(entry->type, "panel_desc") == 0)
		add_unjudged_at(&r->file->passed_over, pointer->line,
				"%s was not read, as its mode %s is not in this file",
				excerpt(entry->record.name).text, excerpt(pointer->text).text);
}

static void name_finds(struct reading *r)
{
	for (const struct c_record *record = r->records; record; record = record->next) {
		const char *compatible = text_in(record, "compatible"),
			   *data = text_in(record, "data");

		for (struct find *f = r->finds; *compatible && f < r->finds + r->count; f++)
			if (strcmp((f->entry ? f->entry : f->mode)->record.name, data) == 0 &&
			    (!f->compatible || is_wanted(r, compatible)))
				f->compatible = compatible;
	}
	for (struct find *f = r->finds; f < r->finds + r->count; f++) {
		f->wanted = is_wanted(r, f->mode->record.name) ||
			    is_wanted(r, text_in(f->mode, "name")) ||
			    (f->entry && is_wanted(r, f->entry->record.name)) ||
			    (f->compatible && is_wanted(r, f->compatible));
		r->any_wanted |= f->wanted;
	}
}

static void read_bus(struct mode_file *file, const struct c_record *entry, struct file_mode *mode)
{
	static const char *const connectors[][2] = { { "DRM_MODE_CONNECTOR_LVDS", "lvds" },
						     { "DRM_MODE_CONNECTOR_DPI", "rgb" },
						     { "DRM_MODE_CONNECTOR_DSI", "dsi" },
						     { "DRM_MODE_CONNECTOR_eDP", "edp" } };
	const struct setting *format = record_find(&entry->record, "bus_format");
	uint32_t number = 0;

	for (size_t i = 0; i < LENGTH(connectors); i++)
		if (strcmp(text_in(entry, "connector_type"), connectors[i][0]) == 0)
			mode->interface = connectors[i][1];
	record_flags(file, &entry->record, bus_bits, mode);

	const bool named = strncmp(text_in(entry, "bus_format"), "MEDIA_BUS_FMT_", 14) == 0;
	if (!named && !(record_number(file, &entry->record, "bus_format", &number) && number))
		return;
	const struct bus_format *known =
		named ? bus_format_named(format->text) : bus_format_numbered(number);
	mode->mapping_line = format->line;
	mode->mapping = known && known->mapping ? xstrdup(known->mapping)
			: named                 ? xstrdup(format->text)
						: xformat("%#lx", (unsigned long)number);
}

static void read_entry(struct mode_file *file, const struct c_record *entry, struct file_mode *mode)
{
	const struct record *record = &entry->record;

	mode->entry = xstrdup(record->name);
	mode->entry_line = record->line;
	record_number(file, record, "bpc", &mode->bits);
	record_number(file, record, "width", &mode->width_mm);
	record_number(file, record, "height", &mode->height_mm);
	read_bus(file, entry, mode);
	/* Other drivers have delays by the same names, and wait at other places. */
	mode->is_panel_desc = strcmp(entry->type, "panel_desc") == 0 ||
			      strcmp(entry->type, "panel_desc_dsi") == 0;
	for (size_t i = 0; i < DELAY_COUNT; i++) {
		const struct setting *delay = record_find(record, delay_names[i]);
		struct file_figure *figure = &mode->delays_ms[i];

		if (delay && !mode->is_panel_desc)
			add_unjudged_at(&mode->notes, delay->line, "%s, outside a panel_desc",
					delay->name);
		else if (delay && record_number(file, record, delay->name, &figure->value))
			*figure = (struct file_figure){ figure->value, delay->line, true };
	}
}

static void read_find(struct reading *r, const struct find *find)
{
	struct record record = find->mode->record;
	const struct setting *name = record_find(&record, "name");

	if (name && name->string && !is_wanted(r, record.name))
		record.name = name->string;

	const size_t faults = r->file->faults.count + r->file->faults.dropped;
	struct file_mode *mode = dialect_read(r->file, c_dialect_of(&record), &record);
	if (!mode)
		return;
	record_number(r->file, &record, "width_mm", &mode->width_mm);
	record_number(r->file, &record, "height_mm", &mode->height_mm);
	mode->compatible = find->compatible ? xstrdup(find->compatible) : NULL;
	if (find->entry)
		read_entry(r->file, find->entry, mode);
	/* What was only partly read must not be shown as ok. */
	if (r->file->faults.count + r->file->faults.dropped > faults)
		mode_file_drop(r->file, r->file->mode_count - 1);
}

static void read_records(struct reading *r)
{
	for (const struct c_record *record = r->records; record; record = record->next)
		if (holds_mode(r, record))
			add_find(r, (struct find){ .mode = record });

	const size_t mode_count = r->count;
	for (const struct c_record *record = r->records; record; record = record->next) {
		link_entry(r, record, "modes", mode_count);
		link_entry(r, record, "timings", mode_count);
	}
	if (r->count > MAX_FILE_MODES) {
		mode_file_overflow(r->file, r->finds[MAX_FILE_MODES].mode->record.line);
		return;
	}
	name_finds(r);
	for (size_t i = 0; i < r->count; i++)
		if (r->finds[i].wanted || !r->any_wanted)
			read_find(r, &r->finds[i]);
}

/* Other text is not held to the limits of C. */
static bool may_hold_mode(const char *text)
{
	for (size_t i = 0; i < LENGTH(dialects); i++)
		if (strstr(text, dialects[i].format) || strstr(text, dialects[i].axes[1]))
			return true;
	return strstr(text, "DRM_MODE(") || strstr(text, "display_info_t") ||
	       strstr(text, "panel_desc");
}

void read_c(struct mode_file *file, const char *text)
{
	if (!may_hold_mode(text))
		return;
	struct arena arena = { 0 };
	struct c_tokens tokens = { 0 };
	struct reading *reading = arena_alloc(&arena, 1, sizeof(*reading));
	char *prelude = make_prelude();

	reading->file = file;
	if (c_preprocess(&arena, prelude, text, &tokens, &file->faults) &&
	    c_fold_constants(&arena, &tokens, &file->faults))
		reading->records = c_records(&arena, &tokens, &file->faults);
	read_records(reading);
	free(tokens.items);
	free(prelude);
	arena_free(&arena);
}
