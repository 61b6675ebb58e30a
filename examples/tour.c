/* SPDX-License-Identifier: MIT */
/*
 * One panel through all five jobs: lookup, timing, power, backlight and colour.
 *
 *   cc tour.c $(pkg-config --cflags --libs panelspec) && ./a.out G104X1-L03
 *
 * The names in square brackets mark the parts that the reference shows.
 */
#include <inttypes.h>
#include <stdio.h>

#include <panelspec/panelspec.h>

#define LENGTH(array) (sizeof(array) / sizeof((array)[0]))

/* [lookup] */
static panelspec_status lookup(const struct panelspec_panel *panel)
{
	struct panelspec_fact vcc;
	panelspec_status status = panelspec_get_fact(panel, PANELSPEC_KEY_VCC, &vcc);

	if (!status)
		printf("%s, whose VCC is %" PRId32 " to %" PRId32 " mV\n",
		       panelspec_panel_name(panel), vcc.min, vcc.max);
	return status;
}
/* [lookup] */

/* [timing] */
static panelspec_status timing(const struct panelspec_panel *panel)
{
	struct panelspec_finding findings[32];
	struct panelspec_mode mode;
	size_t count;
	panelspec_status status = panelspec_mode_typical(panel, 0, &mode);

	if (status)
		return status;
	printf("typically %" PRIu32 "x%" PRIu32 " at %" PRIu32 " Hz. At 25 MHz:\n", mode.hactive,
	       mode.vactive, mode.clock_hz);

	mode.clock_hz = 25000000;
	status = panelspec_mode_check(panel, &mode, findings, LENGTH(findings), &count);
	if (status && status != PANELSPEC_E_LIMITS)
		return status;
	for (size_t i = 0; i < count; i++) {
		char text[128];

		status = panelspec_finding_text(panel, &findings[i], text, sizeof(text), NULL);
		if (status)
			return status;
		printf("  %s: %s\n",
		       findings[i].severity == PANELSPEC_SEVERITY_ERROR ? "error" : "warning",
		       text);
	}
	return PANELSPEC_OK;
}
/* [timing] */

/* [schedule] */
static panelspec_status power(const struct panelspec_panel *panel)
{
	struct panelspec_schedule schedule;
	struct panelspec_step steps[2 * PANELSPEC_MAX_LINES];
	size_t count;
	panelspec_status status =
		panelspec_power_schedule(panel, NULL, &schedule, steps, LENGTH(steps), &count);

	if (status)
		return status;
	printf("may go on again %" PRIu32 " ms after power-off starts\n", schedule.ready_us / 1000);
	for (size_t i = 0; i < count; i++)
		printf("  %4" PRIu32 " ms  %s %s\n", steps[i].at_us / 1000,
		       panelspec_line_name(panel, steps[i].line), steps[i].on ? "on" : "off");
	return PANELSPEC_OK;
}
/* [schedule] */

/* [sequencer] */
/* A board that prints what it would do, and on which time passes only in sleep. */
struct board {
	const struct panelspec_panel *panel;
	uint32_t now_us;
	uint32_t lines_on; /* a real board reads these back, as a warm reset may leave some on */
};

static int32_t switch_line(void *context, uint32_t line, uint32_t on)
{
	struct board *board = context;

	/* Switching off a line that is off must succeed, though a regulator might refuse it. */
	if ((board->lines_on >> line & 1) == on)
		return 0;
	board->lines_on ^= UINT32_C(1) << line;
	printf("  %4" PRIu32 " ms  %s %s\n", board->now_us / 1000,
	       panelspec_line_name(board->panel, line), on ? "on" : "off");
	return 0;
}

static uint32_t read_clock(void *context)
{
	return ((struct board *)context)->now_us;
}

static void pass_time(void *context, uint32_t delay_us)
{
	((struct board *)context)->now_us += delay_us;
}

