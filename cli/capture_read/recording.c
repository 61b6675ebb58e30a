/* SPDX-License-Identifier: MIT */
/* Chooses the reader, and says what to do with a file that none of them reads. */
#include "capture_read/recording.h"

#include <stdlib.h>
#include <string.h>

static const struct unread_form {
	const char *start, *inside, *advice;
} unread_forms[] = {
	{ "PK\3\4", "version",
	  "this is a sigrok session; export it with 'sigrok-cli -i FILE.sr -O vcd -o FILE.vcd', or "
	  "with '-O csv' for its analog channels" },
	{ "PK\3\4", "",
	  "this is a zip archive, not a text file; export a Saleae capture or a workbook as CSV, "
	  "and a sigrok session with 'sigrok-cli -i FILE.sr -O vcd -o FILE.vcd'" },
	{ "<SALEAE>", "", "this is Saleae's binary export; export the raw data as CSV" },
	{ "\x1f\x8b", "", "this is compressed; pipe it through zcat into --capture -" },
};

enum {
	ZIP_FIRST_NAME_AT = 30
};

/* A dump starts with a keyword, after any lines that sigrok-cli has added. */
static bool is_dump(struct text_stream *stream)
{
	const char *text = stream->at + strspn(stream->at, " \t\r\n");

	/* A dump may be one long line. */
	for (int lines = 0; *text != '$' && lines < CSV_HEAD_LINES; text += strspn(text, " \t")) {
		text = stream_line(stream);
		if (!text || (*text && *text != '$' && strncmp(text, "META ", 5) != 0 &&
			      !is_sigrok_aside(text)))
			return false;
		lines += !is_sigrok_aside(text);
	}
	return *text == '$';
}

bool recording_open(struct recording *recording, FILE *source, struct problem *problem)
{
	struct text_stream *stream = &recording->stream;

	*recording = (struct recording){ 0 };
	if (!stream_open(stream, source, problem))
		return false;
	for (const struct unread_form *form = unread_forms;
	     form < unread_forms + LENGTH(unread_forms); form++)
		if (strncmp(stream->head, form->start, strlen(form->start)) == 0 &&
		    strncmp(stream->head + ZIP_FIRST_NAME_AT, form->inside, strlen(form->inside)) ==
			    0)
			return problem_set(problem, "%s", form->advice);
	if (is_dump(stream)) {
		recording->dump = stream_whole(stream, VCD_MAX_BYTES);
		return recording->dump &&
		       vcd_open(&recording->vcd, recording->dump, &recording->channels, problem);
	}
	stream_rewind(stream);
	if (csv_open(&recording->csv, stream, &recording->channels))
		return true;

	bool is_text = stream->is_wide || !memchr(stream->head, '\0', stream->head_size);

	if (!is_text || (!stream->failed && !recording->csv.first_line))
		problem_set(
			problem,
			"%s; a capture is a VCD file, or CSV from Saleae, sigrok, Rigol, Keysight, "
			"Siglent, Tektronix or a spreadsheet",
			!stream->head_size ? "the file is empty"
			: is_text          ? "no rows of samples start in the first 500 lines"
					   : "this is not a text file");
	return false;
}

bool recording_follow(struct recording *recording, struct probe *probes, size_t probe_count)
{
	bool read =
		recording->dump
			? vcd_follow(&recording->vcd, probes, probe_count, &recording->length_ns)
			: csv_follow(&recording->csv, &recording->stream, &recording->channels,
				     probes, probe_count, &recording->length_ns);

	for (size_t i = 0; i < probe_count; i++)
		probe_end(&probes[i], recording->length_ns);
	return read;
}

void recording_close(struct recording *recording)
{
	stream_close(&recording->stream);
	channels_free(&recording->channels);
	free(recording->dump);
}
