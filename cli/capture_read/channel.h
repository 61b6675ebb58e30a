/* SPDX-License-Identifier: MIT */
/* What a recording says of its channels, whatever its format. */
#ifndef CLI_CAPTURE_READ_CHANNEL_H
#define CLI_CAPTURE_READ_CHANNEL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define CAPTURE_MAX_NS (INT64_C(30) * 60 * 1000000000)

struct channel {
	char *name;
	char *path;        /* the name with its scopes, or with its unit */
	char *net;         /* shared by channels that are one signal */
	const char *unfit; /* why it can be no line, or null */
};

struct channels {
	struct channel *items;
	size_t count;
};

/* Copies the texts. The name and the path may be in any 8-bit encoding. */
struct channel *channels_add(struct channels *channels, const char *name, const char *path,
			     const char *net);
void channels_free(struct channels *channels);

/*
 * Whether a line is one that sigrok-cli prints in the midst of any format: an analog sample, as
 * "A0: 3.30 V DC", or a frame's bound.
 */
bool is_sigrok_aside(const char *line);

#endif
