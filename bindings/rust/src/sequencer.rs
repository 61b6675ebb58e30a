// SPDX-License-Identifier: MIT
//! Run the power sequence through the board's own code.

use crate::power::check_power;
use crate::{sys, Board, Line, Mask, Panel, PowerError, RawSequencer, Start, Target, PENDING};
use core::ffi::c_void;
use core::marker::PhantomData;

/// A board's lines and its clock. A panic cannot unwind through C, so one in here aborts.
pub trait Hardware {
    /// Switches a line, and tells whether that worked. It must not wait for a ramp.
    #[must_use]
    fn switch(&mut self, line: Line, on: bool) -> bool;

    /// Microseconds since any moment. They may wrap.
    fn now_us(&mut self) -> u32;

    /// Passes the time in [`Sequencer::run`]. Waking early does no harm, so by default it spins.
    fn sleep_us(&mut self, _delay_us: u32) {
        core::hint::spin_loop();
    }
}

/// Where a [`Sequencer::step`] left off.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub enum Progress {
    /// The panel is at the target.
    Done,
    /// There is more to do.
    Pending {
        /// How long until the next call is due.
        wait_us: u32,
    },
}

/// Switches a panel's lines in the datasheet's order, at its times.
#[derive(Debug)]
pub struct Sequencer(RawSequencer);

/// A second panic, while unwinding, is the only abort that `core` has.
struct AbortOnUnwind;

impl Drop for AbortOnUnwind {
    fn drop(&mut self) {
        panic!("a panic cannot unwind through the sequencer");
    }
}

/// # Safety
///
/// `context` must come from a `&mut H` that nothing else is using.
unsafe fn with<H, T>(context: *mut c_void, action: impl FnOnce(&mut H) -> T) -> T {
    let guard = AbortOnUnwind;
    // SAFETY: the caller vouches for it.
    let result = action(unsafe { &mut *context.cast() });
    core::mem::forget(guard);
    result
}

unsafe extern "C" fn switch<H: Hardware>(context: *mut c_void, line: u32, on: u32) -> i32 {
    let worked = unsafe { with(context, |it: &mut H| it.switch(Line(line as u8), on != 0)) };
    i32::from(!worked)
}

unsafe extern "C" fn clock<H: Hardware>(context: *mut c_void) -> u32 {
    unsafe { with(context, H::now_us) }
}

unsafe extern "C" fn sleep<H: Hardware>(context: *mut c_void, delay_us: u32) {
    unsafe { with(context, |it: &mut H| it.sleep_us(delay_us)) }
}

impl Sequencer {
    /// Prepares a sequencer. No line is touched.
    pub fn new(panel: &Panel, board: &Board, start: Start) -> Result<Self, PowerError> {
        let mut new = Self(RawSequencer::default());
        let status = unsafe { sys::panelspec_sequencer_init(&mut new.0, panel, board, start.0) };
        new.check(status).map(|()| new)
    }

    /// The lines that may be on, counting those that the board cannot switch.
    pub fn lines_on(&self) -> Mask<Line> {
        Mask(self.0.lines_on, PhantomData)
    }

    /// Makes every step that is due, without blocking. The target may change between calls.
    ///
    /// A failed switch or a missed maximum takes the panel down, and is returned once it is down.
    pub fn step<H: Hardware>(
        &mut self,
        target: Target,
        hardware: &mut H,
    ) -> Result<Progress, PowerError> {
        let (state, context, mut wait_us) = (&mut self.0, (hardware as *mut H).cast(), 0);
        let status = unsafe {
            sys::panelspec_sequencer_step(
                state,
                target.0,
                switch::<H>,
                clock::<H>,
                context,
                &mut wait_us,
            )
        };
        self.check(status)?;
        Ok(match status {
            PENDING => Progress::Pending { wait_us },
            _ => Progress::Done,
        })
    }

    /// Steps and sleeps until the target is reached.
    pub fn run<H: Hardware>(&mut self, target: Target, hardware: &mut H) -> Result<(), PowerError> {
        let (state, context) = (&mut self.0, (hardware as *mut H).cast());
        let status = unsafe {
            sys::panelspec_sequencer_run(
                state,
                target.0,
                switch::<H>,
                clock::<H>,
                sleep::<H>,
                context,
            )
        };
        self.check(status)
    }

    fn check(&self, status: i32) -> Result<(), PowerError> {
        check_power(status, self.0.broken_interval, self.0.failed_line)
    }
}
