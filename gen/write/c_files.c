/* SPDX-License-Identifier: MIT */
/* Which files a set has, and writing all of them or none. */
#include "write/c_files.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/file.h"
#include "write/c_source.h"

struct output {
	struct staged_file *files;
	size_t count;
	bool good;
	FILE *errors;
};

static void fail(struct output *output, const char *path, const struct problem *problem)
{
	char *printable = text_printable(path);

	fprintf(output->errors, "%s: %s\n", printable, problem->text);
	output->good = false;
	free(printable);
}

static void make_directory(struct output *output, const char *directory)
{
	char *path = xformat("%s/", directory);
	struct problem problem;
	struct stat status;

	for (char *slash = strchr(path + 1, '/'); slash && output->good;
	     slash = strchr(slash + 1, '/')) {
		*slash = '\0';
		if (stat(path, &status) != 0 && mkdir(path, 0777) != 0 && errno != EEXIST) {
			problem_set(&problem, "cannot make the directory: %s", strerror(errno));
			fail(output, path, &problem);
		}
		*slash = '/';
	}
	free(path);
}

/* Closes `text` and stages it as `path`, which it frees. */
static void stage(struct output *output, char *path, struct memory_file *text)
{
	struct problem problem;

	memory_close(text);
	if (output->good) {
		if (file_stage(&output->files[output->count], path, text->text, text->size,
			       &problem))
			output->count++;
		else
			fail(output, path, &problem);
	}
	free(text->text);
	free(path);
}

static FILE *start_source(struct memory_file *text)
{
	write_c_preamble(memory_open(text));
	return text->stream;
}

static void stage_header(struct output *output, const struct set *set, char *path)
{
	struct memory_file text;

	write_c_header(memory_open(&text), set);
	stage(output, path, &text);
}

/* One file for each panel, so that even a plain static link takes only the panels that it uses. */
static void stage_builtin(struct output *output, const struct set *set, const char *directory)
{
	struct memory_file text;

	for (size_t i = 0; i < set->member_count; i++) {
		write_c_panel(start_source(&text), &set->members[i], "");
		stage(output, xformat("%s/panel_%s.c", directory, set->members[i].id), &text);
	}
	write_c_set(start_source(&text), set);
	stage(output, xformat("%s/builtin_set.c", directory), &text);
}

/* One source, since a build system must know its name without reading the specs. */
static void stage_users(struct output *output, const struct set *set, const char *directory)
{
	struct memory_file text;
	FILE *out = start_source(&text);

	for (size_t i = 0; i < set->member_count; i++) {
		char prefix[32];

		snprintf(prefix, sizeof(prefix), "p%zu_", i);
		write_c_panel(out, &set->members[i], prefix);
	}
	write_c_set(out, set);
	stage(output, xformat("%s/%s.c", directory, set->name), &text);
	stage_header(output, set, xformat("%s/%s.h", directory, set->name));
}

static void stage_extra_header(struct output *output, const struct set *set, const char *path)
{
	/* A user's set ends with the same header, which may as well be written twice. */
	size_t sources = output->count - (set->name && output->count);
	struct problem problem;

	for (size_t i = 0; output->good && i < sources; i++) {
		if (files_collide(path, output->files[i].path)) {
			problem_set(&problem, "--header names a file that the tables go to");
			fail(output, path, &problem);
		}
	}
	stage_header(output, set, xstrdup(path));
}

static void commit(struct output *output)
{
	for (size_t i = 0; i < output->count; i++) {
		char *path = xstrdup(output->files[i].path);
		struct problem problem;

		if (!output->good)
			file_discard(&output->files[i]);
		else if (!file_commit(&output->files[i], &problem))
			fail(output, path, &problem);
		free(path);
	}
}

bool write_c_files(const struct set *set, const char *directory, const char *header, FILE *errors)
{
	struct output output = {
		.files = xcalloc(set->member_count + 3, sizeof(struct staged_file)),
		.good = true,
		.errors = errors,
	};

	make_directory(&output, directory);
	if (set->name)
		stage_users(&output, set, directory);
	else
		stage_builtin(&output, set, directory);
	if (header)
		stage_extra_header(&output, set, header);
	commit(&output);
	free(output.files);
	return output.good;
}
