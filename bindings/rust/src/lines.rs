// SPDX-License-Identifier: MIT
//! The lines of a power sequence, including additional lines. They need only a panel's limits.

use crate::call::{each, output, text};
use crate::{sys, Error, Line, LineKind, Panel, Ramp};

impl Panel {
    /// The lines that the power sequence switches, in the order in which they go on.
    pub fn lines(&self) -> Result<impl Iterator<Item = Line> + '_, Error> {
        each(|index| {
            output(|line| unsafe { sys::panelspec_line_at(self, index, line) })
                .map(|line| Line(line as u8))
        })
    }

    /// The line of the sequence that has this name in the spec, such as "reset".
    pub fn line(&self, name: &str) -> Result<Line, Error> {
        self.lines()?.find(|&line| self.line_name(line) == Some(name)).ok_or(Error::NOT_FOUND)
    }

    /// A line's name in the spec.
    pub fn line_name(&self, line: Line) -> Option<&'static str> {
        unsafe { text(sys::panelspec_line_name(self, line.0.into())) }
    }

    /// The kind of a line. A reset is on when it is released.
    pub fn line_kind(&self, line: Line) -> Result<LineKind, Error> {
        output(|kind| unsafe { sys::panelspec_line_kind(self, line.0.into(), kind) }).map(LineKind)
    }

    /// The index in a [`crate::WideBoard`] of a supply's rise, or of its fall if `on` is false.
    pub fn line_ramp(&self, line: Line, on: bool) -> Result<Ramp, Error> {
        output(|ramp| unsafe { sys::panelspec_line_ramp(self, line.0.into(), on.into(), ramp) })
            .map(Ramp)
    }
}
