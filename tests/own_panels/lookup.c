/* SPDX-License-Identifier: MIT */
/* Takes a user's two sets through the library, beside the built-in one. */
#include <stdio.h>
#include <string.h>

#include <panelspec/panelspec.h>

/* CMakeLists.txt also includes the generated headers, which must agree with these. */
const struct panelspec_set *panelspec_set_mine(void);
const struct panelspec_set *panelspec_set_awkward(void);
const struct panelspec_panel *mine_panel_madeup_rgb(void);
const struct panelspec_panel *mine_panel_madeup_other_order_limits(void);

#define EXPECT(condition) expect(condition, #condition)

static int failures;

static void expect(int holds, const char *condition)
{
	if (!holds) {
		fprintf(stderr, "not so: %s\n", condition);
		failures++;
	}
}

static const struct panelspec_panel *find(const struct panelspec_set *set, const char *name)
{
	const struct panelspec_panel *panel = NULL;

	panelspec_find(set, name, &panel);
	return panel;
}

static int same(const char *text, const char *expected)
{
	return text && strcmp(text, expected) == 0;
}

static const char *text_of(const struct panelspec_panel *panel, uint32_t item, size_t index)
{
	const char *text = NULL;

	panelspec_get_text(panel, item, index, PANELSPEC_TEXT_VALUE, &text);
	return text;
}

static void look_up(void)
{
	const struct panelspec_set *mine = panelspec_set_mine();

	EXPECT(find(mine, "madeup rgb") == mine_panel_madeup_rgb());
	EXPECT(find(mine, "Madeup RGB43") == mine_panel_madeup_rgb());
	EXPECT(find(mine, "madeup,rgb-43") == mine_panel_madeup_rgb());
	EXPECT(!find(mine, "RGB4") && !find(mine, "G104X1-L03"));
	EXPECT(find(panelspec_builtin(), "G104X1-L03") && !find(panelspec_builtin(), "RGB43"));
}

static void do_the_jobs(void)
{
	const struct panelspec_panel *panel = mine_panel_madeup_other_order_limits();
	const uint32_t clock_hz = 60000000;
	uint32_t period_ns = 100000, duty_ns = 1, code = 0;
	struct panelspec_schedule schedule = { 0 };
	struct panelspec_step steps[10];
	struct panelspec_mode mode = { 0 };
	size_t count = 0;

	EXPECT(!panelspec_mode_fit(panel, NULL, &clock_hz, 1, &mode, NULL, 0, NULL));
	EXPECT(!panelspec_mode_check(panel, &mode, NULL, 0, NULL) && mode.clock_hz == clock_hz);
	EXPECT(!panelspec_power_schedule(panel, NULL, &schedule, steps, 10, &count));
	EXPECT(count == 10 && schedule.ready_us == 380000);
	EXPECT(!panelspec_pwm_clamp(panel, &period_ns, &duty_ns, NULL));
	EXPECT(period_ns == 1000000 && duty_ns == 10000);
	EXPECT(!panelspec_color_encode(mine_panel_madeup_rgb(), 8, 0xff8000, &code));
	EXPECT(code == 0xff8000);
}

static void read_awkward_texts(void)
{
	const struct panelspec_panel *panel = find(panelspec_set_awkward(), "Maker SN \xc3\xa9");
	const char *long_note =
		text_of(find(panelspec_set_mine(), "MADEUP-MINIMAL"), PANELSPEC_ITEM_NOTE, 0);
	uint32_t code = 0;

	EXPECT(same(panelspec_panel_name(panel), "MADEUP \"Q\" */ ?\?/\n#error 1\\"));
	EXPECT(same(text_of(panel, PANELSPEC_ITEM_NOTE, 0), "a\"; */ ?\?/\n\\ \0017 \xc2\xb5s"));
	EXPECT(same(panelspec_interval_name(panel, 0), "*/ 1?\?/"));
	EXPECT(same(panelspec_interval_name(panel, 1), "2\n"));
	EXPECT(same(text_of(panel, PANELSPEC_ITEM_CONFLICT, PANELSPEC_TOPIC_COLOR),
		    "nothing \"shared\""));
	EXPECT(panelspec_color_encode(panel, 6, 0, &code) == PANELSPEC_E_CONFLICT);
	EXPECT(long_note && strlen(long_note) == 5002 && same(long_note + 4999, "0\xc2\xb5"));
}

int main(void)
{
	look_up();
	do_the_jobs();
	read_awkward_texts();
	return failures != 0;
}
