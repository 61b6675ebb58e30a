/* SPDX-License-Identifier: MIT */
/* One reader for each format. Each adds modes and errors to `file`. Text is UTF-8, with no NUL. */
#ifndef CLI_MODES_READERS_H
#define CLI_MODES_READERS_H

#include "modes/mode_file.h"

/* Each timing node of a device tree. */
void read_dtb(struct mode_file *file, const uint8_t *bytes, size_t size);
void read_dts(struct mode_file *file, const char *text);

bool is_edid(const uint8_t *bytes, size_t size);
/* `line` is where the EDID starts in a hex dump, or 0. */
void read_edid(struct mode_file *file, const uint8_t *bytes, size_t size, unsigned line);

/* These ignore all other text, so that one log can hold several formats. */
void read_c(struct mode_file *file, const char *text);
void read_settings(struct mode_file *file, const char *text);
/* It blanks the lines that it reads, as the kernel's "Modeline" is not X's. */
void read_printed(struct mode_file *file, char *text);
void read_edid_dumps(struct mode_file *file, const char *text);
void read_modelines(struct mode_file *file, const char *text);
void read_fbset(struct mode_file *file, const char *text);

/* Reads text that holds only modelines without their keyword, and perhaps without names. */
void read_bare_modelines(struct mode_file *file, const char *text);

#endif
