// SPDX-License-Identifier: MIT
//! C's conventions, in Rust's terms.
//!
//! Every call into C in this crate is sound for the same reasons: each pointer comes from a live
//! reference, each length from the same slice as its pointer, and the library keeps neither.
//! The one exception is the `'static` memory of a loaded panel.

use crate::{Basis, Breach, Edge, Error, Line, ABSENT, OK};

pub(crate) fn check(status: i32) -> Result<(), Error> {
    if status < OK {
        Err(Error(status))
    } else {
        Ok(())
    }
}

/// Calls a function that has one output.
pub(crate) fn output<T: Default>(call: impl FnOnce(&mut T) -> i32) -> Result<T, Error> {
    let mut value = T::default();
    check(call(&mut value))?;
    Ok(value)
}

/// An output array and its capacity. An empty one is null, which asks only for the count.
pub(crate) fn array<T>(slice: &mut [T]) -> (*mut T, usize) {
    match slice.len() {
        0 => (core::ptr::null_mut(), 0),
        capacity => (slice.as_mut_ptr(), capacity),
    }
}

/// Asks for index 0, 1 and so on. If the first fails, the whole list fails.
pub(crate) fn each<T>(
    item_at: impl Fn(usize) -> Result<T, Error>,
) -> Result<impl Iterator<Item = T>, Error> {
    match item_at(0) {
        Ok(_) | Err(Error::NOT_FOUND) => Ok((0..).map_while(move |index| item_at(index).ok())),
        Err(error) => Err(error),
    }
}

/// # Safety
///
/// The pointer must be null, or to a terminated text that lasts as long as the program.
pub(crate) unsafe fn text(start: *const u8) -> Option<&'static str> {
    if start.is_null() {
        return None;
    }
    // Volatile, or the optimiser would make this a call to strlen(), which not all firmware has.
    // SAFETY: the caller guarantees that every byte up to the terminator is valid.
    let length = (0..).find(|&at| unsafe { start.add(at).read_volatile() } == 0)?;
    // SAFETY: as above.
    core::str::from_utf8(unsafe { core::slice::from_raw_parts(start, length) }).ok()
}

/// A field of a struct whose values may be absent, from any C integer.
pub(crate) trait FromC {
    fn from_c(value: i64) -> Self;
}

impl FromC for Option<i32> {
    fn from_c(value: i64) -> Self {
        Some(value as i32).filter(|&number| number != ABSENT)
    }
}

impl FromC for bool {
    fn from_c(value: i64) -> Self {
        value != 0
    }
}

macro_rules! constant_from_c {
    ($($name:ident),*) => {$(
        impl FromC for $name {
            fn from_c(value: i64) -> Self {
                Self(value as _)
            }
        }
    )*};
}

constant_from_c!(Basis, Breach, Edge, Line);
