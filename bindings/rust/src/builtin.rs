// SPDX-License-Identifier: MIT
//! The built-in panels. Each accessor links that panel alone, and one that ends in `_limits` links
//! only its operating limits.

use crate::Panel;

macro_rules! accessor {
    ($name:ident, $symbol:ident) => {
        #[doc = concat!("`", stringify!($symbol), "()`.")]
        pub fn $name() -> &'static Panel {
            extern "C" {
                fn $symbol() -> &'static Panel;
            }
            // SAFETY: it takes nothing, and gives a constant.
            unsafe { $symbol() }
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/accessors.rs"));
