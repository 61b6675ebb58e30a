/* SPDX-License-Identifier: MIT */
/* A panel's plan as C. The library's own schedule gives every value. */
#include "write/c_plan.h"

#include <inttypes.h>
#include <string.h>

#include <panelspec/table2.h>

struct plan {
	struct panelspec_schedule schedule;
	struct panelspec_step steps[2 * PANELSPEC_MAX_LINES];
	size_t count;
};

/* <set>_plan_<id>, which no panel's name can make clash with <set>_panel_<id>. */
static void write_accessor(FILE *out, const struct member *member, const char *before,
			   const char *after)
{
	size_t set_length = strlen(member->accessor) - strlen("_panel_") - strlen(member->id);

	fprintf(out, "%sconst struct panelspec_plan *%.*s_plan_%s(void)%s", before, (int)set_length,
		member->accessor, member->id, after);
}

void write_c_plan_declaration(FILE *out, const struct member *member)
{
	fputs("/** @return Its plan, for panelspec_sequencer_load(); null with no sequence. */\n",
	      out);
	write_accessor(out, member, "PANELSPEC_API ", ";\n");
}

static size_t write_deadlines(FILE *out, const struct panelspec_panel *panel,
			      const struct plan *plan, const char *prefix)
{
	size_t count = 0;

	for (size_t to = 0; to < plan->count; to++) {
		const struct panelspec_step *step = &plan->steps[to];

		if (step->latest_interval == PANELSPEC_NONE)
			continue;

		unsigned from = panel->gaps[step->latest_interval].from;

		if (count++ == 0)
			fprintf(out,
				"/* Limit in us, from step, to step, interval. */\n"
				"static const struct panelspec_table_deadline %splan_deadlines[] = "
				"{\n",
				prefix);
		fprintf(out, "\t{ %" PRIu32 ", %u, %zu, %u },\n",
			step->latest_us - plan->steps[from].at_us, from, to, step->latest_interval);
	}
	if (count)
		fputs("};\n", out);
	return count;
}

static void write_tables(FILE *out, const struct panelspec_panel *panel, const struct plan *plan,
			 const char *prefix)
{
	fprintf(out, "static const uint8_t %splan_step_line[] = {", prefix);
	for (size_t i = 0; i < plan->count; i++)
		fprintf(out, "%s %u", i ? "," : "", plan->steps[i].line);
	fprintf(out, " };\nstatic const uint32_t %splan_at_us[] = {\n\t", prefix);
	for (size_t i = 0; i < plan->count; i++)
		fprintf(out, "%" PRIu32 ",%s", plan->steps[i].at_us,
			i + 1 == panel->line_count ? "\n\t" : " ");
	fprintf(out, "%" PRIu32 ",\n};\n", plan->schedule.ready_us);

	size_t deadlines = write_deadlines(out, panel, plan, prefix);

	fprintf(out,
		"static const struct panelspec_plan %splan = {\n\t.format = %d,\n\t.assumed = %d,\n"
		"\t.line_count = %u,\n\t.step_line = %splan_step_line,\n\t.at_us = %splan_at_us,\n",
		prefix, PANELSPEC_TABLE2_FORMAT,
		(panel->traits & PANELSPEC_TABLE_POWER_ASSUMED) != 0, panel->line_count, prefix,
		prefix);
	if (deadlines)
		fprintf(out, "\t.deadlines = %splan_deadlines,\n\t.deadline_count = %zu,\n", prefix,
			deadlines);
	fputs("};\n\n", out);
}

void write_c_plan(FILE *out, const struct member *member, const char *prefix)
{
	const struct panelspec_board board = { .flags = PANELSPEC_BOARD_ALLOW_ASSUMED };
	struct plan plan;
	bool solved = !panelspec_power_schedule(member->panel, &board, &plan.schedule, plan.steps,
						LENGTH(plan.steps), &plan.count);

	fputs("\n/* The plan: the sequence, solved for any ramp that the datasheet allows. "
	      "*/\n\n" IF_HEADERS_HAVE_PLANS,
	      out);
	if (solved)
		write_tables(out, member->panel, &plan, prefix);
	write_accessor(out, member, "PANELSPEC_API ", ";\n");
	write_accessor(out, member, "", "\n{\n");
	if (solved)
		fprintf(out, "\treturn &%splan;\n}\n", prefix);
	else
		fputs("\treturn NULL;\n}\n", out);
	fputs("#endif\n", out);
}