/* The display controller takes 5 ms to start or stop the signal, and the sequencer is told. */
static panelspec_status set_signal(struct panelspec_sequencer *sequencer, struct board *board,
				   uint32_t on)
{
	pass_time(board, 5000);
	switch_line(board, PANELSPEC_LINE_SIGNAL, on);
	return panelspec_sequencer_edge(sequencer, PANELSPEC_LINE_SIGNAL, on, board->now_us);
}

static panelspec_status staged_power(const struct panelspec_panel *panel)
{
	static const uint32_t targets[] = { PANELSPEC_POWER_PREPARED, PANELSPEC_POWER_ON,
					    PANELSPEC_POWER_DARK, PANELSPEC_POWER_OFF };
	const struct panelspec_board wiring = { .flags = PANELSPEC_BOARD_EXTERNAL_SIGNAL };
	struct board board = { .panel = panel };
	struct panelspec_sequencer sequencer;
	panelspec_status status =
		panelspec_sequencer_init(&sequencer, panel, &wiring, PANELSPEC_START_COLD);

	if (!status)
		printf("the display controller starts and stops the signal\n");
	for (size_t i = 0; i < LENGTH(targets) && !status; i++) {
		status = panelspec_sequencer_run(&sequencer, targets[i], switch_line, read_clock,
						 pass_time, &board);
		if (!status && targets[i] == PANELSPEC_POWER_PREPARED)
			status = set_signal(&sequencer, &board, PANELSPEC_SWITCHED_ON);
		if (!status && targets[i] == PANELSPEC_POWER_DARK)
			status = set_signal(&sequencer, &board, PANELSPEC_SWITCHED_OFF);
	}
	return status;
}
/* [sequencer] */

/* [backlight] */
static panelspec_status backlight(const struct panelspec_panel *panel)
{
	uint32_t period_ns = 100000, duty_ns = 3000;
	panelspec_status status = panelspec_pwm_clamp(panel, &period_ns, &duty_ns, NULL);

	if (!status)
		printf("3%% at 10 kHz becomes %" PRIu32 " ns in every %" PRIu32 "\n", duty_ns,
		       period_ns);
	return status;
}
/* [backlight] */

/* [color] */
static panelspec_status colour(const struct panelspec_panel *panel)
{
	uint32_t code, mapping;
	uint8_t words[4];
	size_t count;
	panelspec_status status = panelspec_color_encode(panel, 6, 0xff8000, &code);

	if (!status)
		status = panelspec_color_mapping(panel, 6, &mapping);
	if (!status)
		status = panelspec_lanes_encode(panel, mapping, code, PANELSPEC_CONTROL_DE, words,
						LENGTH(words), &count);
	if (status)
		return status;
	printf("#ff8000 in 6 bits is 0x%05" PRIx32 ", and on the lanes", code);
	for (size_t i = 0; i < count; i++)
		printf(" 0x%02x", words[i]);
	printf("\n");
	return PANELSPEC_OK;
}
/* [color] */

int main(int argc, char **argv)
{
	static const struct {
		const char *name;
		panelspec_status (*run)(const struct panelspec_panel *panel);
	} jobs[] = { { "lookup", lookup },       { "timing", timing },
		     { "power", power },         { "staged power", staged_power },
		     { "backlight", backlight }, { "colour", colour } };
	const char *name = argc > 1 ? argv[1] : "G104XCE-LM1";
	const struct panelspec_panel *panel;
	int refused = 0;

	if (panelspec_find(panelspec_builtin(), name, &panel)) {
		fprintf(stderr, "no panel is called %s\n", name);
		return 2;
	}
	/* [status] */
	for (size_t i = 0; i < LENGTH(jobs); i++) {
		panelspec_status status;

		printf("%s: ", jobs[i].name);
		status = jobs[i].run(panel);
		if (status) {
			printf("%s\n", panelspec_status_name(status));
			refused = 1;
		}
	}
	/* [status] */
	return refused;
}
