// SPDX-License-Identifier: MIT
//! The built-in panels. Each accessor links that panel alone, and one that ends in `_limits` links
//! only its operating limits. One that ends in `_plan` is for [`crate::Sequencer::load`].

use crate::{Panel, Plan};

macro_rules! accessor {
    ($name:ident, $symbol:ident, $type:ty) => {
        #[doc = concat!("`", stringify!($symbol), "()`.")]
        pub fn $name() -> $type {
            extern "C" {
                fn $symbol() -> $type;
            }
            // SAFETY: it takes nothing, and gives a constant, or for a plan perhaps null.
            unsafe { $symbol() }
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/accessors.rs"));
