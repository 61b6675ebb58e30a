// SPDX-License-Identifier: MIT
//! A board that also gives the ramps of further supplies.

use crate::{Board, BoardFlag, Ramp, Range, RawWideBoard};
use core::ops;

/// A [`Board`] with every ramp, as in `wide[panel.line_ramp(avdd, true)?] = range_us`.
///
/// Indexing panics for a number that is no ramp's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WideBoard(RawWideBoard);

/// C is only ever given one of these, so no flag can make it read past the end of a [`Board`].
impl From<Board> for WideBoard {
    fn from(board: Board) -> Self {
        let board = Board { flags: board.flags | BoardFlag::WIDE, ..board };
        Self(RawWideBoard { board, ..Default::default() })
    }
}

impl Default for WideBoard {
    fn default() -> Self {
        Board::default().into()
    }
}

impl WideBoard {
    /// A pointer that may reach the whole of it.
    pub(crate) fn as_ptr(&self) -> *const Board {
        core::ptr::addr_of!(self.0).cast()
    }
}

impl ops::Index<Ramp> for WideBoard {
    type Output = Range;

    fn index(&self, ramp: Ramp) -> &Range {
        match ramp.0.checked_sub(Ramp::FURTHER.0) {
            Some(further) => &self.0.ramp_us[further as usize],
            None => &self.0.board.ramp_us[ramp],
        }
    }
}

impl ops::IndexMut<Ramp> for WideBoard {
    fn index_mut(&mut self, ramp: Ramp) -> &mut Range {
        match ramp.0.checked_sub(Ramp::FURTHER.0) {
            Some(further) => &mut self.0.ramp_us[further as usize],
            None => &mut self.0.board.ramp_us[ramp],
        }
    }
}
