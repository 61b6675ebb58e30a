/* SPDX-License-Identifier: MIT */
/* Matches a capture's channels to the panel's lines. */
#include "capture/channels.h"

#include <stdlib.h>
#include <string.h>

#include "base/suggest.h"
#include "options/args.h"
#include "power/board_options.h"
#include "report/refusal.h"
#include "spec/vocabulary.h"

enum {
	MOST_LISTED = 16
};

static struct phrase channel_list(const struct vcd *vcd)
{
	struct phrase list = phrase("the capture has %s", vcd->channel_count ? "" : "no channels");

	for (size_t i = 0; i < vcd->channel_count && i < MOST_LISTED; i++)
		phrase_add(&list, "%s%s", i ? ", " : "", excerpt(vcd->channels[i].name).text);
	if (vcd->channel_count > MOST_LISTED)
		phrase_add(&list, " and %zu more", vcd->channel_count - MOST_LISTED);
	return list;
}

/* Refuses a second net for one line. */
static bool attach(struct vcd_probe *probe, uint32_t line, const struct vcd_channel *channel)
{
	const char *word = word_for(WORDS_LINE, line);

	if (probe->channel && strcmp(probe->channel->code, channel->code) != 0)
		return usage_failure(
			"both '%s' and '%s' could be %s; choose with --channel %s=NAME",
			probe->channel->path, channel->path, word, word);
	if (!probe->channel)
		probe->channel = channel;
	return true;
}

static bool map_name(const struct vcd *vcd, const char *name, uint32_t line,
		     struct vcd_probe *probe)
{
	/* A name as it is written wins over one in another case. */
	for (int exact = 1; exact >= 0 && !probe->channel; exact--) {
		for (size_t i = 0; i < vcd->channel_count; i++) {
			const struct vcd_channel *channel = &vcd->channels[i];
			bool matches = exact ? strcmp(channel->name, name) == 0 ||
						       strcmp(channel->path, name) == 0
					     : same_word(channel->name, name) ||
						       same_word(channel->path, name);

			if (matches && !attach(probe, line, channel))
				return false;
		}
	}
	if (!probe->channel)
		return usage_failure("--channel: there is no channel '%s'; %s", excerpt(name).text,
				     channel_list(vcd).text);
	return probe->channel->is_bit ||
	       usage_failure("--channel: '%s' is not a one-bit logic channel", excerpt(name).text);
}

static bool map_item(const struct call *call, const struct vcd *vcd, char *item,
		     uint32_t lacking_lines, struct vcd_probe *probes)
{
	char *equals = strchr(item, '=');
	uint32_t line = 0;

	if (!equals)
		return usage_failure("--channel: '%s' is not LINE=CHANNEL, such as vcc=D0",
				     excerpt(item).text);
	*equals = '\0';
	if (!read_line(call, "--channel", item, &line))
		return false;
	if (probes[line].channel || lacking_lines >> line & 1)
		return usage_failure("--channel: %s is %s", word_for(WORDS_LINE, line),
				     probes[line].channel ? "given twice" : "also in --without");
	return map_name(vcd, equals + 1, line, &probes[line]);
}

static bool map_by_name(const struct call *call, const struct vcd *vcd, uint32_t lacking_lines,
			struct vcd_probe *probes)
{
	uint32_t chosen = 0, line = 0;

	for (uint32_t i = 0; i < LINE_COUNT; i++)
		chosen |= (uint32_t)(probes[i].channel != NULL) << i;
	for (size_t i = 0; i < vcd->channel_count; i++) {
		const struct vcd_channel *channel = &vcd->channels[i];
		bool taken = false;

		for (uint32_t other = 0; other < LINE_COUNT; other++)
			taken |= chosen >> other & 1 && probes[other].channel == channel;
		if (!taken && channel->is_bit &&
		    line_named(call->panels[0], channel->name, &line) &&
		    !((chosen | lacking_lines) >> line & 1) &&
		    !attach(&probes[line], line, channel))
			return false;
	}
	return true;
}

bool map_channels(const struct call *call, const struct vcd *vcd, uint32_t lacking_lines,
		  struct vcd_probe probes[LINE_COUNT])
{
	char **items = arg_list(call, "--channel");
	uint32_t inverted = 0;
	bool mapped = true, any = false;

	for (char **item = items; mapped && *item; item++)
		mapped = map_item(call, vcd, *item, lacking_lines, probes);
	free(items);
	if (!mapped || !map_by_name(call, vcd, lacking_lines, probes) ||
	    !arg_lines(call, "--invert", &inverted))
		return false;
	for (uint32_t line = 0; line < LINE_COUNT; line++) {
		probes[line].inverted = inverted >> line & 1;
		any |= probes[line].channel != NULL;
		if (probes[line].inverted && !probes[line].channel)
			return usage_failure("--invert: %s has no channel",
					     word_for(WORDS_LINE, line));
	}
	return any ||
	       usage_failure("no channel is named after a line, so say which is which, as in "
			     "--channel vcc=D0,signal=D1; %s",
			     channel_list(vcd).text);
}
