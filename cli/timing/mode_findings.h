/* SPDX-License-Identifier: MIT */
#include "timing/mode.h"
