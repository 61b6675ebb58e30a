// SPDX-License-Identifier: MIT
//! Keep the backlight's PWM or current legal. Zero is off, and is never raised.

use crate::call::output;
use crate::{sys, ClampFlag, Curve, Error, Panel};

/// A legal period and on-time, in the unit in which they were given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ClampedPwm {
    /// The period.
    pub period: u32,
    /// The on-time.
    pub duty: u32,
    /// What was changed and why, and any warnings.
    pub flags: ClampFlag,
}

/// A legal current for a lamp, or for bare LED strings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ClampedLamp {
    /// Microamperes; RMS for a lamp.
    pub current_ua: u32,
    /// What was changed, and any warnings.
    pub flags: ClampFlag,
}

fn clamp_pwm(
    mut period: u32,
    mut duty: u32,
    call: impl FnOnce(&mut u32, &mut u32, &mut u32) -> i32,
) -> Result<ClampedPwm, Error> {
    let flags = ClampFlag(output(|flags| call(&mut period, &mut duty, flags))?);
    Ok(ClampedPwm { period, duty, flags })
}

fn clamp_current(
    mut current_ua: u32,
    call: impl FnOnce(&mut u32, &mut u32) -> i32,
) -> Result<ClampedLamp, Error> {
    let flags = ClampFlag(output(|flags| call(&mut current_ua, flags))?);
    Ok(ClampedLamp { current_ua, flags })
}

impl Panel {
    /// Clamps a period and a duty in nanoseconds. Clamping the period keeps the duty's ratio.
    pub fn pwm_clamp(&self, period_ns: u32, duty_ns: u32) -> Result<ClampedPwm, Error> {
        clamp_pwm(period_ns, duty_ns, |period, duty, flags| unsafe {
            sys::panelspec_pwm_clamp(self, period, duty, flags)
        })
    }

    /// Clamps a period and a duty in ticks of a timer.
    pub fn pwm_clamp_ticks(
        &self,
        timer_hz: u32,
        period_ticks: u32,
        duty_ticks: u32,
    ) -> Result<ClampedPwm, Error> {
        clamp_pwm(period_ticks, duty_ticks, |period, duty, flags| unsafe {
            sys::panelspec_pwm_clamp_ticks(self, timer_hz, period, duty, flags)
        })
    }

    /// The on-time for a brightness level: 0 is off, 1 the minimum, `max_level` the maximum.
    pub fn pwm_brightness(
        &self,
        timer_hz: u32,
        period_ticks: u32,
        curve: Curve,
        level: u32,
        max_level: u32,
    ) -> Result<u32, Error> {
        output(|duty| unsafe {
            sys::panelspec_pwm_brightness(
                self,
                timer_hz,
                period_ticks,
                curve.0,
                level,
                max_level,
                duty,
            )
        })
    }

    /// Clamps a lamp's current.
    pub fn lamp_clamp(&self, current_ua: u32) -> Result<ClampedLamp, Error> {
        clamp_current(current_ua, |current, flags| unsafe {
            sys::panelspec_lamp_clamp(self, current, flags)
        })
    }

    /// The lamp's current for a brightness level, in microamperes.
    pub fn lamp_brightness(&self, curve: Curve, level: u32, max_level: u32) -> Result<u32, Error> {
        output(|current| unsafe {
            sys::panelspec_lamp_brightness(self, curve.0, level, max_level, current)
        })
    }

    /// Clamps the current of bare LED strings.
    pub fn led_clamp(&self, current_ua: u32) -> Result<ClampedLamp, Error> {
        clamp_current(current_ua, |current, flags| unsafe {
            sys::panelspec_led_clamp(self, current, flags)
        })
    }

    /// The current of bare LED strings for a brightness level, in microamperes.
    pub fn led_brightness(&self, curve: Curve, level: u32, max_level: u32) -> Result<u32, Error> {
        output(|current| unsafe {
            sys::panelspec_led_brightness(self, curve.0, level, max_level, current)
        })
    }
}
