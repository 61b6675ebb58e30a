/* SPDX-License-Identifier: MIT */
/* A dump's body: times, and the values that change at each. */
#include <errno.h>
#include <stdlib.h>

#include "capture_read/vcd_token.h"

#define FS_PER_NS 1000000

struct body {
	struct vcd *vcd;
	struct token *codes; /* sorted */
	struct probe *probes;
	size_t probe_count;
	size_t item_line; /* of the item before */
	bool any_value, any_time;
	uint64_t first_tick, tick;
	int64_t now_ns;
};

static bool refuse_token(const struct body *body, struct token token, const char *cause)
{
	return refuse_at(body->vcd, "'%s' %s", token_excerpt(token).text, cause);
}

static bool read_time(struct body *body, struct token token)
{
	uint64_t tick_fs = body->vcd->tick_fs;

	if (token.length < 2 || strspn(token.text + 1, "0123456789") != token.length - 1)
		return refuse_token(body, token, "is not a time in whole ticks");
	errno = 0;

	uint64_t tick = strtoull(token.text + 1, NULL, 10);

	if (errno)
		return refuse_token(body, token, "is too large a time");
	if (tick < body->tick)
		return refuse_token(body, token, "is earlier than the time before it");
	/* Values that come before any time are those of time 0. */
	if (!body->any_time && !body->any_value)
		body->first_tick = tick;
	body->any_time = true;
	body->tick = tick;
	if (tick - body->first_tick > (uint64_t)CAPTURE_MAX_NS * FS_PER_NS / tick_fs)
		return refuse_token(body, token, "takes the capture over the limit of 30 minutes");
	body->now_ns = (int64_t)((tick - body->first_tick) * tick_fs / FS_PER_NS);
	return true;
}

static int compare_codes(const void *left, const void *right)
{
	const struct token *a = left, *b = right;

	if (a->length != b->length)
		return a->length < b->length ? -1 : 1;
	return memcmp(a->text, b->text, a->length);
}

/* H and L are VHDL's weak levels. */
static bool change_value(struct body *body, struct token code, char value)
{
	bool high = strchr("1hH", value), low = strchr("0lL", value);

	if (!code.length)
		return refuse_at(body->vcd, "a value has no channel's code");
	const struct token *declared = bsearch(&code, body->codes, body->vcd->channels->count,
					       sizeof(code), compare_codes);
	if (!declared)
		return refuse_token(body, code, "is the code of no declared channel");
	body->any_value = true;
	for (struct probe *probe = body->probes; probe < body->probes + body->probe_count;
	     probe++) {
		if (!probe->channel || strcmp(declared->text, probe->channel->net) != 0)
			continue;
		probe->has_value |= high || low;
		probe->floated |= !high && !low;
		probe_set(probe, probe->inverted ? low : high, body->now_ns);
	}
	return true;
}

static bool read_item(struct body *body, struct token token)
{
	char first = *token.text;

	if (first == '#')
		return read_time(body, token);
	if (body->vcd->line != body->item_line && skip_aside(body->vcd, token))
		return true;
	if (strchr("01xXzZuUwWlLhH-", first) && token.length > 1)
		return change_value(body, (struct token){ token.text + 1, token.length - 1 },
				    first);
	if (strchr("bBrRsS", first))
		return change_value(body, next_token(body->vcd), token.text[token.length - 1]);
	if (token_is(token, "$dumpvars") || token_is(token, "$dumpall") ||
	    token_is(token, "$dumpon") || token_is(token, "$end"))
		return true;
	if (token_is(token, "$comment"))
		return vcd_skip_section(body->vcd, token);
	return refuse_token(body, token, "is neither a time nor a change of value");
}

/* A pause in the dump may hide edges, so it is allowed only if it lasts to the end. */
static bool check_pause(struct body *body)
{
	for (struct token token; (token = next_token(body->vcd)).length;)
		if (token_is(token, "$dumpon"))
			return refuse_token(body, token,
					    "ends a pause, in which edges may be lost");
	return true;
}

bool vcd_follow(struct vcd *vcd, struct probe *probes, size_t probe_count, int64_t *length_ns)
{
	const struct channel *channels = vcd->channels->items;
	struct token *codes = xcalloc(vcd->channels->count, sizeof(*codes));
	struct body body = { vcd, codes, probes, .probe_count = probe_count };
	bool read = true;

	for (size_t i = 0; i < vcd->channels->count; i++)
		codes[i] = (struct token){ channels[i].net, strlen(channels[i].net) };
	qsort(codes, vcd->channels->count, sizeof(*codes), compare_codes);
	for (struct token token = next_token(vcd); read && token.length; token = next_token(vcd)) {
		read = token_is(token, "$dumpoff") ? check_pause(&body) : read_item(&body, token);
		body.item_line = vcd->line;
	}
	free(codes);
	*length_ns = body.now_ns;
	return read;
}
