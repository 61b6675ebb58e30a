/* SPDX-License-Identifier: MIT */
/* The lines that a running board prints of its modes, wherever they stand in other output. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/characters.h"
#include "modes/raw_mode.h"
#include "modes/readers.h"

enum {
	MAX_NAME_LENGTH = 64
};

/*
 * In a pattern, a space is any run of spaces and newlines, and:
 *
 *   Q  a name, up to a quote          K  the clock in kHz     X  a number in hex
 *   W  a name such as 1024x768i@60    M  the clock in MHz     F  DRM's flags in hex
 *   N  the next of the eight numbers  R  any other number     P  perhaps "/+", "/-" or "/?"
 *   L  flags as words, to the line's end
 *   !  from here on it can be nothing else, so a mismatch is an error
 *
 * Letters of the text match the pattern's small letters in either case.
 */
static const struct form {
	const char *format;
	enum counting counting;
	const char *pattern;
} forms[] = {
	{ "drm", COUNT_MARKS, "\"Q\": R K N! N N N N N N N X F" },
	{ "drm", COUNT_MARKS, ":\"Q\" R K N! N N N N N N N X F" },
	{ "drm", COUNT_MARKS,
	  ":\"Q\" freq R clock K! hdisp N hss N hse N htot N vdisp N vss N vse N vtot N type X "
	  "flags F" },
	{ "modetest", COUNT_MARKS, "W R N N N N N N N N K flags:L" },
	{ "modetest", COUNT_MARKS, "W R N N N N N N N N flags:L" },
	{ "modetest", COUNT_MARKS, "W R N N N N N N N N K\n" },
	{ "modetest", COUNT_MARKS, "W R N N N N N N N N\n" },
	{ "kmsprint", COUNT_LENGTHS, "W M N/N/N/N!P N/N/N/NPL" },
	{ "xrandr", COUNT_MARKS,
	  "W (X) Mmhz!L h: width N start N end N total NL v: height N start N end N total N" },
};

struct match {
	const char *at;
	struct raw_mode raw;
	char name[MAX_NAME_LENGTH + 1];
	size_t count;           /* of the eight numbers */
	uint32_t clock_step_hz; /* of the clock's last digit */
	bool certain, current;
};

static bool take_number(struct match *m, int radix, uint32_t *number)
{
	char *end;

	if (!isdigit((unsigned char)*m->at) || (radix == 16 && (m->at[1] | 0x20) != 'x'))
		return false;
	unsigned long long value = strtoull(m->at, &end, radix);
	m->at = end;
	*number = (uint32_t)value;
	return value <= UINT32_MAX;
}

/* In millionths. Another locale prints a decimal comma. */
static bool take_decimal(struct match *m, uint64_t *millionths, uint32_t *step)
{
	uint32_t whole;

	if (!take_number(m, 10, &whole))
		return false;
	*step = 1000000;
	*millionths = (uint64_t)whole * *step;
	if (*m->at == '.' || *m->at == ',')
		for (m->at++; isdigit((unsigned char)*m->at); m->at++)
			*millionths += (uint64_t)(*m->at - '0') * (*step /= 10);
	return true;
}

static bool take_name(struct match *m, bool quoted)
{
	size_t length = 0;

	while (length < MAX_NAME_LENGTH && m->at[length] && m->at[length] != '\n' &&
	       (quoted ? m->at[length] != '"' : !space_length(m->at + length)))
		length++;
	memcpy(m->name, m->at, length);
	m->at += length;
	return true;
}

static bool take_flag_words(struct match *m)
{
	while (*m->at && *m->at != '\n') {
		size_t length = strcspn(m->at, " \t\n,;|\xc2");

		flag_of_word(m->at, length, &m->raw.flags);
		m->current |= strncmp(m->at, "*current", strlen("*current")) == 0;
		m->at += length ? length : space_length(m->at) ? space_length(m->at) : 1;
	}
	return true;
}

static bool take_polarity(struct match *m)
{
	if (m->at[0] != '/' || !m->at[1] || !strchr("+-?", m->at[1]))
		return true;
	const char word[] = { m->at[1], m->count == 4 ? 'h' : 'v', 's', 'y', 'n', 'c' };

	flag_of_word(word, sizeof(word), &m->raw.flags);
	m->at += 2;
	return true;
}

/* Returns whether there was any. */
static bool take_space(struct match *m, bool newlines)
{
	const char *start = m->at;

	while (space_length(m->at) || (newlines && *m->at == '\n'))
		m->at += *m->at == '\n' ? 1 : space_length(m->at);
	return m->at > start;
}

static bool take(struct match *m, char code)
{
	uint64_t millionths = 0;
	uint32_t number = 0;

	switch (code) {
	case 'Q':
	case 'W':
		return take_name(m, code == 'Q');
	case 'N':
		return take_number(m, 10, &m->raw.axes[m->count++]);
	case 'K':
		m->raw.unit = CLOCK_KHZ;
		m->raw.has_no_clock = false;
		return take_number(m, 10, &m->raw.clock);
	case 'M':
		m->raw.has_no_clock = !take_decimal(m, &millionths, &m->clock_step_hz);
		m->raw.clock = (uint32_t)millionths;
		return !m->raw.has_no_clock && millionths <= UINT32_MAX;
	case 'R':
		return take_decimal(m, &millionths, &number);
	case 'X':
	case 'F':
		if (!take_number(m, 16, &number))
			return false;
		m->raw.flags |= code == 'F' ? flags_of_bits(drm_flag_bits, "flags", number) : 0;
		return true;
	case 'P':
		return take_polarity(m);
	case 'L':
		return take_flag_words(m);
	case '!':
		return m->certain = true;
	case ' ':
		return take_space(m, true);
	case '\n':
		take_space(m, false);
		return !*m->at || *m->at == '\n';
	default:
		return tolower((unsigned char)*m->at) == code && *m->at++;
	}
}

