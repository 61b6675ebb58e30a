/* SPDX-License-Identifier: MIT */
/* The table of unit symbols. */
#include "base/units.h"

#include <string.h>
#include <strings.h>

enum dimension {
	WHOLE,
	DECIMAL,
	FREQUENCY,
	TIME,
	LIFETIME,
	VOLTAGE,
	CURRENT,
	POWER,
	RESISTANCE,
	DISTANCE,
	MASS,
	TEMPERATURE,
	RATIO,
	LUMINANCE,
	ANGLE
};

static const char *const wanted[] = {
	[WHOLE] = "a whole number",
	[DECIMAL] = "a plain number",
	[FREQUENCY] = "a frequency in Hz, kHz or MHz",
	[TIME] = "a time in s, ms, us, ns or ps",
	[LIFETIME] = "a time in h",
	[VOLTAGE] = "a voltage in V or mV",
	[CURRENT] = "a current in A, mA or uA",
	[POWER] = "a power in W or mW",
	[RESISTANCE] = "a resistance in ohm",
	[DISTANCE] = "a length in mm, um or in",
	[MASS] = "a weight in g or kg",
	[TEMPERATURE] = "a temperature in C",
	[RATIO] = "a percentage in %",
	[LUMINANCE] = "a luminance in cd/m2",
	[ANGLE] = "an angle in deg",
};

/* Each unit is 10^power of its dimension's base. */
static const struct base {
	enum dimension dimension;
	int power;
} bases[] = {
	[PANELSPEC_UNIT_COUNT] = { WHOLE, 0 },
	[PANELSPEC_UNIT_HZ] = { FREQUENCY, 0 },
	[PANELSPEC_UNIT_MILLIHZ] = { FREQUENCY, -3 },
	[PANELSPEC_UNIT_PS] = { TIME, -12 },
	[PANELSPEC_UNIT_NS] = { TIME, -9 },
	[PANELSPEC_UNIT_US] = { TIME, -6 },
	[PANELSPEC_UNIT_HOURS] = { LIFETIME, 0 },
	[PANELSPEC_UNIT_MV] = { VOLTAGE, -3 },
	[PANELSPEC_UNIT_UA] = { CURRENT, -6 },
	[PANELSPEC_UNIT_MW] = { POWER, -3 },
	[PANELSPEC_UNIT_MILLIOHM] = { RESISTANCE, -3 },
	[PANELSPEC_UNIT_NM] = { DISTANCE, -9 },
	[PANELSPEC_UNIT_UM] = { DISTANCE, -6 },
	[PANELSPEC_UNIT_MG] = { MASS, -3 },
	[PANELSPEC_UNIT_MILLICELSIUS] = { TEMPERATURE, -3 },
	[PANELSPEC_UNIT_PPM] = { RATIO, -6 },
	[PANELSPEC_UNIT_MILLIONTHS] = { DECIMAL, -6 },
	[PANELSPEC_UNIT_NITS] = { LUMINANCE, 0 },
	[PANELSPEC_UNIT_DEGREES] = { ANGLE, 0 },
};

#define WRITTEN(dimension, symbol, power) \
	{ \
		dimension, true, \
		{ \
			symbol, 1, power \
		} \
	}
#define READ(dimension, symbol, power) \
	{ \
		dimension, false, \
		{ \
			symbol, 1, power \
		} \
	}
#define INCHES(symbol) \
	{ \
		DISTANCE, false, \
		{ \
			symbol, 254, -4 \
		} \
	}

