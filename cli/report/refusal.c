/* SPDX-License-Identifier: MIT */
/* Composes and prints a refusal. */
#include "report/refusal.h"

#include "report/facts.h"

void print_error(const char *message)
{
	fflush(stdout); /* so that a log of both streams keeps their order */
	fputs("panelspec: ", stderr);
	print_plain(stderr, message);
	fputc('\n', stderr);
}

enum exit_code usage_error(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	print_error(phrase_v(format, arguments).text);
	va_end(arguments);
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

/* Scripts rely on these, so they do not follow the wording of panelspec_status_name(). */
static const char *error_name(panelspec_status status)
{
	static const struct {
		panelspec_status status;
		const char *name;
	} names[] = {
		{ PANELSPEC_E_NOT_FOUND, "not_found" },
		{ PANELSPEC_E_NOT_STATED, "not_stated" },
		{ PANELSPEC_E_CONFLICT, "conflict" },
		{ PANELSPEC_E_LIMITS, "limits" },
		{ PANELSPEC_E_NO_SOLUTION, "no_solution" },
		{ PANELSPEC_E_ASSUMED, "assumed" },
		{ PANELSPEC_E_NO_HV_MODE, "no_hv_mode" },
		{ PANELSPEC_E_NO_PWM, "no_pwm" },
		{ PANELSPEC_E_NO_LAMP, "no_lamp" },
		{ PANELSPEC_E_NO_DEPTH, "no_depth" },
		{ PANELSPEC_E_NOT_LVDS, "not_lvds" },
	};

	for (size_t i = 0; i < LENGTH(names); i++)
		if (names[i].status == status)
			return names[i].name;
	return "failed";
}

struct json json_refusal(panelspec_status status, const char *message)
{
	struct json json = json_begin(stdout);

	json_bool(&json, "ok", false);
	json_string(&json, "error", error_name(status));
	json_string(&json, "message", message);
	return json;
}

enum exit_code refuse(const struct call *call, panelspec_status status, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	struct phrase message = phrase_v(format, arguments);
	va_end(arguments);

	print_error(message.text);
	if (call->json) {
		struct json json = json_refusal(status, message.text);

		json_end(&json);
	}
	return EXIT_REFUSED;
}

static const char *topic_text(uint32_t topic)
{
	static const char *const texts[] = {
		[PANELSPEC_TOPIC_TIMING] = "timing",
		[PANELSPEC_TOPIC_TIMING_HV] = "HV-mode timing",
		[PANELSPEC_TOPIC_POWER] = "power sequence",
		[PANELSPEC_TOPIC_BACKLIGHT] = "backlight limits",
		[PANELSPEC_TOPIC_COLOR] = "colour mapping",
		[PANELSPEC_TOPIC_SELECT] = "level of the select pin",
		[PANELSPEC_TOPIC_REVERSE] = "level of the reverse pin",
	};

	return topic < LENGTH(texts) ? texts[topic] : "limits";
}

static struct phrase conflict_text(const struct panelspec_panel *panel, uint32_t topic)
{
	const char *reason = item_text(panel, PANELSPEC_ITEM_CONFLICT, topic, PANELSPEC_TEXT_VALUE);
	struct phrase text = phrase("%s: the panels conflict in their %s",
				    panelspec_panel_name(panel), topic_text(topic));

	if (reason)
		phrase_add(&text, ": %s", reason);
	return text;
}

struct phrase status_text(const struct panelspec_panel *panel, panelspec_status status,
			  uint32_t topic)
{
	const char *name = panelspec_panel_name(panel);

	switch (status) {
	case PANELSPEC_E_CONFLICT:
		return conflict_text(panel, topic);
	case PANELSPEC_E_NOT_STATED:
		return phrase("%s: %s not stated in its spec", name, topic_text(topic));
	case PANELSPEC_E_ASSUMED:
		return phrase("%s: the spec has no printed values for the %s, only assumed ones "
			      "('panelspec show' says why); give --allow-assumed to use them",
			      name, topic_text(topic));
	case PANELSPEC_E_NO_HV_MODE:
		return phrase("%s has no separate HV mode; leave out --hv", name);
	case PANELSPEC_E_NO_PWM:
		return phrase("%s has a CCFL lamp, and no PWM input; "
			      "'panelspec pwm --current' limits the lamp's current",
			      name);
	case PANELSPEC_E_NO_LAMP:
		return phrase("%s has no lamp, and no bare LED strings with a maximum current; dim "
			      "it with a PWM period and duty, or give the strings' led_current a "
			      "max, under backlight or absolute",
			      name);
	case PANELSPEC_E_NO_DEPTH:
		return phrase("%s does not accept that colour depth", name);
	case PANELSPEC_E_NOT_LVDS:
		return phrase("%s has a parallel interface, and no LVDS lanes", name);
	default:
		return phrase("%s: %s: %s", name, topic_text(topic), panelspec_status_name(status));
	}
}

enum exit_code refuse_status(const struct call *call, const struct panelspec_panel *panel,
			     panelspec_status status, uint32_t topic)
{
	struct phrase text = status_text(panel, status, topic);

	if (status == PANELSPEC_E_ARGUMENT)
		return usage_error("%s", text.text);
	return refuse(call, status, "%s", text.text);
}
