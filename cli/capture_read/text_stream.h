/* SPDX-License-Identifier: MIT */
/* A file or a pipe of any length, as lines of text that can be read more than once. */
#ifndef CLI_CAPTURE_READ_TEXT_STREAM_H
#define CLI_CAPTURE_READ_TEXT_STREAM_H

#include <iconv.h>
#include <stdint.h>

#include "base/problem.h"

#define STREAM_MAX_BYTES (UINT64_C(8) << 30)

enum {
	STREAM_BLOCK_BYTES = 65536 /* also the longest line */
};

/* Wide encodings become UTF-8. Other bytes pass as they are, since most are never looked at. */
struct text_stream {
	FILE *source;
	FILE *spool; /* what has been read of a pipe, once that is more than its first block */
	long start;  /* where the source began, or -1 for a pipe */
	bool is_wide, in_spool, ended, failed;
	iconv_t converter;
	char *head; /* the first block, as it came */
	size_t head_size;
	uint64_t size; /* read so far */
	char *raw, *text, *at, *end;
	size_t raw_size;
	size_t line; /* the number of the one last returned */
	struct problem *problem;
};

/* Takes over `source`, which may be null with errno set. Call stream_close() in any case. */
bool stream_open(struct text_stream *stream, FILE *source, struct problem *problem);
void stream_close(struct text_stream *stream);

/* The next line, which the caller may change. Null at the end, and once `failed` is set. */
char *stream_line(struct text_stream *stream);

void stream_rewind(struct text_stream *stream);

/* The whole text from its start, if it is no more than `limit` bytes. The caller frees it. */
char *stream_whole(struct text_stream *stream, size_t limit);

#endif
