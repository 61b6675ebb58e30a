/* SPDX-License-Identifier: MIT */
/* Matches a capture's channels to the panel's lines. */
#include <string.h>
#include <strings.h>

#include "base/suggest.h"
#include "capture_check/capture.h"
#include "report/refusal.h"

enum {
	MAX_LISTED = 16
};

static struct phrase channel_list(const struct channels *channels)
{
	struct phrase list = phrase("the capture has %s", channels->count ? "" : "no channels");

	for (size_t i = 0; i < channels->count && i < MAX_LISTED; i++)
		phrase_add(&list, "%s%s", i ? ", " : "", excerpt(channels->items[i].name).text);
	if (channels->count > MAX_LISTED)
		phrase_add(&list, " and %zu more", channels->count - MAX_LISTED);
	return list;
}

/* Refuses a second net for one line. */
static bool attach(struct probe *probe, const char *word, const struct channel *channel)
{
	if (probe->channel && strcmp(probe->channel->net, channel->net) != 0)
		return usage_failure(
			"both '%s' and '%s' could be %s; choose with --channel %s=NAME",
			probe->channel->path, channel->path, word, word);
	if (!probe->channel)
		probe->channel = channel;
	return true;
}

/* What is left of "CH1", "Channel 1", "C1" or "D1" without the maker's word for a channel. */
static const char *channel_number(const char *name)
{
	static const char *const words[] = { "channel", "chan", "ch", "c", "d" };

	for (size_t i = 0; i < LENGTH(words); i++) {
		const char *rest = name + strnlen(name, strlen(words[i]));

		rest += strspn(rest, " _");
		if (strncasecmp(name, words[i], strlen(words[i])) == 0 && *rest &&
		    !rest[strspn(rest, "0123456789")])
			return rest;
	}
	return name;
}

static bool same_text(const char *a, const char *b)
{
	return strcmp(a, b) == 0;
}

static bool same_number(const char *a, const char *b)
{
	return same_text(channel_number(a), channel_number(b));
}

static bool map_name(const struct channels *channels, const char *name, const char *word,
		     struct probe *probe)
{
	/* The closest likeness wins. */
	static bool (*const likenesses[])(const char *, const char *) = { same_text, same_word,
									  same_number };

	for (size_t like = 0; like < LENGTH(likenesses) && !probe->channel; like++) {
		for (size_t i = 0; i < channels->count; i++) {
			const struct channel *channel = &channels->items[i];

			if ((likenesses[like](channel->name, name) ||
			     likenesses[like](channel->path, name)) &&
			    !attach(probe, word, channel))
				return false;
		}
	}
	if (!probe->channel)
		return usage_failure("--channel: there is no channel '%s'; %s", excerpt(name).text,
				     channel_list(channels).text);
	return !probe->channel->unfit ||
	       usage_failure("--channel: '%s' %s", excerpt(name).text, probe->channel->unfit);
}

/* Reads the line of "LINE=VALUE". Returns the value, or null after printing the cause. */
static char *split_item(const struct call *call, const char *flag, const char *form, char *item,
			uint32_t *line)
{
	char *equals = strchr(item, '=');

	if (!equals) {
		usage_failure("%s: '%s' is not %s", flag, excerpt(item).text, form);
		return NULL;
	}
	*equals = '\0';
	return read_line(call, flag, item, line) ? equals + 1 : NULL;
}

static bool map_item(const struct call *call, const struct channels *channels, char *item,
		     uint32_t lacking_lines, struct probe *probes)
{
	uint32_t line = 0;
	const char *name =
		split_item(call, "--channel", "LINE=CHANNEL, such as vcc=D0", item, &line);
	const char *word = line_word(call->panels[0], line);

	if (name && (probes[line].channel || lacking_lines >> line & 1))
		return usage_failure("--channel: %s is %s", word,
				     probes[line].channel ? "given twice" : "also in --without");
	return name && map_name(channels, name, word, &probes[line]);
}

static bool map_by_name(const struct panelspec_panel *panel, const struct channels *channels,
			uint32_t lacking_lines, struct probe *probes)
{
	uint32_t chosen = 0, line = 0;

	for (uint32_t i = 0; i < LINE_COUNT; i++)
		chosen |= (uint32_t)(probes[i].channel != NULL) << i;
	for (size_t i = 0; i < channels->count; i++) {
		const struct channel *channel = &channels->items[i];
		bool taken = false;

		for (uint32_t other = 0; other < LINE_COUNT; other++)
			taken |= chosen >> other & 1 && probes[other].channel == channel;
		if (!taken && !channel->unfit && line_named(panel, channel->name, &line) &&
		    !((chosen | lacking_lines) >> line & 1) &&
		    !attach(&probes[line], line_word(panel, line), channel))
			return false;
	}
	return true;
}

static bool read_threshold(const struct call *call, char *item, struct probe *probes)
{
	uint32_t line = 0;
	const char *volts =
		split_item(call, "--threshold", "LINE=VOLTS, such as signal=1.2V", item, &line);
	int64_t mv = 0, max_mv = INT64_C(1000) * SURVEY_MAX_VOLTS;

	if (!volts)
		return false;
	if (!probes[line].channel || probes[line].has_threshold)
		return usage_failure("--threshold: %s %s", line_word(call->panels[0], line),
				     probes[line].channel ? "is given twice" : "has no channel");

	bool bare = *volts && !volts[strspn(volts, "+-0123456789.")];

	if (!read_wide_quantity("--threshold", phrase("%s%s", volts, bare ? "V" : "").text,
				PANELSPEC_UNIT_MV, -max_mv, max_mv, &mv))
		return false;
	probes[line].has_threshold = true;
	probes[line].threshold_v = (double)mv / 1000;
	return true;
}

bool map_lines(const struct call *call, const struct channels *channels, uint32_t lacking_lines,
	       struct probe probes[LINE_COUNT])
{
	uint32_t inverted = 0;
	bool mapped = true, any = false;

	for (char **item = arg_list(call, "--channel"); mapped && *item; item++)
		mapped = map_item(call, channels, *item, lacking_lines, probes);
	mapped = mapped && map_by_name(call->panels[0], channels, lacking_lines, probes);
	for (char **item = arg_list(call, "--threshold"); mapped && *item; item++)
		mapped = read_threshold(call, *item, probes);

	if (!mapped || !arg_lines(call, "--invert", &inverted))
		return false;
	for (uint32_t line = 0; line < LINE_COUNT; line++) {
		probes[line].inverted = inverted >> line & 1;
		any |= probes[line].channel != NULL;
		if (probes[line].inverted && !probes[line].channel)
			return usage_failure("--invert: %s has no channel",
					     line_word(call->panels[0], line));
	}
	return any ||
	       usage_failure("no channel is named after a line, so say which is which, as in "
			     "--channel vcc=D0,signal=D1; %s",
			     channel_list(channels).text);
}
