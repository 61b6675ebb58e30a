/* SPDX-License-Identifier: MIT */
/* The schedule as a value change dump: on, off, and on again at the earliest legal time. */
#include <inttypes.h>

#include "power/pictures.h"
#include "power/power_text.h"

enum {
	LEAD_US = 10000,
	HOLD_US = 200000, /* how long the panel is shown in use */
	FIRST_CODE = 'a'
};

struct dump {
	FILE *out;
	const struct power_plan *plan;
	uint64_t now_us;
};

static void write_header(FILE *out, const struct power_plan *plan)
{
	fputs("$version panelspec $end\n$comment\n  The earliest legal power sequence of ", out);
	/* A comment ends at "$end", and the format is ASCII. */
	for (const char *at = panelspec_panel_name(plan->panel); *at; at++)
		fputc(*at >= ' ' && *at <= '~' && *at != '$' ? *at : '?', out);
	fputs(".\n  A line is high while it is on, so a running PWM or signal is drawn as a "
	      "level.\n",
	      out);
	for (size_t i = 0; i < plan->step_count && plan->steps[i].on; i++)
		if (line_is_reset(plan->panel, plan->steps[i].line))
			fprintf(out, "  %s is high while it is released.\n",
				line_word(plan->panel, plan->steps[i].line));
	fputs("$end\n$timescale 1 us $end\n$scope module panel $end\n", out);
	for (size_t i = 0; i < plan->step_count && plan->steps[i].on; i++)
		fprintf(out, "$var wire 1 %c %s $end\n", FIRST_CODE + plan->steps[i].line,
			line_word(plan->panel, plan->steps[i].line));
	fputs("$upscope $end\n$enddefinitions $end\n#0\n$dumpvars\n", out);
	for (size_t i = 0; i < plan->step_count && plan->steps[i].on; i++)
		fprintf(out, "0%c\n", FIRST_CODE + plan->steps[i].line);
	fputs("$end\n", out);
}

static void advance(struct dump *dump, uint64_t to_us)
{
	if (to_us > dump->now_us)
		fprintf(dump->out, "#%" PRIu64 "\n", to_us);
	dump->now_us = to_us;
}

static void write_half(struct dump *dump, uint64_t start_us, bool on)
{
	for (size_t i = 0; i < dump->plan->step_count; i++) {
		const struct panelspec_step *step = &dump->plan->steps[i];

		if (step->on != on)
			continue;
		advance(dump, start_us + step->at_us);
		fprintf(dump->out, "%d%c\n", on, FIRST_CODE + step->line);
	}
}

void write_vcd(FILE *out, const struct timeline *timeline)
{
	struct dump dump = { out, timeline->plan, 0 };

	write_header(out, timeline->plan);
	write_half(&dump, LEAD_US, true);

	uint64_t off_us = dump.now_us + HOLD_US, ready_us = off_us + dump.plan->schedule.ready_us;

	write_half(&dump, off_us, false);
	/* With no off time at all, a line's two edges would hide each other. */
	write_half(&dump, ready_us > dump.now_us ? ready_us : dump.now_us + 1, true);
	advance(&dump, dump.now_us + HOLD_US);
}
