/* SPDX-License-Identifier: MIT */
/* Reading a file within a limit, and replacing one without leaving it half written. */
#define _XOPEN_SOURCE 700 /* for realpath() */

#include "base/file.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define KIB ((size_t)1024)
#define MAX_LINKS 40

static void refuse_size(size_t limit, struct problem *problem)
{
	if (limit % (KIB * KIB) == 0)
		problem_set(problem, "the file is over the limit of %zu MiB", limit / KIB / KIB);
	else if (limit % KIB == 0)
		problem_set(problem, "the file is over the limit of %zu KiB", limit / KIB);
	else
		problem_set(problem, "the file is over the limit of %zu bytes", limit);
}

static char *read_stream(FILE *stream, size_t limit, size_t *size, struct problem *problem)
{
	char *bytes = NULL;
	size_t used = 0, capacity = 0;

	do {
		capacity = capacity ? 2 * capacity : 16 * KIB;
		if (capacity > limit)
			capacity = limit + 1;
		bytes = xrealloc(bytes, capacity + 1, 1);
		used += fread(bytes + used, 1, capacity - used, stream);
	} while (used == capacity && used <= limit);

	if (ferror(stream)) {
		problem_set(problem, "cannot read: %s", strerror(errno));
	} else if (used > limit) {
		refuse_size(limit, problem);
	} else {
		bytes[used] = '\0';
		*size = used;
		return bytes;
	}
	free(bytes);
	return NULL;
}

char *file_read(const char *path, size_t limit, size_t *size, struct problem *problem)
{
	if (strcmp(path, "-") == 0)
		return read_stream(stdin, limit, size, problem);

	FILE *stream = fopen(path, "rb");

	if (!stream) {
		problem_set(problem, "cannot read: %s", strerror(errno));
		return NULL;
	}

	char *bytes = read_stream(stream, limit, size, problem);

	fclose(stream);
	return bytes;
}

static bool cannot_write(struct problem *problem)
{
	return problem_set(problem, "cannot write: %s", strerror(errno));
}

static bool close_written(FILE *stream, struct problem *problem)
{
	if (ferror(stream)) {
		cannot_write(problem);
		fclose(stream);
		return false;
	}
	return fclose(stream) == 0 || cannot_write(problem);
}

static bool write_and_close(FILE *stream, const void *bytes, size_t size, struct problem *problem)
{
	if (!stream)
		return cannot_write(problem);
	fwrite(bytes, 1, size, stream);
	return close_written(stream, problem);
}

/* The permissions that writing in place would have left. */
static mode_t mode_for(const struct stat *existing)
{
	if (existing)
		return existing->st_mode & 0777;

	mode_t mask = umask(0);

	umask(mask);
	return 0666 & ~mask;
}

/* The path with its directory resolved, so that two spellings of one place are equal. */
static char *in_real_directory(const char *path)
{
	const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path;
	char *directory = xformat("%.*s.", (int)(name - path), path);
	char *real = realpath(directory, NULL);
	char *result = real ? xformat("%s/%s", real, name) : xstrdup(path);

	free(real);
	free(directory);
	return result;
}

/* The open descriptor that a resolved path such as /dev/fd/1 names, or -1. */
static int descriptor_at(const char *path)
{
	char *prefix = in_real_directory("/dev/fd/"), *end = NULL;
	size_t length = strlen(prefix);
	long number = strncmp(path, prefix, length) == 0 ? strtol(path + length, &end, 10) : -1;

	free(prefix);
	return number >= 0 && number <= INT_MAX && end > path + length && !*end ? (int)number : -1;
}

/* Where writing to a path ends up, even if nothing is there yet. Null for a loop of links. */
static char *follow_links(const char *path)
{
	char *place = in_real_directory(path);

	for (int links = 0; links < MAX_LINKS; links++) {
		char target[PATH_MAX];
		ssize_t length = readlink(place, target, sizeof(target));

		if (length <= 0 || descriptor_at(place) >= 0)
			return place;

		const char *slash = *target == '/' ? NULL : strrchr(place, '/');
		char *next = xformat("%.*s%.*s", slash ? (int)(slash + 1 - place) : 0, place,
				     (int)length, target);

		free(place);
		place = in_real_directory(next);
		free(next);
	}
	free(place);
	return NULL;
}

/* The descriptor that a path such as /dev/stdout stands for, or -1. */
static int descriptor_behind(const char *path)
{
	char *place = follow_links(path);
	int descriptor = place ? descriptor_at(place) : -1;

	free(place);
	return descriptor;
}

static bool is_stream(const char *path)
{
	struct stat status;

	return descriptor_behind(path) >= 0 ||
	       (stat(path, &status) == 0 && !S_ISREG(status.st_mode));
}

bool files_collide(const char *a, const char *b)
{
	struct stat one, other;

	if (is_stream(a) && is_stream(b))
		return false;
	if (stat(a, &one) == 0 && stat(b, &other) == 0)
		return one.st_dev == other.st_dev && one.st_ino == other.st_ino;

	char *first = follow_links(a), *second = follow_links(b);
	bool same = first && second && strcmp(first, second) == 0;

	free(first);
	free(second);
	return same;
}

bool file_stage(struct staged_file *file, const char *path, struct problem *problem)
{
	struct stat status;
	bool exists = stat(path, &status) == 0;

	*file = (struct staged_file){ 0 };
	if (is_stream(path))
		return problem_set(problem, "cannot write: it is not a regular file");

	/* A symbolic link stays one. */
	file->path = follow_links(path);
	if (!file->path) {
		errno = ELOOP;
		return cannot_write(problem);
	}

	char *temporary = xformat("%s.XXXXXX", file->path);
	int descriptor = mkstemp(temporary);

	if (descriptor < 0) {
		cannot_write(problem);
		free(temporary);
	} else {
		file->temporary = temporary;
		/* Some file systems have no permissions, which is no reason to fail. */
		(void)fchmod(descriptor, mode_for(exists ? &status : NULL));
		file->stream = fdopen(descriptor, "wb");
		if (file->stream)
			return true;
		cannot_write(problem);
		close(descriptor);
	}
	file_discard(file);
	return false;
}

bool file_finish(struct staged_file *file, struct problem *problem)
{
	bool written = close_written(file->stream, problem);

	file->stream = NULL;
	if (!written)
		file_discard(file);
	return written;
}

bool file_commit(struct staged_file *file, struct problem *problem)
{
	bool done = rename(file->temporary, file->path) == 0 || cannot_write(problem);

	if (done) {
		free(file->temporary);
		file->temporary = NULL;
	}
	file_discard(file);
	return done;
}

void file_discard(struct staged_file *file)
{
	if (file->temporary)
		unlink(file->temporary);
	free(file->temporary);
	free(file->path);
	*file = (struct staged_file){ 0 };
}

bool file_write(const char *path, const void *bytes, size_t size, struct problem *problem)
{
	struct staged_file file;
	int descriptor = descriptor_behind(path);

	/* Opening it again would lose the shell's position in the file, and its ">>". */
	if (descriptor >= 0) {
		fflush(NULL);
		return write_and_close(fdopen(dup(descriptor), "wb"), bytes, size, problem);
	}
	if (is_stream(path))
		return write_and_close(fopen(path, "wb"), bytes, size, problem);
	if (!file_stage(&file, path, problem))
		return false;
	fwrite(bytes, 1, size, file.stream);
	return file_finish(&file, problem) && file_commit(&file, problem);
}
