/* SPDX-License-Identifier: MIT */
/* A short text for each status. */
#include "internal.h"

#define SLOT(status) (PANELSPEC_PENDING - (status))

/* These are arrays, because gcc keeps string literals even in a firmware that uses none. */
static const char names[][32] = {
	[SLOT(PANELSPEC_PENDING)] = "pending",
	[SLOT(PANELSPEC_OK)] = "ok",
	[SLOT(PANELSPEC_E_ARGUMENT)] = "bad argument",
	[SLOT(PANELSPEC_E_FORMAT)] = "unknown table format",
	[SLOT(PANELSPEC_E_NOT_FOUND)] = "not found",
	[SLOT(PANELSPEC_E_UNKNOWN_KEY)] = "unknown key",
	[SLOT(PANELSPEC_E_NOT_STATED)] = "not stated",
	[SLOT(PANELSPEC_E_NOT_LINKED)] = "not linked",
	[SLOT(PANELSPEC_E_CONFLICT)] = "the panels conflict",
	[SLOT(PANELSPEC_E_NO_SPACE)] = "array too short",
	[SLOT(PANELSPEC_E_LIMITS)] = "outside the limits",
	[SLOT(PANELSPEC_E_NO_SOLUTION)] = "no solution",
	[SLOT(PANELSPEC_E_ASSUMED)] = "assumed values not allowed",
	[SLOT(PANELSPEC_E_NO_HV_MODE)] = "no hv mode",
	[SLOT(PANELSPEC_E_NO_PWM)] = "no pwm input",
	[SLOT(PANELSPEC_E_NO_LAMP)] = "no lamp",
	[SLOT(PANELSPEC_E_NO_DEPTH)] = "no such colour depth",
	[SLOT(PANELSPEC_E_NOT_LVDS)] = "not lvds",
	[SLOT(PANELSPEC_E_NO_REVERSE)] = "no reverse scan",
	[SLOT(PANELSPEC_E_CALLBACK)] = "a line failed to switch",
	[SLOT(PANELSPEC_E_LATE)] = "a step came too late",
	[SLOT(PANELSPEC_E_SIGNAL)] = "the signal is out of sequence",
	[SLOT(PANELSPEC_E_CORRUPT)] = "the table is damaged",
};

const char *panelspec_status_name(panelspec_status status)
{
	static const char unknown[] = "unknown status";
	uint32_t slot = (uint32_t)PANELSPEC_PENDING - (uint32_t)status;

	return slot < PSPEC_LENGTH(names) ? names[slot] : unknown;
}
