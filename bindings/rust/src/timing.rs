// SPDX-License-Identifier: MIT
//! Video modes: the typical one, whether yours is legal, and one that a board can make.

use crate::call::{array, check, output};
use crate::{sys, Error, Finding, FitOptions, Mode, ModeFlag, Modeline, Panel};

/// What a check found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use = "an illegal input is a verdict, not an error"]
#[non_exhaustive]
pub struct Verdict<'a> {
    /// Whether there is no error. There may be warnings.
    pub ok: bool,
    /// The part of the caller's slice that was filled.
    pub findings: &'a [Finding],
}

/// Why there is no mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FitError<'a> {
    /// What the library returned.
    pub error: Error,
    /// With [`Error::NO_SOLUTION`], the limits that conflict.
    pub findings: &'a [Finding],
}

impl From<FitError<'_>> for Error {
    fn from(failure: FitError<'_>) -> Self {
        failure.error
    }
}

/// Calls a function that ends with findings, their capacity and their count.
fn report(
    findings: &mut [Finding],
    call: impl FnOnce(*mut Finding, usize, &mut usize) -> i32,
) -> (Result<(), Error>, &[Finding]) {
    let ((start, capacity), mut count) = (array(findings), 0);
    let status = call(start, capacity, &mut count);
    (check(status), &findings[..count.min(capacity)])
}

pub(crate) fn verdict(
    findings: &mut [Finding],
    call: impl FnOnce(*mut Finding, usize, &mut usize) -> i32,
) -> Result<Verdict<'_>, Error> {
    match report(findings, call) {
        (Ok(()), findings) => Ok(Verdict { ok: true, findings }),
        (Err(Error::LIMITS), findings) => Ok(Verdict { ok: false, findings }),
        (Err(error), _) => Err(error),
    }
}

impl ModeFlag {
    /// Converts the `flags` of Linux's `struct drm_mode_modeinfo`, for a [`Modeline`].
    pub fn from_drm(drm_flags: u32) -> Self {
        // DRM_MODE_FLAG_PHSYNC, NHSYNC, PVSYNC, NVSYNC, INTERLACE, and DBLSCAN or DBLCLK.
        let known = [
            (0x1, Self::HSYNC_HIGH),
            (0x2, Self::HSYNC_LOW),
            (0x4, Self::VSYNC_HIGH),
            (0x8, Self::VSYNC_LOW),
            (0x10, Self::INTERLACED),
            (0x1020, Self::DOUBLED),
        ];
        let set = known.into_iter().filter(|(bits, _)| drm_flags & bits != 0);
        set.fold(Self::NONE, |all, (_, flag)| all | flag)
    }
}

impl Mode {
    /// Converts the sync starts, ends and totals that DRM and X use.
    ///
    /// It is [`Error::ARGUMENT`] unless 0 < display <= sync start <= sync end <= total.
    pub fn from_modeline(modeline: &Modeline) -> Result<Self, Error> {
        output(|mode| unsafe { sys::panelspec_mode_from_modeline(modeline, mode) })
    }

    /// Converts it to a modeline. An empty active area or too large a total is [`Error::ARGUMENT`].
    pub fn to_modeline(&self) -> Result<Modeline, Error> {
        output(|modeline| unsafe { sys::panelspec_mode_to_modeline(self, modeline) })
    }

    /// Its frame rate in millihertz, rounded down.
    pub fn refresh_millihz(&self) -> u32 {
        unsafe { sys::panelspec_mode_refresh(self) }
    }
}

impl Panel {
    /// The typical mode, or with [`ModeFlag::HV`] that of the HV mode.
    pub fn mode_typical(&self, flags: ModeFlag) -> Result<Mode, Error> {
        output(|mode| unsafe { sys::panelspec_mode_typical(self, flags.0, mode) })
    }

    /// The polarities that the panel wants, or with [`ModeFlag::HV`] those of the HV mode.
    pub fn mode_polarities(&self, flags: ModeFlag) -> Result<ModeFlag, Error> {
        output(|wanted| unsafe { sys::panelspec_mode_polarities(self, flags.0, wanted) })
            .map(ModeFlag)
    }

    /// Checks a mode against every timing limit.
    ///
    /// A slice of 32 findings is always enough. Pass an empty one to get only the verdict.
    pub fn mode_check<'a>(
        &self,
        mode: &Mode,
        findings: &'a mut [Finding],
    ) -> Result<Verdict<'a>, Error> {
        verdict(findings, |findings, capacity, count| unsafe {
            sys::panelspec_mode_check(self, mode, findings, capacity, count)
        })
    }

    /// The legal mode nearest the wanted frame rate that one of the clocks can make.
    ///
    /// `findings` is as for [`Panel::mode_check`].
    pub fn mode_fit<'a>(
        &self,
        options: &FitOptions,
        clocks_hz: &[u32],
        findings: &'a mut [Finding],
    ) -> Result<Mode, FitError<'a>> {
        let (mut mode, clocks, length) = (Mode::default(), clocks_hz.as_ptr(), clocks_hz.len());
        let (result, findings) = report(findings, |findings, capacity, count| unsafe {
            sys::panelspec_mode_fit(
                self, options, clocks, length, &mut mode, findings, capacity, count,
            )
        });
        result.map(|()| mode).map_err(|error| FitError { error, findings })
    }
}
