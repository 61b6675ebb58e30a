// SPDX-License-Identifier: MIT
//! Check what a board really did.

use crate::timing::verdict;
use crate::{sys, Edge, Error, Event, EventKind, Finding, Line, Panel};
use crate::{AnyBoard, BoardKind, TraceOptions, Verdict, WideBoard};

/// An event of a trace that may also be the end of a supply's ramp.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)] // as an Event, whose bool cannot express a ramp's end
pub struct TimedEdge {
    at_us: u32,
    line: Line,
    on: u8,
    reserved: [u8; 2],
}

const _: () = assert!(core::mem::size_of::<TimedEdge>() == core::mem::size_of::<Event>());

impl TimedEdge {
    /// An edge of a line, at a time. [`Edge::SETTLED`] and [`Edge::DOWN`] end a ramp.
    pub const fn new(at_us: u32, line: Line, edge: Edge) -> Self {
        let on = match edge {
            Edge::OFF => 0,
            Edge::ON => 1,
            Edge::DOWN => EventKind::DOWN.0 as u8,
            Edge::SETTLED => EventKind::SETTLED.0 as u8,
            _ => u8::MAX, // which the library refuses
        };
        Self { at_us, line, on, reserved: [0; 2] }
    }
}

impl From<Event> for TimedEdge {
    fn from(Event { at_us, line, on, reserved }: Event) -> Self {
        Self { at_us, line, on: on.into(), reserved }
    }
}

impl Panel {
    /// Finds every interval that a list of timed edges breaks.
    ///
    /// Pass an empty `findings` to get only the verdict. One that is too short gives
    /// [`Error::NO_SPACE`].
    pub fn trace_check<'a>(
        &self,
        board: &AnyBoard<impl BoardKind>,
        options: &TraceOptions,
        events: &[Event],
        findings: &'a mut [Finding],
    ) -> Result<Verdict<'a>, Error> {
        // SAFETY: the two are laid out alike, and any bytes make a TimedEdge.
        let edges = unsafe { core::slice::from_raw_parts(events.as_ptr().cast(), events.len()) };
        self.trace_check_edges(board, options, edges, findings)
    }

    /// As [`Panel::trace_check`], for a trace that also shows when the supplies' ramps ended.
    pub fn trace_check_edges<'a>(
        &self,
        board: &AnyBoard<impl BoardKind>,
        options: &TraceOptions,
        edges: &[TimedEdge],
        findings: &'a mut [Finding],
    ) -> Result<Verdict<'a>, Error> {
        let board = board.to_c();
        let (board, events, length) = (board.as_ptr(), edges.as_ptr().cast(), edges.len());
        verdict(findings, |findings, capacity, count| unsafe {
            sys::panelspec_trace_check(
                self, board, options, events, length, findings, capacity, count,
            )
        })
    }

    #[doc(hidden)] // Kept for programs written for 1.1.
    pub fn trace_check_wide<'a>(
        &self,
        board: &WideBoard,
        options: &TraceOptions,
        edges: &[TimedEdge],
        findings: &'a mut [Finding],
    ) -> Result<Verdict<'a>, Error> {
        self.trace_check_edges(board, options, edges, findings)
    }
}
