/* SPDX-License-Identifier: MIT */
/* Reads and decodes a block at a time, and keeps a pipe's bytes in a temporary file. */
#include "capture_read/text_stream.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/text.h"

#define BYTE_ORDER_MARK "\xef\xbb\xbf"
#define DOS_END_OF_FILE '\x1a'

enum {
	TEXT_BYTES = 3 * STREAM_BLOCK_BYTES /* an unfinished line, and a block that decoding grew */
};

static size_t fail(struct text_stream *stream, const char *what)
{
	stream->failed = true;
	problem_set(stream->problem, "%s: %s", what, strerror(errno));
	return 0;
}

static FILE *open_spool(void)
{
	const char *directory = getenv("TMPDIR");
	char *path = xformat("%s/panelspec.XXXXXX", directory && *directory ? directory : "/tmp");
	int descriptor = mkstemp(path);

	if (descriptor >= 0)
		unlink(path);
	free(path);
	return descriptor < 0 ? NULL : fdopen(descriptor, "w+b");
}

static size_t read_block(struct text_stream *stream, char *to)
{
	size_t size = stream->in_spool ? fread(to, 1, STREAM_BLOCK_BYTES, stream->spool) : 0;

	if (size)
		return size;
	stream->in_spool = false;
	size = feof(stream->source) ? 0 : fread(to, 1, STREAM_BLOCK_BYTES, stream->source);
	if (ferror(stream->source) || (stream->spool && ferror(stream->spool)))
		return fail(stream, "cannot read");
	if (!size || stream->start >= 0 || to == stream->head)
		return size;
	if (!stream->spool)
		stream->spool = open_spool();
	if (!stream->spool || fwrite(to, 1, size, stream->spool) != size || fflush(stream->spool))
		return fail(stream, "cannot keep a copy of the pipe in TMPDIR");
	return size;
}

/* Moves the raw bytes to the end of the text, but for a character that the block cuts in two. */
static void decode(struct text_stream *stream)
{
	char *from = stream->raw, *to = stream->end;
	size_t space = (size_t)(stream->text + TEXT_BYTES - to);

	if (!stream->is_wide) {
		stream->end = (char *)memcpy(to, from, stream->raw_size) + stream->raw_size;
		stream->raw_size = 0;
	} else if (iconv(stream->converter, &from, &stream->raw_size, &stream->end, &space) ==
			   (size_t)-1 &&
		   errno != EINVAL) {
		fail(stream, "cannot decode");
	} else {
		memmove(stream->raw, from, stream->raw_size);
	}
	*stream->end = '\0';
	/* A stray NUL must not end the text. */
	for (to += strlen(to); to < stream->end; to += strlen(to))
		*to = '?';
}

static void refill(struct text_stream *stream)
{
	size_t kept = (size_t)(stream->end - stream->at);
	size_t size = read_block(stream, stream->raw + stream->raw_size);

	stream->at = memmove(stream->text, stream->at, kept);
	stream->end = stream->at + kept;
	stream->raw_size += size;
	stream->size += size;
	stream->ended = !size;
	decode(stream);
	if (stream->ended && stream->end > stream->at && stream->end[-1] == DOS_END_OF_FILE)
		*--stream->end = '\0';
	if (stream->size > STREAM_MAX_BYTES)
		stream->failed =
			!problem_set(stream->problem, "the file is over the limit of %d GiB",
				     (int)(STREAM_MAX_BYTES >> 30));
}

void stream_rewind(struct text_stream *stream)
{
	stream->in_spool = stream->spool != NULL;
	if (stream->spool ? fseek(stream->spool, 0, SEEK_SET)
			  : stream->start >= 0 &&
				    fseek(stream->source, stream->start + (long)stream->head_size,
					  SEEK_SET))
		fail(stream, "cannot read again");
	memcpy(stream->raw, stream->head, stream->head_size);
	stream->size = stream->raw_size = stream->head_size;
	stream->at = stream->end = stream->text;
	stream->line = 0;
	stream->ended = false;
	decode(stream);
	while (strncmp(stream->at, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)) == 0)
		stream->at += strlen(BYTE_ORDER_MARK);
}

bool stream_open(struct text_stream *stream, FILE *source, struct problem *problem)
{
	*stream = (struct text_stream){ .source = source, .problem = problem };
	if (!source)
		return fail(stream, "cannot read");
	stream->start = ftell(source);
	stream->head = xcalloc(STREAM_BLOCK_BYTES + 1, 1);
	stream->raw = xcalloc(STREAM_BLOCK_BYTES + sizeof(uint32_t), 1);
	stream->text = xcalloc(TEXT_BYTES + 1, 1);
	stream->head_size = read_block(stream, stream->head);

	const char *encoding = text_encoding(stream->head, stream->head_size);

	if (strstr(encoding, "UTF-16") || strstr(encoding, "UTF-32")) {
		stream->converter = iconv_open("UTF-8", encoding);
		if ((intptr_t)stream->converter == -1)
			return fail(stream, "cannot decode");
		stream->is_wide = true;
	}
	stream_rewind(stream);
	return !stream->failed;
}

void stream_close(struct text_stream *stream)
{
	if (stream->source && stream->source != stdin)
		fclose(stream->source);
	if (stream->spool)
		fclose(stream->spool);
	if (stream->is_wide)
		iconv_close(stream->converter);
	free(stream->head);
	free(stream->raw);
	free(stream->text);
}

char *stream_line(struct text_stream *stream)
{
	while (!stream->failed && !(stream->ended && stream->at == stream->end)) {
		char *line = stream->at, *stop = line + strcspn(line, "\r\n");

		if (stop - line > STREAM_BLOCK_BYTES) {
			stream->failed = !problem_set(stream->problem,
						      "line %zu is over the limit of %d KiB",
						      stream->line + 1, STREAM_BLOCK_BYTES >> 10);
		} else if (stream->end - stop < 2 && !stream->ended) {
			refill(stream); /* even after a CR, which an LF may follow */
		} else {
			stream->at =
				stop + (stop < stream->end) + (stop[0] == '\r' && stop[1] == '\n');
			stream->line++;
			*stop = '\0';
			return line;
		}
	}
	return NULL;
}

char *stream_whole(struct text_stream *stream, size_t limit)
{
	struct memory_file whole;
	FILE *out = memory_open(&whole);

	for (stream_rewind(stream); !stream->failed; refill(stream)) {
		/* The last byte waits, as it may turn out to mark the end. */
		char *stop = stream->end - (!stream->ended && stream->end > stream->at);

		for (char *at = stream->at; at < stop; at++)
			if (at[0] == '\r' && at[1] != '\n')
				*at = '\n';
		fwrite(stream->at, 1, (size_t)(stop - stream->at), out);
		stream->at = stop;
		if (stream->size > limit)
			stream->failed =
				!problem_set(stream->problem,
					     "the file is over the limit of %zu MiB", limit >> 20);
		if (stream->ended)
			break;
	}

	char *text = memory_close(&whole);

	if (!stream->failed)
		return text;
	free(text);
	return NULL;
}
