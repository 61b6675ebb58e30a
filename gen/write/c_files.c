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
	const struct set *set;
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

/* Writes one file's text. `member` is the panel that it is about, if it is about only one. */
typedef void write_fn(FILE *out, const struct set *set, const struct member *member);

/* Stages a file as `path`, which it frees. */
static void stage(struct output *output, char *path, write_fn *write, const struct member *member)
{
	struct staged_file *file = &output->files[output->count];
	struct problem problem;

	if (output->good) {
		bool opened = file_stage(file, path, &problem);

		if (opened)
			write(file->stream, output->set, member);
		if (opened && file_finish(file, &problem))
			output->count++;
		else
			fail(output, path, &problem);
	}
	free(path);
}

static void write_header(FILE *out, const struct set *set, const struct member *member)
{
	(void)member;
	write_c_header(out, set);
}

/* One file for each panel, so that even a plain static link takes only the panels that it uses. */
static void write_builtin(FILE *out, const struct set *set, const struct member *member)
{
	write_c_preamble(out);
	if (member)
		write_c_panel(out, member, "");
	else
		write_c_set(out, set);
}

/* One source, since a build system must know its name without reading the specs. */
static void write_users(FILE *out, const struct set *set, const struct member *member)
{
	(void)member;
	write_c_preamble(out);
	for (size_t i = 0; i < set->member_count; i++) {
		char prefix[32];

		snprintf(prefix, sizeof(prefix), "p%zu_", i);
		write_c_panel(out, &set->members[i], prefix);
	}
	write_c_set(out, set);
}

static void stage_tables(struct output *output, const struct set *set, const char *directory)
{
	if (set->name) {
		stage(output, xformat("%s/%s.c", directory, set->name), write_users, NULL);
		stage(output, xformat("%s/%s.h", directory, set->name), write_header, NULL);
		return;
	}
	for (size_t i = 0; i < set->member_count; i++)
		stage(output, xformat("%s/panel_%s.c", directory, set->members[i].id),
		      write_builtin, &set->members[i]);
	stage(output, xformat("%s/builtin_set.c", directory), write_builtin, NULL);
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
	stage(output, xstrdup(path), write_header, NULL);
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
		.set = set,
		.files = xcalloc(set->member_count + 3, sizeof(struct staged_file)),
		.good = true,
		.errors = errors,
	};

	make_directory(&output, directory);
	stage_tables(&output, set, directory);
	if (header)
		stage_extra_header(&output, set, header);
	commit(&output);
	free(output.files);
	return output.good;
}
