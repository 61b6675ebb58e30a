# SPDX-License-Identifier: MIT
# The library's sources, for a firmware's own Makefile. Set PANELSPEC_DIR to the directory that
# holds include/ and src/, and include this file. See docs/embedding.md.
PANELSPEC_CPPFLAGS := -I$(PANELSPEC_DIR)/include

PANELSPEC_SRCS := $(addprefix $(PANELSPEC_DIR)/src/, \
	arithmetic.c brightness.c color.c details.c fit.c fit_axis.c keys.c lamp.c lanes.c \
	lookup.c mode.c panel.c plan.c pwm.c rows.c schedule.c sequencer.c status.c straps.c \
	trace.c version.c)
PANELSPEC_SRCS += $(sort $(wildcard $(PANELSPEC_DIR)/src/generated/*.c))
PANELSPEC_OBJS := $(PANELSPEC_SRCS:.c=.o)
