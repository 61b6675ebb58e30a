// SPDX-License-Identifier: MIT
//! One argument type for both kinds of board.
//!
//! The argument is `&AnyBoard<impl BoardKind>` and not `&impl SomeTrait`, because callers pass
//! `&Default::default()`. The compiler can infer that only while [`Board`] is the one `AnyBoard`
//! that implements `Default`. So [`WideBoard`] is a separate struct, which dereferences to one.

use crate::{AnyBoard, Board, BoardFlag, List, Ramp, Range, RawWideBoard, Step, MAX_LINES};
use core::{fmt, ops};

/// The kind of an [`AnyBoard`]: that of a [`Board`], or that of a [`WideBoard`].
///
/// To accept both in your own function, take an `&AnyBoard<impl BoardKind>`.
pub trait BoardKind: Tail {
    /// The list in which [`crate::Panel::power_schedule`] returns the steps.
    type Steps: ops::Deref<Target = [Step]> + IntoIterator<Item = Step> + Fill;
}

/// What follows the common fields. It is not exported, so no other crate can add a kind.
pub trait Tail: Copy {
    fn widen(self) -> Wide;
}

/// A list that C can fill. It is not exported either.
pub trait Fill: Sized {
    fn fill(call: impl FnOnce(*mut Step, usize, &mut usize) -> i32) -> (i32, Self);
}

impl<const N: usize> Fill for List<Step, N> {
    fn fill(call: impl FnOnce(*mut Step, usize, &mut usize) -> i32) -> (i32, Self) {
        List::fill(call)
    }
}

/// The last fields of a [`WideBoard`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Wide {
    reserved: [u32; 4],
    ramp_us: [Range; 24],
}

impl Tail for [u32; 4] {
    fn widen(self) -> Wide {
        Wide { reserved: self, ramp_us: Default::default() }
    }
}

impl Tail for Wide {
    fn widen(self) -> Wide {
        self
    }
}

impl BoardKind for [u32; 4] {
    type Steps = List<Step, 16>;
}

/// Two steps for each line.
pub(crate) const MAX_STEPS: usize = 2 * MAX_LINES as usize;

impl BoardKind for Wide {
    type Steps = List<Step, MAX_STEPS>;
}

impl<Kind: BoardKind> AnyBoard<Kind> {
    fn with_tail<Other>(&self, reserved: Other) -> AnyBoard<Other> {
        let Self { flags, lacking_lines, tick_us, margin_us, ramp_us, .. } = *self;
        AnyBoard { flags, lacking_lines, tick_us, margin_us, ramp_us, reserved }
    }

    /// C always gets a whole wide board, so no flag can make it read past the end of a [`Board`].
    pub(crate) fn to_c(self) -> RawWideBoard {
        let Wide { reserved, ramp_us } = self.reserved.widen();
        let board = Board { flags: self.flags | BoardFlag::WIDE, ..self.with_tail(reserved) };
        RawWideBoard { board, ramp_us }
    }
}

impl RawWideBoard {
    /// A pointer through which C may read all of it.
    pub(crate) fn as_ptr(&self) -> *const Board {
        (self as *const Self).cast()
    }
}

/// A [`Board`] that also holds the ramps of additional supplies. Any board argument takes one.
///
/// Set a ramp with `wide[panel.line_ramp(avdd, true)?] = range_us`. Indexing panics if no ramp has
/// that number.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct WideBoard(AnyBoard<Wide>);

impl From<Board> for WideBoard {
    fn from(board: Board) -> Self {
        let board = Board { flags: board.flags | BoardFlag::WIDE, ..board };
        Self(board.with_tail(board.reserved.widen()))
    }
}

impl Default for WideBoard {
    fn default() -> Self {
        Board::default().into()
    }
}

impl fmt::Debug for WideBoard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("WideBoard").field(&self.to_c()).finish()
    }
}

impl ops::Deref for WideBoard {
    type Target = AnyBoard<Wide>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl ops::DerefMut for WideBoard {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

impl ops::Index<Ramp> for WideBoard {
    type Output = Range;

    fn index(&self, ramp: Ramp) -> &Range {
        match ramp.0.checked_sub(Ramp::FURTHER.0) {
            Some(additional) => &self.0.reserved.ramp_us[additional as usize],
            None => &self.0.ramp_us[ramp],
        }
    }
}

impl ops::IndexMut<Ramp> for WideBoard {
    fn index_mut(&mut self, ramp: Ramp) -> &mut Range {
        match ramp.0.checked_sub(Ramp::FURTHER.0) {
            Some(additional) => &mut self.0.reserved.ramp_us[additional as usize],
            None => &mut self.0.ramp_us[ramp],
        }
    }
}
