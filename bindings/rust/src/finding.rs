// SPDX-License-Identifier: MIT
//! Findings as sentences.

use crate::call::check;
use crate::{sys, Error, Finding, Panel};
use core::{fmt, ops, str};

/// A finding in one line of English. Print it, or use it as a `str`.
#[derive(Clone, Copy)]
pub struct Sentence {
    bytes: [u8; 256],
    length: usize,
}

impl ops::Deref for Sentence {
    type Target = str;

    fn deref(&self) -> &str {
        str::from_utf8(&self.bytes[..self.length]).unwrap_or_default()
    }
}

impl fmt::Display for Sentence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&**self, f)
    }
}

impl fmt::Debug for Sentence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&**self, f)
    }
}

impl Panel {
    /// Describes one of this panel's findings, such as "pixel clock 25 MHz is under the minimum of
    /// 57.7 MHz". The wording may change in a later release.
    ///
    /// It is [`Error::NO_SPACE`] only if an interval's name is longer than 96 bytes.
    pub fn finding_text(&self, finding: &Finding) -> Result<Sentence, Error> {
        let (mut bytes, mut length) = ([0; 256], 0);
        check(unsafe {
            sys::panelspec_finding_text(self, finding, bytes.as_mut_ptr(), bytes.len(), &mut length)
        })?;
        // A binary table's names may hold any bytes.
        while let Err(invalid) = str::from_utf8(&bytes[..length]) {
            bytes[invalid.valid_up_to()] = b'?';
        }
        Ok(Sentence { bytes, length })
    }
}
