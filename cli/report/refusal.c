/* SPDX-License-Identifier: MIT */
/* Composes and prints a refusal. */
#include "report/refusal.h"

#include "report/facts.h"

enum exit_code print_error(const char *message)
{
	fflush(stdout); /* so that a log of both streams keeps their order */
	fputs("panelspec: ", stderr);
	print_plain(stderr, message);
	fputc('\n', stderr);
	return EXIT_USAGE;
}

bool usage_failure(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	print_error(phrase_v(format, arguments).text);
	va_end(arguments);
	return false;
}

/* Scripts rely on the names, so they do not follow the wording of panelspec_status_name(). */
static const struct cause {
	panelspec_status status;
	const char *name;
	const char *text; /* what follows the panel's name, if the topic does not matter */
} causes[] = {
	{ PANELSPEC_E_NOT_FOUND, "not_found", NULL },
	{ PANELSPEC_E_NOT_STATED, "not_stated", NULL },
	{ PANELSPEC_E_CONFLICT, "conflict", NULL },
	{ PANELSPEC_E_LIMITS, "limits", NULL },
	{ PANELSPEC_E_NO_SOLUTION, "no_solution", NULL },
	{ PANELSPEC_E_ASSUMED, "assumed", NULL },
	{ PANELSPEC_E_NO_HV_MODE, "no_hv_mode", "has no separate HV mode; leave out --hv" },
	{ PANELSPEC_E_NO_PWM, "no_pwm",
	  "has a CCFL lamp, and no PWM input; 'panelspec pwm --current' limits the lamp's "
	  "current" },
	{ PANELSPEC_E_NO_LAMP, "no_lamp",
	  "has no lamp, and no bare LED strings with a maximum current; dim it with a PWM period "
	  "and duty, or give the strings' led_current a max, under backlight or absolute" },
	{ PANELSPEC_E_NO_DEPTH, "no_depth", "does not accept that colour depth" },
	{ PANELSPEC_E_NOT_LVDS, "not_lvds", "has a parallel interface, and no LVDS lanes" },
};

static struct cause cause_of(panelspec_status status)
{
	for (size_t i = 0; i < LENGTH(causes); i++)
		if (causes[i].status == status)
			return causes[i];
	return (struct cause){ status, "failed", NULL };
}

struct json json_refusal(panelspec_status status, const char *message)
{
	struct json json = json_begin(stdout);

	json_bool(&json, "ok", false);
	json_string(&json, "error", cause_of(status).name);
	json_string(&json, "message", message);
	return json;
}

enum exit_code print_refusal(const struct call *call, panelspec_status status, const char *message)
{
	print_error(message);
	if (call->json) {
		struct json json = json_refusal(status, message);

		json_end(&json);
	}
	return EXIT_REFUSED;
}

static const char *const topics[] = {
	[PANELSPEC_TOPIC_TIMING] = "timing",
	[PANELSPEC_TOPIC_TIMING_HV] = "HV-mode timing",
	[PANELSPEC_TOPIC_POWER] = "power sequence",
	[PANELSPEC_TOPIC_BACKLIGHT] = "backlight limits",
	[PANELSPEC_TOPIC_COLOR] = "colour mapping",
	[PANELSPEC_TOPIC_SELECT] = "level of the select pin",
	[PANELSPEC_TOPIC_REVERSE] = "level of the reverse pin",
};

struct phrase status_text(const struct panelspec_panel *panel, panelspec_status status,
			  uint32_t topic)
{
	const char *name = panelspec_panel_name(panel);
	const char *reason = item_text(panel, PANELSPEC_ITEM_CONFLICT, topic, PANELSPEC_TEXT_VALUE);

	if (cause_of(status).text)
		return phrase("%s %s", name, cause_of(status).text);
	if (status == PANELSPEC_E_CONFLICT)
		return phrase("%s: the panels conflict in their %s%s%s", name, topics[topic],
			      reason ? ": " : "", reason ? reason : "");
	if (status == PANELSPEC_E_NOT_STATED)
		return phrase("%s: %s not stated in its spec", name, topics[topic]);
	if (status == PANELSPEC_E_ASSUMED)
		return phrase("%s: the spec has no printed values for the %s, only assumed ones "
			      "('panelspec show' says why); give --allow-assumed to use them",
			      name, topics[topic]);
	return phrase("%s: %s: %s", name, topics[topic], panelspec_status_name(status));
}

enum exit_code refuse_status(const struct call *call, const struct panelspec_panel *panel,
			     panelspec_status status, uint32_t topic)
{
	struct phrase text = status_text(panel, status, topic);

	return status == PANELSPEC_E_ARGUMENT ? print_error(text.text)
					      : print_refusal(call, status, text.text);
}
