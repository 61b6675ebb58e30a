// SPDX-License-Identifier: MIT
//! What the datasheet says, and where.

use crate::call::{check, each, output, text};
use crate::{sys, DutyBand, Error, Fact, Interval, Item, Key, Level, Panel, Pin, Range, Scan};
use crate::{Text, Unit};

impl Key {
    /// Every key, in the order of a spec.
    pub fn all() -> impl Iterator<Item = Key> {
        (0..)
            .map_while(|index| output(|key| unsafe { sys::panelspec_key_at(index, key) }).ok())
            .map(|key| Key(key as u16))
    }

    /// Its place in a spec, such as "timing.clock".
    pub fn name(self) -> Option<&'static str> {
        unsafe { text(sys::panelspec_key_name(self.0.into())) }
    }

    /// The unit of its values.
    pub fn unit(self) -> Result<Unit, Error> {
        output(|unit| unsafe { sys::panelspec_key_unit(self.0.into(), unit) }).map(Unit)
    }
}

impl Panel {
    /// One row of the datasheet, in the unit that [`Key::unit`] gives.
    pub fn fact(&self, key: Key) -> Result<Fact, Error> {
        output(|fact| unsafe { sys::panelspec_get_fact(self, key.0.into(), fact) })
            .map(Fact::from_c)
    }

    /// An item's text, section or note. For a fact, the index is `key.raw().into()`.
    pub fn text(&self, item: Item, index: usize, which: Text) -> Result<&'static str, Error> {
        let mut start = core::ptr::null();
        check(unsafe { sys::panelspec_get_text(self, item.0, index, which.0, &mut start) })?;
        unsafe { text(start) }.ok_or(Error::FORMAT)
    }

    /// The pins, by connector and then by number.
    pub fn pins(&self) -> Result<impl Iterator<Item = Pin> + '_, Error> {
        each(|index| output(|pin| unsafe { sys::panelspec_get_pin(self, index, pin) }))
    }

    /// The power sequence's intervals, in the order in which they end.
    pub fn intervals(&self) -> Result<impl Iterator<Item = Interval> + '_, Error> {
        each(|index| {
            output(|interval| unsafe { sys::panelspec_get_interval(self, index, interval) })
                .map(Interval::from_c)
        })
    }

    /// The datasheet's name for an interval, such as "T2", even on a limits-only panel.
    pub fn interval_name(&self, index: usize) -> Option<&'static str> {
        unsafe { text(sys::panelspec_interval_name(self, index)) }
    }

    /// An interval's limits in frames. A limit that is not given in frames is 0.
    pub fn interval_frames(&self, index: usize) -> Result<Range, Error> {
        output(|frames| unsafe { sys::panelspec_interval_frames(self, index, frames) })
    }

    /// The duty limits, by PWM frequency.
    pub fn duty_bands(&self) -> Result<impl Iterator<Item = DutyBand> + '_, Error> {
        each(|index| {
            output(|band| unsafe { sys::panelspec_get_duty_band(self, index, band) })
                .map(DutyBand::from_c)
        })
    }

    /// The level of the select pin that gives 6 or 8 bits per colour.
    pub fn select_level(&self, bits: u32) -> Result<Level, Error> {
        output(|level| unsafe { sys::panelspec_select_level(self, bits, level) }).map(Level)
    }

    /// The level of the reverse pin that gives a scan direction.
    pub fn reverse_level(&self, scan: Scan) -> Result<Level, Error> {
        output(|level| unsafe { sys::panelspec_reverse_level(self, scan.0, level) }).map(Level)
    }

    /// The level of one of [`Panel::pins`] for a depth and a scan; [`Level::NONE`] if not a strap.
    pub fn strap_level(&self, index: usize, bits: u32, scan: Scan) -> Result<Level, Error> {
        output(|level| unsafe { sys::panelspec_strap_level(self, index, bits, scan.0, level) })
            .map(Level)
    }
}
