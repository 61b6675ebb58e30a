# SPDX-License-Identifier: GPL-2.0+ OR MIT

PANELSPEC_DIR := $(srctree)/$(src)/lib
include $(PANELSPEC_DIR)/src/panelspec.mk
# In angle brackets, gcc would expand its own macro "linux" in this name.
ccflags-y += $(PANELSPEC_CPPFLAGS) -DPANELSPEC_TYPES_HEADER='"linux/types.h"'

obj-y += uboot_panel.o uboot_lines.o port_backlight.o port_panel.o port_power.o
obj-$(CONFIG_PANELSPEC_FOLLOW_CONTROLLER) += uboot_controller.o
obj-$(CONFIG_PANELSPEC_BACKGROUND) += uboot_background.o
obj-$(CONFIG_PANELSPEC_HANDOVER) += uboot_handover.o

obj-y += $(filter-out lib/src/generated/%,$(PANELSPEC_OBJS:$(PANELSPEC_DIR)/%=lib/%))
obj-y += $(if $(wildcard $(srctree)/$(src)/own/own.c),own/own.o)

obj-$(CONFIG_PANELSPEC_G104AGE_L02) += lib/src/generated/panel_g104age_l02.o
obj-$(CONFIG_PANELSPEC_G104SN03_V0) += lib/src/generated/panel_g104sn03_v0.o
obj-$(CONFIG_PANELSPEC_G104X1_L03) += lib/src/generated/panel_g104x1_l03.o
obj-$(CONFIG_PANELSPEC_G104XCE_LM1) += lib/src/generated/panel_g104xce_lm1.o
obj-$(CONFIG_PANELSPEC_G104XVN01_0) += lib/src/generated/panel_g104xvn01_0.o
