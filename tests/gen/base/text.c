/* SPDX-License-Identifier: MIT */
#include <stdlib.h>
#include <string.h>

#include <criterion/criterion.h>

#include "base/file.h"
#include "base/text.h"

#define BYTES(literal) literal, sizeof(literal) - 1

struct sample {
	const char *bytes;
	size_t size;
	const char *expected;
};

Test(text, decodes_files_as_they_are_saved)
{
	static const struct sample samples[] = {
		{ BYTES(""), "" },
		{ BYTES("\xef\xbb\xbfx\r\ny\rz\n\x1a"), "x\ny\nz\n" },
		{ BYTES("20 \xb5s \x96 \x80"), "20 \u00b5s \u2013 \u20ac" },
		{ BYTES("\xff\xfe\xb5\0s\0\r\0\n\0"), "\u00b5s\n" },
		{ BYTES("\xfe\xff\0\xb5\xd8\x3d\xde\x00"), "\u00b5\U0001f600" },
		{ BYTES("x\0:\0 \0\x12\x22"), "x: \u2212" },
		{ BYTES("\0x\0:\0 \x22\x12"), "x: \u2212" },
		{ BYTES("\xff\xfe\0\0x\0\0\0"), "x" },
	};

	for (size_t i = 0; i < LENGTH(samples); i++) {
		struct problem problem = { "" };
		char *text = text_decode(samples[i].bytes, samples[i].size, &problem);

		cr_assert(text, "sample %zu: %s", i, problem.text);
		cr_expect_str_eq(text, samples[i].expected);
		free(text);
	}
}

Test(text, refuses_damage_by_its_line)
{
	static const struct sample samples[] = {
		{ BYTES("some text\nand a \0 in it"), "line 2 has a NUL" },
		{ BYTES("\xef\xbb\xbfx\r\n\r\n\xb5"), "line 3 is not valid UTF-8" },
		{ BYTES("\u00b5 \u00b0\n\xb5"), "line 2 is not valid UTF-8" },
		{ BYTES("\xff\xfex\0\n\0y"), "line 2 is not valid UTF-16LE" },
		{ BYTES("\xff\xfe\x3d\xd8x\0"), "line 1 is not valid UTF-16LE" },
	};

	for (size_t i = 0; i < LENGTH(samples); i++) {
		struct problem problem = { "" };

		cr_expect_null(text_decode(samples[i].bytes, samples[i].size, &problem));
		cr_expect(strstr(problem.text, samples[i].expected), "%s", problem.text);
	}
}

Test(text, the_limit_of_size_is_exact)
{
	const char *path = SOURCE_DIR "/specs/innolux-g104xce-lm1.yaml";
	struct problem problem;
	size_t size = 0, again = 0;

	free(file_read(path, 1 << 20, &size, &problem));
	free(file_read(path, size, &again, &problem));
	cr_assert_gt(size, 1000);
	cr_expect_eq(again, size);
	cr_expect_null(file_read(path, size - 1, &again, &problem));
	cr_expect(strstr(problem.text, "over the limit"));
}
