// SPDX-License-Identifier: MIT
//! When to switch each line.

use crate::board::{Fill, MAX_STEPS};
use crate::call::{check, output};
use crate::{sys, Error, Line, List, Panel, Ramp, Range, Schedule, Step};
use crate::{AnyBoard, BoardKind, WideBoard};
use core::fmt;

/// Why there is no schedule, or why a sequencer stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PowerError {
    /// What the library returned.
    pub error: Error,
    /// With [`Error::NO_SOLUTION`] or [`Error::LATE`], the interval for [`Panel::interval_name`].
    pub interval: Option<usize>,
    /// With [`Error::CALLBACK`], the first line that failed.
    pub line: Option<Line>,
}

impl From<PowerError> for Error {
    fn from(failure: PowerError) -> Self {
        failure.error
    }
}

impl fmt::Display for PowerError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.error)?;
        self.line.map_or(Ok(()), |line| write!(f, ": {line:?}"))
    }
}

#[cfg(feature = "std")]
impl std::error::Error for PowerError {}

pub(crate) fn check_power(status: i32, interval: u32, line: u32) -> Result<(), PowerError> {
    check(status).map_err(|error| PowerError {
        error,
        interval: matches!(error, Error::NO_SOLUTION | Error::LATE).then_some(interval as usize),
        line: (error == Error::CALLBACK).then_some(Line(line as u8)),
    })
}

impl Panel {
    /// The earliest legal schedule, with the power-on steps in order and then the power-off steps.
    ///
    /// With a [`crate::Board`], the list holds the steps of eight lines, and a panel with more
    /// gives [`Error::NO_SPACE`]. With a [`WideBoard`], it holds those of any panel.
    pub fn power_schedule<Kind: BoardKind>(
        &self,
        board: &AnyBoard<Kind>,
    ) -> Result<(Schedule, Kind::Steps), PowerError> {
        let (mut schedule, board) = (Schedule::default(), board.to_c());
        let (status, steps) = Fill::fill(|steps, size, count| unsafe {
            sys::panelspec_power_schedule(self, board.as_ptr(), &mut schedule, steps, size, count)
        });
        check_power(status, schedule.broken_interval, 0)?;
        Ok((schedule, steps))
    }

    #[doc(hidden)] // Kept for programs written for 1.1.
    pub fn power_schedule_wide(
        &self,
        board: &WideBoard,
    ) -> Result<(Schedule, List<Step, MAX_STEPS>), PowerError> {
        self.power_schedule(board)
    }

    /// The fastest and slowest ramp that a schedule allows for, in microseconds.
    pub fn power_ramp<Kind: BoardKind>(
        &self,
        board: &AnyBoard<Kind>,
        ramp: Ramp,
    ) -> Result<Range, Error> {
        let board = board.to_c();
        output(|range| unsafe { sys::panelspec_power_ramp(self, board.as_ptr(), ramp.0, range) })
    }
}
