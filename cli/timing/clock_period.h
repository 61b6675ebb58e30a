/* SPDX-License-Identifier: MIT */
#include "timing/mode_options.h"
