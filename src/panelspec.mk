# SPDX-License-Identifier: MIT
# The library's sources, for a firmware's own Makefile. Set PANELSPEC_DIR to the directory that
# holds include/ and src/, and include this file. See docs/embedding.md.
PANELSPEC_CPPFLAGS := -I$(PANELSPEC_DIR)/include

PANELSPEC_SRCS := $(sort $(wildcard $(PANELSPEC_DIR)/src/*.c $(PANELSPEC_DIR)/src/generated/*.c))
PANELSPEC_OBJS := $(PANELSPEC_SRCS:.c=.o)
