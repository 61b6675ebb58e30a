// SPDX-License-Identifier: MIT
//! Load a panel from a binary table, which `panelspec export PANEL --format table` writes.

use crate::call::check;
use crate::panel::found;
use crate::{sys, Error, Panel};
use core::ptr::null_mut;

impl Panel {
    /// Loads a binary table with no heap. The result behaves like a `_limits` panel.
    ///
    /// The panel lives in `memory`, which is `'static` because a panel's strings are. It needs
    /// [`Panel::load_size`] bytes, which is at most the table's size plus [`crate::LOAD_OVERHEAD`].
    /// Any bytes after the table's end are ignored.
    ///
    /// It fails with [`Error::FORMAT`] if this is not a table or its format is too new, with
    /// [`Error::CORRUPT`] if it is damaged, and with [`Error::NO_SPACE`].
    pub fn load(table: &[u8], memory: &'static mut [u8]) -> Result<&'static Panel, Error> {
        // SAFETY: nothing else can use `memory` again.
        unsafe { load_into(table, memory) }
    }

    /// The memory that [`Panel::load`] needs for this table. It also checks the header and the CRC.
    pub fn load_size(table: &[u8]) -> Result<usize, Error> {
        let (bytes, size, mut needed) = (table.as_ptr().cast(), table.len(), 0);
        match check(unsafe {
            sys::panelspec_panel_load(bytes, size, null_mut(), 0, &mut needed, null_mut())
        }) {
            Ok(()) | Err(Error::NO_SPACE) => Ok(needed),
            Err(error) => Err(error),
        }
    }
}

/// # Safety
///
/// After a success, `memory` must never be changed, moved or freed.
unsafe fn load_into(table: &[u8], memory: &mut [u8]) -> Result<&'static Panel, Error> {
    let (bytes, start) = (table.as_ptr().cast(), memory.as_mut_ptr().cast());
    found(|panel| unsafe {
        sys::panelspec_panel_load(bytes, table.len(), start, memory.len(), null_mut(), panel)
    })
}

#[cfg(feature = "std")]
mod hosted {
    use crate::{Error, Panel};
    use std::io::{self, Read};
    use std::sync::{Mutex, PoisonError};
    use std::{fs::File, path::Path};

    /// Only this much of a file is read, so that a large device does no harm.
    const MAX_TABLE_BYTES: u64 = 1 << 20;

    /// Each table that has been loaded, so that loading it again takes no more memory.
    static LOADED: Mutex<Vec<(Vec<u8>, &'static Panel)>> = Mutex::new(Vec::new());

    impl Panel {
        /// As [`Panel::load`], on the heap. The memory is never freed, but the same bytes always
        /// give the same panel. It needs the `std` feature.
        pub fn from_bytes(table: &[u8]) -> Result<&'static Panel, Error> {
            let mut loaded = LOADED.lock().unwrap_or_else(PoisonError::into_inner);
            if let Some((_, panel)) = loaded.iter().find(|(bytes, _)| bytes == table) {
                return Ok(panel);
            }
            let mut memory = vec![0; Panel::load_size(table)?];
            // SAFETY: after a success, the memory is leaked.
            let panel = unsafe { super::load_into(table, &mut memory) }?;
            core::mem::forget(memory);
            loaded.push((table.into(), panel));
            Ok(panel)
        }

        /// As [`Panel::from_bytes`], from a file. A bad table is [`io::ErrorKind::InvalidData`].
        pub fn from_file(path: impl AsRef<Path>) -> io::Result<&'static Panel> {
            let (path, mut table) = (path.as_ref(), Vec::new());
            let named =
                |kind, reason| io::Error::new(kind, format!("{}: {reason}", path.display()));
            File::open(path)
                .and_then(|file| file.take(MAX_TABLE_BYTES).read_to_end(&mut table))
                .map_err(|error| named(error.kind(), error.to_string()))?;
            Panel::from_bytes(&table).map_err(|error| {
                let reason = match error {
                    Error::FORMAT => "not a binary table that this release can read; make one \
                                      with `panelspec export PANEL --format table`"
                        .into(),
                    _ => error.to_string(),
                };
                named(io::ErrorKind::InvalidData, reason)
            })
        }
    }
}
