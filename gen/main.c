/* SPDX-License-Identifier: MIT */
/* panelspec-gen: read specs, check them, and write their tables as C. */
#include <ctype.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

#include <panelspec/version.h>

#include "base/problem.h"
#include "compile/load.h"
#include "write/c_files.h"

#define EXIT_REFUSED 2

static const char usage[] =
	"Usage: panelspec-gen -o DIR [--set NAME] [--header FILE] SPEC...\n"
	"\n"
	"Check panel specs, and write their tables as C. After an error, nothing is written.\n"
	"\n"
	"  -o, --output DIR  the directory to write to; it is created if necessary\n"
	"  --set NAME        write your own set as NAME.c and NAME.h, with panelspec_set_NAME()\n"
	"                    and panelspec_set_NAME_limits(). Without this option, write\n"
	"                    the library's built-in tables\n"
	"  --header FILE     also write the header that declares the accessors to FILE\n"
	"  -h, --help        print this help\n"
	"  --version         print the version\n"
	"\n"
	"Exit status: 0 on success, or 2 for bad usage, an invalid spec or a failed write.\n";

struct options {
	const char *directory, *set, *header;
	bool help, version;
};

static bool is_identifier(const char *name)
{
	static const char allowed[] = "abcdefghijklmnopqrstuvwxyz"
				      "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";

	return name[strspn(name, allowed)] == '\0';
}

static bool take_value(const char **value, const char *flag, struct problem *problem)
{
	if (*value)
		return problem_set(problem, "%s is given twice", flag);
	*value = optarg;
	return *optarg || problem_set(problem, "%s needs a value", flag);
}

static bool take_option(struct options *options, int option, const char *word,
			struct problem *problem)
{
	switch (option) {
	case 'o':
		return take_value(&options->directory, "-o", problem);
	case 'S':
		return take_value(&options->set, "--set", problem);
	case 'H':
		return take_value(&options->header, "--header", problem);
	case 'h':
		options->help = true;
		return true;
	case 'V':
		options->version = true;
		return true;
	case ':':
		return problem_set(problem, "%s needs a value", word);
	default:
		if (optopt && strncmp(word, "--", 2) != 0)
			return problem_set(problem, "unknown option '-%c'", optopt);
		return problem_set(problem, "unknown option '%s'", excerpt(word).text);
	}
}

static bool parse_options(int argc, char **argv, struct options *options, struct problem *problem)
{
	static const struct option known[] = {
		{ "output", required_argument, NULL, 'o' }, { "set", required_argument, NULL, 'S' },
		{ "header", required_argument, NULL, 'H' }, { "help", no_argument, NULL, 'h' },
		{ "version", no_argument, NULL, 'V' },      { NULL, 0, NULL, 0 },
	};

	for (int option; (option = getopt_long(argc, argv, ":o:h", known, NULL)) != -1;)
		if (!take_option(options, option, argv[optind - 1], problem))
			return false;
	if (options->help || options->version)
		return true;
	if (!options->directory)
		return problem_set(problem, "-o DIR is missing");
	if (optind == argc)
		return problem_set(problem, "no spec is given");
	if (options->set &&
	    (isdigit((unsigned char)*options->set) || !strcmp(options->set, "panelspec")))
		return problem_set(problem,
				   "--set begins your accessors' names, so it cannot be '%s'",
				   excerpt(options->set).text);
	if (options->set && !is_identifier(options->set))
		return problem_set(problem, "--set takes only letters, digits and '_', not '%s'",
				   excerpt(options->set).text);
	return true;
}

static bool generate(const struct options *options, char *const *paths, size_t count)
{
	struct spec **specs = xcalloc(count, sizeof(struct spec *));
	size_t loaded = 0;
	struct set set;

	for (size_t i = 0; i < count; i++) {
		specs[loaded] = spec_load(paths[i], stderr);
		if (specs[loaded])
			spec_print_warnings(specs[loaded++], stderr);
	}

	bool good = set_build(&set, options->set, specs, loaded, stderr) && loaded == count &&
		    write_c_files(&set, options->directory, options->header, stderr);

	set_free(&set);
	for (size_t i = 0; i < loaded; i++)
		spec_free(specs[i]);
	free(specs);
	return good;
}

int main(int argc, char **argv)
{
	struct options options = { 0 };
	struct problem problem;

	if (!parse_options(argc, argv, &options, &problem)) {
		fprintf(stderr, "panelspec-gen: %s\nTry 'panelspec-gen --help'.\n", problem.text);
		return EXIT_REFUSED;
	}
	if (options.help)
		fputs(usage, stdout);
	else if (options.version)
		printf("panelspec-gen %d.%d.%d\n", PANELSPEC_VERSION_MAJOR, PANELSPEC_VERSION_MINOR,
		       PANELSPEC_VERSION_PATCH);
	else if (!generate(&options, argv + optind, (size_t)(argc - optind)))
		return EXIT_REFUSED;
	return fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_REFUSED;
}
