/* SPDX-License-Identifier: MIT */
#include "report/facts.h"
