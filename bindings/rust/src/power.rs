// SPDX-License-Identifier: MIT
//! When to switch each line, and whether a board did.

use crate::call::check;
use crate::timing::judge;
use crate::{sys, Board, Error, Event, Finding, Line, List, Panel, Schedule, Step};
use crate::{TraceOptions, Verdict};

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

impl Panel {
    /// The earliest legal schedule, with the on steps in order and then the off steps.
    pub fn power_schedule(&self, board: &Board) -> Result<(Schedule, List<Step, 16>), PowerError> {
        let mut schedule = Schedule::default();
        let (status, steps) = List::fill(|steps, capacity, count| unsafe {
            sys::panelspec_power_schedule(self, board, &mut schedule, steps, capacity, count)
        });
        check_power(status, schedule.broken_interval, 0)?;
        Ok((schedule, steps))
    }

    /// Finds every interval that a list of timed edges breaks.
    ///
    /// An empty `findings` asks for the verdict alone; one too short is [`Error::NO_SPACE`].
    pub fn trace_check<'a>(
        &self,
        board: &Board,
        options: &TraceOptions,
        events: &[Event],
        findings: &'a mut [Finding],
    ) -> Result<Verdict<'a>, Error> {
        let (events, length) = (events.as_ptr(), events.len());
        judge(findings, |findings, capacity, count| unsafe {
            sys::panelspec_trace_check(
                self, board, options, events, length, findings, capacity, count,
            )
        })
    }
}
