/* SPDX-License-Identifier: MIT */
#include "power/power_text.h"
