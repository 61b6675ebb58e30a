/* SPDX-License-Identifier: MIT */
#include "power/plan.h"
