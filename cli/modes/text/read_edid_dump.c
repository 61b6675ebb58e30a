/* SPDX-License-Identifier: MIT */
/* EDIDs in hex. The line that holds an EDID's fixed header shows how the rest is laid out. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/characters.h"
#include "modes/edid.h"
#include "modes/readers.h"

/* Columns of other text that may come before the header, as in a log. */
enum {
	MAX_PREFIX_FIELDS = 32
};

struct field {
	const char *text; /* null at the end of the line */
	size_t length;
};

struct dump {
	struct mode_file *file;
	unsigned first_line; /* 0 between dumps */
	bool offsets;        /* each row starts with its offset */
	bool swapped;        /* the groups are little-endian words, as hexdump prints them */
	size_t group_length; /* with offsets: the digits in a group */
	size_t row_size;     /* with offsets: the bytes in a full row */
	int radix;           /* of the offsets, or 0 until the second row shows it */
	bool repeating;      /* a '*' stands for rows like the last */
	size_t size;
	uint8_t bytes[EDID_MAX_SIZE];
};

static size_t separator_length(const char *text)
{
	return ispunct((unsigned char)*text) && strchr(",;=[]{}", *text) ? 1 : space_length(text);
}

/* A colon ends a field, and belongs to it. */
static struct field next_field(const char **at)
{
	while (separator_length(*at))
		*at += separator_length(*at);
	const char *start = *at;
	while (**at && **at != '\n' && !separator_length(*at) && *(*at)++ != ':')
		continue;
	return (struct field){ *at == start ? NULL : start, (size_t)(*at - start) };
}

static bool is_label(struct field field)
{
	return field.text && field.text[field.length - 1] == ':';
}

/* The digits of a field that is nothing but hex, perhaps after "0x"; else an empty field. */
static struct field digits_of(struct field field)
{
	if (field.text && field.length > 2 && field.text[0] == '0' && (field.text[1] | 0x20) == 'x')
		field = (struct field){ field.text + 2, field.length - 2 };
	return field.text && hex_length(field.text) >= field.length ? field : (struct field){ 0 };
}

static struct field offset_of(struct field field)
{
	field.length -= is_label(field);
	return digits_of(field);
}

/* Decodes the groups at `at` until `capacity` is full. A `group_length` of 0 takes any length. */
static size_t decode(const char *at, size_t group_length, bool swapped, uint8_t *bytes,
		     size_t capacity)
{
	size_t size = 0;

	while (size < capacity) {
		struct field group = digits_of(next_field(&at));

		if (group.length < 2 || (group_length && group.length != group_length))
			break;
		size_t count = group.length / 2;
		for (size_t i = 0; i < count && size < capacity; i++)
			bytes[size++] = hex_byte(group.text + 2 * (swapped ? count - 1 - i : i));
		if (group.length % 2)
			break;
	}
	return size;
}

static bool has_header(const char *at, bool swapped)
{
	uint8_t header[EDID_HEADER_SIZE];

	return is_edid(header, decode(at, 0, swapped, header, sizeof(header)));
}

static void finish(struct dump *dump)
{
	if (dump->first_line)
		read_edid(dump->file, dump->bytes, dump->size, dump->first_line);
	dump->first_line = 0;
}

/* Starts a new dump if the line holds a header. */
static bool start(struct dump *dump, const char *at, unsigned line)
{
	struct field before = { 0 };

	for (size_t i = 0; i <= MAX_PREFIX_FIELDS && (!i || before.text); i++) {
		bool straight = has_header(at, false);

		if (straight || has_header(at, true)) {
			struct field offset = offset_of(before);
			const char *groups = at;

			finish(dump);
			dump->first_line = line;
			dump->offsets =
				offset.length >= 2 && strspn(offset.text, "0") == offset.length;
			dump->swapped = !straight;
			dump->group_length =
				dump->offsets ? digits_of(next_field(&groups)).length : 0;
			dump->size = dump->row_size = decode(at, dump->group_length, dump->swapped,
							     dump->bytes, EDID_MAX_SIZE);
			dump->radix = 0;
			dump->repeating = false;
			return true;
		}
		before = next_field(&at);
	}
	return false;
}

static bool repeat_rows(struct dump *dump, size_t offset)
{
	while (dump->repeating && dump->size < offset &&
	       dump->size + dump->row_size <= EDID_MAX_SIZE) {
		uint8_t *end = dump->bytes + dump->size;

		memcpy(end, end - dump->row_size, dump->row_size);
		dump->size += dump->row_size;
	}
	dump->repeating = false;
	return dump->size == offset;
}

/* A row that is missing ends the dump there, which leaves the EDID cut short. */
static bool add_row_at_offset(struct dump *dump, const char *at)
{
	static const int radixes[] = { 16, 8, 10 };
	struct field first = next_field(&at), offset = offset_of(first);

	if (first.text && first.length == 1 && *first.text == '*') {
		dump->repeating = true;
		return true;
	}
	if (!offset.text)
		return false;
	for (size_t i = 0; i < LENGTH(radixes) && !dump->radix; i++)
		if (strtoul(offset.text, NULL, radixes[i]) == dump->size)
			dump->radix = radixes[i];
	if (!dump->radix || !repeat_rows(dump, strtoul(offset.text, NULL, dump->radix)))
		return false;

	size_t space = EDID_MAX_SIZE - dump->size;
	dump->size += decode(at, dump->group_length, dump->swapped, dump->bytes + dump->size,
			     space < dump->row_size ? space : dump->row_size);
	return true;
}

/* The bytes follow the line's last label, such as the "modeset(0):" of Xorg's log. */
static bool add_plain_row(struct dump *dump, const char *at)
{
	const char *groups = at;

	for (struct field field; (field = next_field(&at)).text;)
		if (is_label(field))
			groups = at;
	size_t size = decode(groups, 0, dump->swapped, dump->bytes + dump->size,
			     EDID_MAX_SIZE - dump->size);
	dump->size += size;
	return size != 0;
}

static void read_line(struct dump *dump, const char *line, unsigned number)
{
	const char *at = line;
	struct field first = next_field(&at);

	if (!first.text || *first.text == '#' || start(dump, line, number) || !dump->first_line)
		return;
	if (!(dump->offsets ? add_row_at_offset(dump, line) : add_plain_row(dump, line)))
		finish(dump);
}

void read_edid_dumps(struct mode_file *file, const char *text)
{
	if (!strstr(text, "ff") && !strstr(text, "FF"))
		return;
	struct dump dump = { .file = file };

	for (unsigned line = 1; *text && !mode_file_is_done(file); line++) {
		read_line(&dump, text, line);
		text += strcspn(text, "\n");
		text += *text == '\n';
	}
	finish(&dump);
}
