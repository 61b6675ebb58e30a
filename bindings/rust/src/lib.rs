// SPDX-License-Identifier: MIT
//! Obey an LCD panel's datasheet.
//!
//! The C function `panelspec_mode_fit(panel, ...)` is [`Panel::mode_fit`] here, and so on. Nothing
//! allocates. Fill a struct with `..Default::default()`, so that your code still compiles when a
//! later release adds a field.
//!
//! ```
//! let panel = panelspec::find("G104XCE-LM1")?;
//! let mode = panel.mode_typical(panelspec::ModeFlag::NONE)?;
//! assert!(panel.mode_check(&mode, &mut [])?.ok);
//! // At 10 kHz, this panel's minimum duty is 20%.
//! assert_eq!(panel.pwm_clamp(100_000, 3_000)?.duty, 20_000);
//! # Ok::<(), panelspec::Error>(())
//! ```
#![cfg_attr(not(any(test, feature = "std")), no_std)]
#![deny(unsafe_op_in_unsafe_fn)]
#![warn(missing_docs)]

#[macro_use]
mod macros;

#[rustfmt::skip]
mod generated {
    pub mod constants;
    pub mod records;
    pub mod sys;
}

mod backlight;
mod board;
pub mod builtin;
mod call;
mod collections;
mod color;
mod facts;
mod finding;
mod lines;
mod load;
mod panel;
mod power;
mod sequencer;
mod timing;
mod trace;

#[cfg(test)]
mod tests;

pub use backlight::{ClampedLamp, ClampedPwm};
pub use board::{BoardKind, WideBoard};
pub use collections::{List, Mask};
pub use color::lanes_decode;
pub use finding::Sentence;
pub use generated::constants::*;
pub use generated::records::*;
pub use panel::{builtin, builtin_limits, find, Panel, PanelSet};
pub use power::PowerError;
pub use sequencer::{Hardware, Plan, Progress, Sequencer};
pub use timing::{FitError, Verdict};
pub use trace::TimedEdge;

use core::fmt;
use generated::sys;

/// The C library's version: major * 10000 + minor * 100 + patch.
pub fn version() -> u32 {
    // SAFETY: it takes nothing.
    unsafe { sys::panelspec_version() }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // SAFETY: it takes any value, and gives a constant text.
        let name = unsafe { call::text(sys::panelspec_status_name(self.0)) };
        f.write_str(name.unwrap_or_default())
    }
}

#[cfg(feature = "std")]
impl std::error::Error for Error {}