/* Within a dimension, those that are written come largest first. */
static const struct symbol {
	enum dimension dimension;
	bool written;
	struct scale scale;
} symbols[] = {
	WRITTEN(WHOLE, "", 0),
	READ(WHOLE, "px", 0),
	READ(WHOLE, "pixels", 0),
	READ(WHOLE, "pixel", 0),
	READ(WHOLE, "clock", 0),
	READ(WHOLE, "clocks", 0),
	READ(WHOLE, "clk", 0),
	READ(WHOLE, "clks", 0),
	READ(WHOLE, "DCLK", 0),
	READ(WHOLE, "DCLKs", 0),
	READ(WHOLE, "PCLK", 0),
	READ(WHOLE, "DOTCLK", 0),
	READ(WHOLE, "Tclk", 0),
	READ(WHOLE, "Tc", 0),
	READ(WHOLE, "line", 0),
	READ(WHOLE, "TH", 0),
	READ(WHOLE, "H", 0),
	READ(WHOLE, "HSYNC", 0),
	READ(WHOLE, "lines", 0),
	READ(WHOLE, ":1", 0),
	WRITTEN(DECIMAL, "", 0),
	READ(FREQUENCY, "GHz", 9),
	WRITTEN(FREQUENCY, "MHz", 6),
	WRITTEN(FREQUENCY, "kHz", 3),
	WRITTEN(FREQUENCY, "Hz", 0),
	READ(FREQUENCY, "mHz", -3),
	WRITTEN(TIME, "s", 0),
	WRITTEN(TIME, "ms", -3),
	WRITTEN(TIME, "us", -6),
	WRITTEN(TIME, "ns", -9),
	WRITTEN(TIME, "ps", -12),
	READ(TIME, "sec", 0),
	READ(TIME, "msec", -3),
	READ(TIME, "usec", -6),
	READ(TIME, "nsec", -9),
	WRITTEN(LIFETIME, "h", 0),
	READ(LIFETIME, "hr", 0),
	READ(LIFETIME, "hrs", 0),
	READ(LIFETIME, "hours", 0),
	READ(VOLTAGE, "kV", 3),
	WRITTEN(VOLTAGE, "V", 0),
	WRITTEN(VOLTAGE, "mV", -3),
	READ(VOLTAGE, "Vp-p", 0),
	READ(VOLTAGE, "Vpp", 0),
	READ(VOLTAGE, "mVp-p", -3),
	READ(VOLTAGE, "mVpp", -3),
	WRITTEN(CURRENT, "A", 0),
	WRITTEN(CURRENT, "mA", -3),
	WRITTEN(CURRENT, "uA", -6),
	WRITTEN(POWER, "W", 0),
	WRITTEN(POWER, "mW", -3),
	READ(RESISTANCE, "kohm", 3),
	WRITTEN(RESISTANCE, "ohm", 0),
	READ(RESISTANCE, "ohms", 0),
	READ(DISTANCE, "cm", -2),
	WRITTEN(DISTANCE, "mm", -3),
	READ(DISTANCE, "um", -6),
	READ(DISTANCE, "nm", -9),
	INCHES("in"),
	INCHES("inch"),
	INCHES("inches"),
	INCHES("\""),
	READ(MASS, "kg", 3),
	WRITTEN(MASS, "g", 0),
	READ(MASS, "mg", -3),
	WRITTEN(TEMPERATURE, "C", 0),
	READ(TEMPERATURE, "degC", 0),
	WRITTEN(RATIO, "%", -2),
	READ(RATIO, "%RH", -2),
	READ(RATIO, "ppm", -6),
	WRITTEN(LUMINANCE, "cd/m2", 0),
	READ(LUMINANCE, "cd/m^2", 0),
	READ(LUMINANCE, "nit", 0),
	READ(LUMINANCE, "nits", 0),
	WRITTEN(ANGLE, "deg", 0),
	READ(ANGLE, "deg.", 0),
	READ(ANGLE, "degree", 0),
	READ(ANGLE, "degrees", 0),
};

static struct base base_of(enum panelspec_unit unit)
{
	return bases[(size_t)unit < LENGTH(bases) ? unit : PANELSPEC_UNIT_COUNT];
}

static struct scale in_unit(const struct symbol *symbol, struct base base)
{
	struct scale scale = symbol->scale;

	scale.power -= base.power;
	return scale;
}

/* The length of a voltage's or a current's symbol without a suffix such as the "rms" of "mArms". */
static size_t length_before_suffix(const char *symbol, enum dimension dimension)
{
	static const char *const suffixes[] = { "rms", "(rms)", "r.m.s.", "dc", "(dc)" };
	size_t length = strlen(symbol);

	for (size_t i = 0; (dimension == VOLTAGE || dimension == CURRENT) && i < LENGTH(suffixes);
	     i++) {
		size_t suffix = strlen(suffixes[i]);

		if (length > suffix && strcasecmp(symbol + length - suffix, suffixes[i]) == 0)
			return length - suffix;
	}
	return length;
}

/*
 * Case matters only between milli and mega. So a capital M must be a real mega, and a small m is
 * in doubt where there is a mega too and the rest is not spelt with care either.
 */
bool scale_find(const char *symbol, enum panelspec_unit unit, const char *text, struct scale *scale,
		struct problem *problem)
{
	struct base base = base_of(unit);
	const struct symbol *milli = NULL, *other = NULL;
	size_t length = length_before_suffix(symbol, base.dimension);

	for (const struct symbol *known = symbols; known < symbols + LENGTH(symbols); known++) {
		if (known->dimension != base.dimension || strlen(known->scale.symbol) != length ||
		    strncasecmp(known->scale.symbol, symbol, length) != 0)
			continue;
		if (strncmp(known->scale.symbol, symbol, length) == 0) {
			*scale = in_unit(known, base);
			return true;
		}
		*(known->scale.symbol[0] == 'm' ? &milli : &other) = known;
	}
	if (milli && (symbol[0] == 'm') == (other != NULL))
		return problem_set(problem,
				   "the unit's case in '%s' is ambiguous, as m is milli and M is "
				   "mega; did you mean %s?",
				   excerpt(text).text, (other ? other : milli)->scale.symbol);
	if (!milli && !other)
		return problem_set(problem, "'%s' has %s unit; write %s", excerpt(text).text,
				   *symbol ? "the wrong" : "no", wanted[base.dimension]);
	*scale = in_unit(other ? other : milli, base);
	return true;
}

static bool reaches(uint64_t magnitude, int power)
{
	for (; power > 0; power--)
		magnitude /= 10;
	return magnitude > 0;
}

struct scale scale_natural(uint64_t magnitude, enum panelspec_unit unit)
{
	struct base base = base_of(unit);
	struct scale scale = { "", 1, 0 };

	/* Zero is written as a thousand would be: 0 V, 0 ms. */
	if (magnitude == 0)
		magnitude = base.dimension == FREQUENCY ? 1 : 1000;
	for (const struct symbol *known = symbols; known < symbols + LENGTH(symbols); known++) {
		if (known->dimension != base.dimension || !known->written)
			continue;
		scale = in_unit(known, base);
		if (reaches(magnitude, scale.power))
			break;
	}
	return scale;
}
