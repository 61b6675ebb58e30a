/* SPDX-License-Identifier: MIT */
/* panelspec new: a commented spec to fill in. */
#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "report/json.h"
#include "spec/keys.h"
#include "verbs/verbs.h"

/* "# " marks a part to uncomment, and "## " a remark, which is then still a comment. */
static const char *const template[] = {
	"## A spec to fill in from your panel's datasheet. Every value here is made up,",
	"## and suits no real panel. Replace each one, and then delete the note and each",
	"## group's \"basis: assumed\".",
	"##",
	"## Only the name, the size and the timing are needed. To use another part, take",
	"## the \"# \" off its lines. Leave out whatever the datasheet does not give: it is",
	"## then reported as not stated.",
	"##",
	"## A row is one typical value, or any of {min, typ, max, basis, section,",
	"## note}. Type units as the datasheet prints them. The basis is stated (the",
	"## default), inferred or assumed.",
	"## Check your work with: panelspec show FILE",
	"format: 1",
	"name: MADE-UP-EXAMPLE",
	"# aliases: [MADE-UP-ALIAS]",
	"",
	"notes:",
	"  - {text: \"The values of this spec are made up, and suit no real panel.\"}",
	"",
	"# identity:",
	"#   basis: assumed",
	"#   maker: Example",
	"#   compatible: \"example,made-up-panel\"",
	"#   datasheet: \"its version and date\"",
	"",
	"geometry:",
	"  basis: assumed",
	"  hactive: 800",
	"  vactive: 480",
	"#   active_width: 150 mm",
	"#   active_height: 90 mm",
	"#   outline_width: {min: 164.5 mm, typ: 165 mm, max: 165.5 mm}",
	"#   outline_height: 105 mm",
	"#   outline_depth: {typ: 6 mm, max: 6.5 mm}",
	"",
	"## Give the totals, the blanking or each porch and sync, whichever the datasheet",
	"## has. A second table for an HV mode goes in timing_hv, with the same keys.",
	"timing:",
	"  basis: assumed",
	"  section: \"the table's section\"",
	"  clock: {min: 25 MHz, typ: 30 MHz, max: 40 MHz}",
	"  htotal: {min: 900, typ: 1000, max: 1200}",
	"  vtotal: {min: 490, typ: 500, max: 600}",
	"#   hblank: {min: 100, typ: 200, max: 400}",
	"#   vblank: {min: 10, typ: 20, max: 120}",
	"#   hfront_porch: {min: 10, typ: 60}",
	"#   hsync_len: {min: 2, typ: 40}",
	"#   hback_porch: {min: 10, typ: 100}",
	"#   vfront_porch: {min: 1, typ: 5}",
	"#   vsync_len: {min: 1, typ: 3}",
	"#   vback_porch: {min: 2, typ: 12}",
	"#   refresh: {min: 50 Hz, typ: 60 Hz, max: 70 Hz}",
	"#   line_period: {min: 28 us, max: 40 us}",
	"#   syncs_low: true",
	"#   hsync_active: low",
	"#   vsync_active: low",
	"#   de_active: high",
	"#   sampling_edge: falling",
	"",
	"# absolute:",
	"#   basis: assumed",
	"#   vcc: {min: -0.3 V, max: 4 V}",
	"#   backlight_supply: {min: -0.3 V, max: 15 V}",
	"",
	"# environment:",
	"#   basis: assumed",
	"#   operating_temperature: {min: 0 C, max: 50 C}",
	"",
	"# logic:",
	"#   basis: assumed",
	"#   vcc: {min: 3.0 V, typ: 3.3 V, max: 3.6 V}",
	"#   vcc_current: {typ: 200 mA, max: 300 mA}",
	"",
	"## The type is lvds, on 1 or 2 links, or rgb.",
	"# interface:",
	"#   basis: assumed",
	"#   type: lvds",
	"#   links: 1",
	"",
	"## Each interval joins two edges. The lines are vcc, signal, backlight_supply,",
	"## backlight_enable and backlight_pwm. Each goes on and off; a supply is also",
	"## settled after on, and down after off. Name any other line under lines, as a",
	"## supply, a control or a reset, which is released and asserted. A time may be",
	"## in frames.",
	"# power:",
	"#   basis: assumed",
	"#   edges: assumed",
	"#   lines:",
	"#     - {name: reset, kind: reset}",
	"#   intervals:",
	"#     - {name: T1, from: vcc on, to: vcc settled, min: 1 ms, max: 10 ms}",
	"#     - {name: T2, from: vcc settled, to: signal on, min: 0 ms, max: 50 ms}",
	"#     - {name: T3, from: signal on, to: backlight_supply on, min: 500 ms}",
	"#     - {name: T4, from: backlight_supply down, to: signal off, min: 500 ms}",
	"#     - {name: T5, from: signal off, to: vcc off, min: 0 ms, max: 50 ms}",
	"#     - {name: T6, from: vcc down, to: vcc on, min: 1 s}",
	"#     - {name: T7, from: signal on, to: reset released, min: 2 frames}",
	"#     - {name: T8, from: reset released, to: backlight_supply on, min: 100 ms}",
	"#     - {name: T9, from: backlight_supply down, to: reset asserted, min: 0 ms}",
	"#     - {name: T10, from: reset asserted, to: signal off, min: 2 frames}",
	"",
	"## The type is led, or ccfl with a lamp_current. Where duty bands overlap, all",
	"## of them hold. For bare LED strings, give a led_current and no supply.",
	"# backlight:",
	"#   basis: assumed",
	"#   type: led",
	"#   supply: {min: 11 V, typ: 12 V, max: 13 V}",
	"#   enable_high: {min: 2.5 V, max: 5 V}",
	"#   pwm_frequency: {min: 200 Hz, max: 10 kHz}",
	"#   duty:",
	"#     - {from: 200 Hz, to: 1 kHz, min: 10 %, max: 100 %}",
	"#     - {from: 1 kHz, to: 10 kHz, min_on: 50 us}",
	"",
	"## Give a mapping for each depth that the panel has: jeida-18 or rgb666 for 6",
	"## bits, and vesa-24, jeida-24 or rgb888 for 8.",
	"# color:",
	"#   basis: assumed",
	"#   mapping_6bit: jeida-18",
	"#   mapping_8bit: vesa-24",
	"",
	"## Which level of the select pin gives each depth, and of the reverse pin a",
	"## reversed scan.",
	"# straps:",
	"#   basis: assumed",
	"#   select_6bit: high",
	"#   select_8bit: low",
	"#   reverse_scan: high",
	"",
	"# connectors:",
	"#   basis: assumed",
	"#   signal: \"the panel's part number\"",
	"#   signal_mate: \"the plug's part number\"",
	"",
	"## The symbol is the datasheet's. The function is what \"panelspec compare\" goes",
	"## by. Where there are several straps, give each pin its own level.",
	"# pins:",
	"#   signal:",
	"#     1: {symbol: VDD, function: vcc, note: made up}",
	"#     2: {symbol: GND, function: ground, note: made up}",
	"#     3: {symbol: D0-, function: data0-, note: made up}",
	"#     4: {symbol: D0+, function: data0+, note: made up}",
	"#     5: {symbol: MODE, function: strap, level: high, note: made up}",
	"#     6-8: {symbol: NC, function: nc, note: made up}",
	"#   backlight:",
	"#     1: {symbol: VLED, function: backlight_supply, note: made up}",
	"",
	"## Every key, by group:",
};

