// SPDX-License-Identifier: MIT
//! Panels, and how to find one.

use crate::call::{array, check, each, output, text};
use crate::{sys, Error, Mode};
use core::{fmt, ptr};

/// A panel. It is a constant, and is always held as `&'static Panel`.
#[repr(C)]
pub struct Panel {
    _opaque: [u8; 0],
}

/// A set of panels: [`builtin()`], or one generated from your own specs.
///
/// Declare your own set's accessor as `extern "C" { fn panelspec_set_NAME() -> &'static PanelSet; }`.
#[repr(C)]
pub struct PanelSet {
    _opaque: [u8; 0],
}

/// A name is copied to the stack to terminate it.
const NAME_CAPACITY: usize = 256;

/// The panels that come with the library.
pub fn builtin() -> &'static PanelSet {
    // SAFETY: it takes nothing, and gives a constant.
    unsafe { &*sys::panelspec_builtin() }
}

/// The same panels with their operating limits only, which links much less.
pub fn builtin_limits() -> &'static PanelSet {
    // SAFETY: it takes nothing, and gives a constant.
    unsafe { &*sys::panelspec_builtin_limits() }
}

/// Finds a built-in panel, as [`PanelSet::find`] does.
pub fn find(name: &str) -> Result<&'static Panel, Error> {
    builtin().find(name)
}

pub(crate) fn found(call: impl FnOnce(&mut *const Panel) -> i32) -> Result<&'static Panel, Error> {
    let mut panel = ptr::null();
    check(call(&mut panel))?;
    // SAFETY: a call that succeeds gives a constant.
    Ok(unsafe { &*panel })
}

impl PanelSet {
    /// Finds a panel by name, alias or compatible. Case and punctuation do not matter.
    ///
    /// A name of over 255 bytes, or with a NUL in it, is [`Error::ARGUMENT`].
    pub fn find(&self, name: &str) -> Result<&'static Panel, Error> {
        if name.len() >= NAME_CAPACITY || name.contains('\0') {
            return Err(Error::ARGUMENT);
        }
        let mut terminated = [0; NAME_CAPACITY];
        terminated[..name.len()].copy_from_slice(name.as_bytes());
        found(|panel| unsafe { sys::panelspec_find(self, terminated.as_ptr(), panel) })
    }

    /// The panels, in order of name.
    pub fn panels(&self) -> Result<impl Iterator<Item = &'static Panel> + '_, Error> {
        each(|index| found(|panel| unsafe { sys::panelspec_panel_at(self, index, panel) }))
    }

    /// Fills `panels` with those that accept a mode with no error, and tells how many there are.
    ///
    /// An empty slice only counts them; one that is too short is [`Error::NO_SPACE`].
    pub fn find_by_mode(
        &self,
        mode: &Mode,
        panels: &mut [Option<&'static Panel>],
    ) -> Result<usize, Error> {
        panels.fill(None);
        // An optional reference is laid out as a pointer.
        let (array, capacity) = array(panels);
        output(|count| unsafe {
            sys::panelspec_find_by_mode(self, mode, array.cast(), capacity, count)
        })
    }
}

impl Panel {
    /// Its name, which is empty if its table's format is unknown.
    pub fn name(&self) -> &'static str {
        unsafe { text(sys::panelspec_panel_name(self)) }.unwrap_or_default()
    }
}

impl PartialEq for Panel {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self, other)
    }
}

impl Eq for Panel {}

impl fmt::Debug for Panel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Panel").field(&self.name()).finish()
    }
}

impl fmt::Debug for PanelSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.panels().into_iter().flatten()).finish()
    }
}
