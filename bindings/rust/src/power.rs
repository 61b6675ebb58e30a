// SPDX-License-Identifier: MIT
//! When to switch each line.

use crate::call::{check, output};
use crate::{sys, Board, Error, Line, List, Panel, Ramp, Range, Schedule, Step};
use crate::{WideBoard, MAX_LINES};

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

pub(crate) fn check_power(status: i32, interval: u32, line: u32) -> Result<(), PowerError> {
    check(status).map_err(|error| PowerError {
        error,
        interval: matches!(error, Error::NO_SOLUTION | Error::LATE).then_some(interval as usize),
        line: (error == Error::CALLBACK).then_some(Line(line as u8)),
    })
}

/// Two steps for each line.
const MAX_STEPS: usize = 2 * MAX_LINES as usize;

impl Panel {
    /// The earliest legal schedule, with the on steps in order and then the off steps.
    ///
    /// With more than eight lines it is [`Error::NO_SPACE`]: use [`Panel::power_schedule_wide`].
    pub fn power_schedule(&self, board: &Board) -> Result<(Schedule, List<Step, 16>), PowerError> {
        self.schedule(&(*board).into())
    }

    /// As [`Panel::power_schedule`], for any number of lines, and with further supplies' ramps.
    pub fn power_schedule_wide(
        &self,
        board: &WideBoard,
    ) -> Result<(Schedule, List<Step, MAX_STEPS>), PowerError> {
        self.schedule(board)
    }

    fn schedule<const N: usize>(
        &self,
        board: &WideBoard,
    ) -> Result<(Schedule, List<Step, N>), PowerError> {
        let (mut schedule, board) = (Schedule::default(), board.as_ptr());
        let (status, steps) = List::fill(|steps, capacity, count| unsafe {
            sys::panelspec_power_schedule(self, board, &mut schedule, steps, capacity, count)
        });
        check_power(status, schedule.broken_interval, 0)?;
        Ok((schedule, steps))
    }

    /// The fastest and slowest ramp that a schedule allows for, in microseconds.
    pub fn power_ramp(&self, board: &WideBoard, ramp: Ramp) -> Result<Range, Error> {
        output(|range| unsafe { sys::panelspec_power_ramp(self, board.as_ptr(), ramp.0, range) })
    }
}
