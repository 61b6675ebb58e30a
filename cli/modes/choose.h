/* SPDX-License-Identifier: MIT */
/* What --mode picks. */
#ifndef CLI_MODES_CHOOSE_H
#define CLI_MODES_CHOOSE_H

#include "modes/mode_file.h"
#include "report/phrase.h"

/*
 * Keeps the modes whose name, entry or compatible is `wanted`; or else the one of that number, from
 * 1; or the native ones. If there is none it keeps all, and says why.
 */
bool mode_file_choose(struct mode_file *file, const char *wanted, struct phrase *why);

#endif
