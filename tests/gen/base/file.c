/* SPDX-License-Identifier: MIT */
/* Where a write ends up. */
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include <criterion/criterion.h>

#include "base/file.h"

static char directory[] = "/tmp/panelspec-file.XXXXXX";

static void enter(void)
{
	cr_assert(mkdtemp(directory) && chdir(directory) == 0);
}

static void leave(void)
{
	unlink("file");
	unlink("link");
	cr_assert(rmdir(directory) == 0, "a temporary file is left");
}

TestSuite(file, .init = enter, .fini = leave);

static void expect_content(const char *expected)
{
	size_t size;
	char *text = file_read("file", 100, &size, NULL);

	cr_assert_str_eq(text, expected);
	free(text);
}

Test(file, an_open_descriptor_is_appended_to)
{
	char path[32];

	cr_assert(file_write("file", "old\n", 4, NULL));
	snprintf(path, sizeof(path), "/dev/fd/%d", open("file", O_WRONLY | O_APPEND));
	cr_assert(symlink(path, "link") == 0);
	cr_assert(file_write(path, "a\n", 2, NULL) && file_write("link", "b\n", 2, NULL));
	expect_content("old\na\nb\n");
	cr_assert(files_collide(path, "file") && !files_collide(path, "link"));
}

Test(file, a_dangling_link_is_followed)
{
	cr_assert(symlink("file", "link") == 0);
	cr_assert(files_collide("link", "./file") && !files_collide("link", "other"));
	cr_assert(file_write("link", "new\n", 4, NULL));
	expect_content("new\n");
	cr_assert(files_collide("link", "./file"));
}

Test(file, a_loop_of_links_is_refused)
{
	cr_assert(symlink("link", "link") == 0);
	cr_assert_not(file_write("link", "x", 1, NULL));
}
