/* SPDX-License-Identifier: MIT */
/**
 * @file
 * The whole library.
 *
 * It uses no heap, floating point, C library or recursion, and every function is reentrant. Its one
 * writable global is on hosted x86-64 alone, and remembers whether the processor has AVX2.
 *
 * Zero each struct that you pass in before filling it, so that it keeps its meaning when a reserved
 * word gets one.
 */
#ifndef PANELSPEC_PANELSPEC_H
#define PANELSPEC_PANELSPEC_H

#include <panelspec/backlight.h>
#include <panelspec/builtin.h>
#include <panelspec/color.h>
#include <panelspec/facts.h>
#include <panelspec/fit.h>
#include <panelspec/lines.h>
#include <panelspec/panel.h>
#include <panelspec/pins.h>
#include <panelspec/power.h>
#include <panelspec/rows.h>
#include <panelspec/sequencer.h>
#include <panelspec/timing.h>
#include <panelspec/trace.h>
#include <panelspec/version.h>

#endif
