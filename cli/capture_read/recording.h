/* SPDX-License-Identifier: MIT */
/* A recording in any format that is read, told apart by its content. */
#ifndef CLI_CAPTURE_READ_RECORDING_H
#define CLI_CAPTURE_READ_RECORDING_H

#include "capture_read/csv.h"
#include "capture_read/vcd.h"

struct recording {
	struct text_stream stream;
	struct channels channels;
	char *dump; /* a VCD file's text; null for a table */
	struct vcd vcd;
	struct csv csv;
	int64_t length_ns;
};

/*
 * Reads as far as the channels' names. It takes over `source`, which may be null with errno set.
 * Call recording_close() whatever the result. `problem` also serves recording_follow().
 */
bool recording_open(struct recording *recording, FILE *source, struct problem *problem);
void recording_close(struct recording *recording);

/* Follows the probes' channels to the end. */
bool recording_follow(struct recording *recording, struct probe *probes, size_t probe_count);

#endif