static bool matches(const struct form *form, const char *at, struct match *m)
{
	*m = (struct match){ .at = at,
			     .raw = { .format = form->format,
				      .name = m->name,
				      .unit = CLOCK_HZ,
				      .counting = form->counting,
				      .has_no_clock = true } };
	for (const char *code = form->pattern; *code; code++)
		if (!take(m, *code))
			return false;
	/* Bare numbers are a mode only after the name of their size. */
	return m->certain || strstr(form->pattern, "flags:") ||
	       (strtoul(m->name, NULL, 10) == m->raw.axes[0] && strchr(m->name, 'x'));
}

struct reading {
	struct mode_file *file;
	const char *line_start;
	unsigned line;
	bool matched;     /* on this line */
	bool among_crtcs; /* modetest lists the running modes under "CRTCs:" */
};

static bool starts_with(const char *text, const char *start)
{
	return strncmp(text, start, strlen(start)) == 0;
}

/* A log prints one mode many times. */
static struct file_mode *add_once(struct mode_file *file, const struct raw_mode *raw)
{
	struct panelspec_mode timing;

	if (!raw_mode_convert(file, raw, &timing))
		return NULL;
	for (size_t i = 0; i < file->mode_count; i++)
		if (memcmp(&file->modes[i].mode, &timing, sizeof(timing)) == 0)
			return &file->modes[i];
	return raw_mode_add(file, raw);
}

static void add_mode(struct reading *r, struct match *m, const char *at)
{
	const size_t space = sizeof(struct excerpt) - 8, before = (size_t)(at - r->line_start);
	const struct excerpt lead = snippet(before > space ? at - space : r->line_start,
					    before > space ? space : before);
	const char *first_word = lead.text + strspn(lead.text, " \t");

	if (!m->raw.clock && !m->raw.axes[0]) /* an idle CRTC */
		return;
	/* kmsprint says so only in the name. */
	if (strchr(m->name, 'x') && m->name[strspn(m->name, "0123456789x")] == 'i')
		m->raw.flags |= PANELSPEC_MODE_INTERLACED;
	m->raw.line = r->line;

	struct file_mode *mode = add_once(r->file, &m->raw);
	if (!mode)
		return;
	mode->native |= m->current || r->among_crtcs || strstr(lead.text, "Crtc ") ||
			starts_with(first_word, "mode:") || strstr(lead.text, "adjusted_mode=");
	/* Old versions of xrandr round to a tenth of a megahertz. */
	if (m->clock_step_hz > CLOCK_KHZ && m->raw.clock >= m->clock_step_hz &&
	    m->raw.clock <= UINT32_MAX - m->clock_step_hz)
		mode->clock_hz = (struct panelspec_range){ m->raw.clock - m->clock_step_hz / 2,
							   m->raw.clock + m->clock_step_hz / 2 };
	if (!mode->notes.count &&
	    (strstr(lead.text, "Rejected") || strstr(lead.text, "not supported")))
		add_note_at(&mode->notes, r->line, "the kernel rejected this mode");
}

/* A quick test of whether a number follows this word, which must not be within a run of numbers. */
static bool may_be_name(const struct reading *r, const char *at)
{
	bool in_run = at - r->line_start >= 2 && isdigit((unsigned char)at[-2]);
	struct match m;

	for (m.at = at; *m.at && *m.at != '\n' && !space_length(m.at); m.at++)
		in_run = in_run && isdigit((unsigned char)*m.at);
	return !in_run && take_space(&m, false) && (isdigit((unsigned char)*m.at) || *m.at == '(');
}

/* Returns the end of what was read. */
static const char *read_at(struct reading *r, const char *at, bool starts_word)
{
	const bool named = starts_word && may_be_name(r, at);

	if (!named && *at != '"' && *at != ':')
		return at;
	for (const struct form *form = forms; form < forms + LENGTH(forms); form++) {
		struct match m;

		if (*form->pattern == 'W' ? !named : *form->pattern != *at)
			continue;
		if (matches(form, at, &m))
			add_mode(r, &m, at);
		else if (m.certain)
			add_fault(&r->file->faults, r->line,
				  "%s: the mode '%s' is cut short or damaged", form->format,
				  excerpt(m.name).text);
		else
			continue;
		r->matched = true;
		return m.at;
	}
	return at;
}

void read_printed(struct mode_file *file, char *text)
{
	struct reading r = { .file = file, .line_start = text, .line = 1 };
	const char *read_to = text;
	bool starts_word = true;

	for (char *at = text, *line = text; *at && !mode_file_is_done(file);) {
		const size_t space = *at == '\n' ? 1 : space_length(at);

		if (at == line && isupper((unsigned char)*at))
			r.among_crtcs = starts_with(at, "CRTCs:");
		if (!space && at >= read_to)
			read_to = read_at(&r, at, starts_word);
		starts_word = space != 0;
		at += space ? space : 1;
		if (at[-1] != '\n' && *at)
			continue;
		if (r.matched)
			memset(line, ' ', (size_t)(at - line) - (at[-1] == '\n'));
		r.matched = read_to > at;
		r.line_start = line = at;
		r.line++;
	}
}