static void write_keys(FILE *out)
{
	const size_t width = 80;
	size_t column = 0;

	for (size_t i = 0; i < key_info_count; i++) {
		const struct key_info *info = &key_infos[i];
		size_t length = strlen(info->name);

		if (i == 0 || strcmp(info->group, info[-1].group) != 0) {
			fprintf(out, "%s##   %s:", i ? "\n" : "", info->group);
			column = strlen("##   :") + strlen(info->group);
		} else if (column + 1 + length > width) {
			fputs("\n##    ", out);
			column = strlen("##    ");
		}
		fprintf(out, " %s", info->name);
		column += 1 + length;
	}
	fputc('\n', out);
}

static enum exit_code run(const struct call *call)
{
	struct memory_file file;
	FILE *out = memory_open(&file);

	for (size_t i = 0; i < LENGTH(template); i++)
		fprintf(out, "%s\n", template[i]);
	write_keys(out);

	char *text = memory_close(&file);

	if (call->json) {
		struct json json = json_begin(stdout);

		json_string(&json, "spec", text);
		json_end(&json);
	} else {
		fputs(text, stdout);
	}
	free(text);
	return EXIT_DONE;
}

const struct command new_command = {
	.name = "new",
	.operands = "",
	.summary = "print a commented spec to fill in for your own panel",
	.help = "Save it, as in 'panelspec new > my-panel.yaml', and replace its made-up values\n"
		"with the datasheet's. Every command takes the file's path in place of a name.\n",
	.run = run,
};
