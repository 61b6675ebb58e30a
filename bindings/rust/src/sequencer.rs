// SPDX-License-Identifier: MIT
//! Run the power sequence through the board's own code.

use crate::call::{check, output};
use crate::power::check_power;
use crate::{sys, Error, Line, Mask, Panel, PowerError, RawSequencer, Start, Target};
use crate::{AnyBoard, BoardFlag, BoardKind, WideBoard, OK, PENDING};
use core::ffi::c_void;
use core::marker::PhantomData;

/// A board's lines and its clock.
///
/// A panic cannot unwind through C, so a panic in one of these methods aborts the program and
/// leaves the lines as they are. To have the panel powered down, return `false` from `switch`.
pub trait Hardware {
    /// Switches a line, and returns whether that worked. Switching off a line that is already off
    /// must succeed.
    #[must_use]
    fn switch(&mut self, line: Line, on: bool) -> bool;

    /// The real time of the edge that [`Hardware::switch`] has just made. Implement this if
    /// `switch` returns later than the edge, as with a regulator that waits for its own ramp.
    fn switched_at_us(&mut self, _line: Line, _on: bool) -> Option<u32> {
        None
    }

    /// Microseconds since any moment. They may wrap.
    fn now_us(&mut self) -> u32;

    /// Sleeps, for [`Sequencer::run`]. Waking early does no harm, so by default it spins.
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

/// A power sequence that the generator has solved, such as [`crate::builtin::g104xce_lm1_plan`].
#[repr(C)]
pub struct Plan {
    _opaque: [u8; 0],
}

/// Switches a panel's lines in the order, and at the times, that its datasheet requires.
#[derive(Debug)]
pub struct Sequencer(RawSequencer);

/// A second panic, while unwinding, is the only abort that `core` has.
struct AbortOnUnwind;

impl Drop for AbortOnUnwind {
    fn drop(&mut self) {
        panic!("a panic cannot unwind through the sequencer");
    }
}

/// What the callbacks are given. While C runs, the state is reached through this one pointer.
struct Context<'a, H> {
    state: *mut RawSequencer,
    hardware: &'a mut H,
}

/// # Safety
///
/// `context` must come from a `&mut Context<H>` that nothing else is using.
unsafe fn with<H, T>(context: *mut c_void, action: impl FnOnce(&mut Context<H>) -> T) -> T {
    let guard = AbortOnUnwind;
    // SAFETY: the caller guarantees it.
    let result = action(unsafe { &mut *context.cast() });
    core::mem::forget(guard);
    result
}

unsafe extern "C" fn switch<H: Hardware>(context: *mut c_void, number: u32, level: u32) -> i32 {
    let (line, on) = (Line(number as u8), level != 0);
    let action = |it: &mut Context<H>| {
        if !it.hardware.switch(line, on) {
            return 1;
        }
        it.hardware.switched_at_us(line, on).map_or(OK, |at_us| unsafe {
            sys::panelspec_sequencer_edge(it.state, number, level, at_us)
        })
    };
    unsafe { with(context, action) }
}

unsafe extern "C" fn clock<H: Hardware>(context: *mut c_void) -> u32 {
    unsafe { with(context, |it: &mut Context<H>| it.hardware.now_us()) }
}

unsafe extern "C" fn sleep<H: Hardware>(context: *mut c_void, delay_us: u32) {
    unsafe { with(context, |it: &mut Context<H>| it.hardware.sleep_us(delay_us)) }
}

impl Sequencer {
    /// Prepares a sequencer, without switching any line.
    pub fn new<Kind: BoardKind>(
        panel: &Panel,
        board: &AnyBoard<Kind>,
        start: Start,
    ) -> Result<Self, PowerError> {
        let (mut new, board) = (Self(RawSequencer::default()), board.to_c());
        let status =
            unsafe { sys::panelspec_sequencer_init(&mut new.0, panel, board.as_ptr(), start.0) };
        new.check(status).map(|()| new)
    }

    #[doc(hidden)] // Kept for programs written for 1.1.
    pub fn new_wide(panel: &Panel, board: &WideBoard, start: Start) -> Result<Self, PowerError> {
        Self::new(panel, board, start)
    }

    /// Prepares one from a plan, so that the firmware need not link the planner.
    ///
    /// It is for a board with no tick or margin, and any ramp that the datasheet allows.
    pub fn load(
        plan: &Plan,
        flags: BoardFlag,
        lacking_lines: Mask<Line>,
        start: Start,
    ) -> Result<Self, Error> {
        output(|state| unsafe {
            sys::panelspec_sequencer_load(state, plan, flags.0, lacking_lines.0, start.0)
        })
        .map(Self)
    }

    /// The lines that may be on, counting those that the board cannot switch.
    pub fn lines_on(&self) -> Mask<Line> {
        Mask(self.0.lines_on, PhantomData)
    }

    /// Makes every step that is due, without blocking. The target may change between calls.
    ///
    /// After a failed switch or a missed maximum, the panel is powered down, and the error is
    /// returned once that is done.
    pub fn step<H: Hardware>(
        &mut self,
        target: Target,
        hardware: &mut H,
    ) -> Result<Progress, PowerError> {
        let mut wait_us = 0;
        let status = self.call(hardware, |state, context| unsafe {
            sys::panelspec_sequencer_step(
                state,
                target.0,
                switch::<H>,
                clock::<H>,
                context,
                &mut wait_us,
            )
        })?;
        Ok(match status {
            PENDING => Progress::Pending { wait_us },
            _ => Progress::Done,
        })
    }

    /// Steps and sleeps until the target is reached.
    pub fn run<H: Hardware>(&mut self, target: Target, hardware: &mut H) -> Result<(), PowerError> {
        self.call(hardware, |state, context| unsafe {
            sys::panelspec_sequencer_run(
                state,
                target.0,
                switch::<H>,
                clock::<H>,
                sleep::<H>,
                context,
            )
        })?;
        Ok(())
    }

    /// Reports when an external signal really started or stopped, by the hardware's clock.
    ///
    /// [`Error::SIGNAL`] means that it did so at the wrong point in the sequence.
    pub fn edge(&mut self, line: Line, on: bool, at_us: u32) -> Result<(), Error> {
        check(unsafe {
            sys::panelspec_sequencer_edge(&mut self.0, line.0.into(), on.into(), at_us)
        })
    }

    fn call<H>(
        &mut self,
        hardware: &mut H,
        call: impl FnOnce(*mut RawSequencer, *mut c_void) -> i32,
    ) -> Result<i32, PowerError> {
        let mut context = Context { state: &mut self.0, hardware };
        let status = call(context.state, core::ptr::addr_of_mut!(context).cast());
        self.check(status).map(|()| status)
    }

    fn check(&self, status: i32) -> Result<(), PowerError> {
        check_power(status, self.0.broken_interval, self.0.failed_line)
    }
}
