// SPDX-License-Identifier: MIT
//! A program for release 1.0, in the ways that an addition breaks most easily: it names every
//! field, type and variant. It is never edited.

use panelspec::*;

fn xce() -> &'static Panel {
    builtin::g104xce_lm1()
}

fn board() -> Board {
    let ramp_us = [Range { min: 0, max: 0 }; 4];
    let (flags, lacking_lines) = (BoardFlag::NONE, Mask::from([]));
    Board { flags, lacking_lines, tick_us: 0, margin_us: 0, ramp_us, reserved: [0; 4] }
}

#[test]
fn modes() -> Result<(), Error> {
    let any = Range { min: 0, max: 0 };
    let options = FitOptions {
        refresh_millihz: 0,
        flags: ModeFlag::NONE,
        halign: 0,
        divider: any,
        hfront_porch: any,
        hsync_len: any,
        hback_porch: any,
        vfront_porch: any,
        vsync_len: any,
        vback_porch: any,
        reserved: [0; 7],
    };
    let xga = Mode {
        clock_hz: 65_000_000,
        hactive: 1024,
        hfront_porch: 24,
        hsync_len: 136,
        hback_porch: 160,
        vactive: 768,
        vfront_porch: 3,
        vsync_len: 6,
        vback_porch: 29,
        flags: ModeFlag::NONE,
        reserved: [0; 2],
    };
    assert_eq!(xce().mode_fit(&options, &[65_000_000], &mut [])?, xga);
    assert_eq!(xce().mode_typical(Default::default())?, xga);
    Ok(())
}

#[test]
fn schedules() -> Result<(), PowerError> {
    let (schedule, steps): (Schedule, List<Step, 16>) = xce().power_schedule(&Default::default())?;
    let [vcc_rise, _, _, _] = schedule.ramp_us;
    assert_eq!((vcc_rise.max, steps.len()), (10_000, 10));
    Ok(())
}

struct Bench(u32, Vec<Event>);

impl Hardware for Bench {
    fn switch(&mut self, line: Line, on: bool) -> bool {
        self.1.push(Event { at_us: self.0, line, on, reserved: [0; 2] });
        true
    }

    fn now_us(&mut self) -> u32 {
        self.0
    }
}

#[test]
fn sequencing() -> Result<(), Error> {
    fn is_plain<T: Send + Sync + Unpin + 'static>(_: &T) {}

    let mut bench = Bench(0, Vec::new());
    let mut sequencer = Sequencer::new(xce(), &board(), Start::COLD)?;
    is_plain(&sequencer);
    loop {
        match sequencer.step::<Bench>(Target::ON, &mut bench)? {
            Progress::Done => break,
            Progress::Pending { wait_us } => bench.0 += wait_us,
        }
    }
    let Event { at_us, line, on, reserved: [_, _] } = bench.1[4];
    assert_eq!((at_us, line, on), (530_000, Line::BACKLIGHT_PWM, true));

    let (flags, none) = (TraceFlag::NONE, Mask::default());
    let options = TraceOptions {
        flags,
        initially_on: none,
        unwatched_lines: none,
        tail_us: 0,
        reserved: [0; 4],
    };
    assert!(xce().trace_check(&Default::default(), &options, &bench.1, &mut [])?.ok);
    assert!(xce().trace_check(&board(), &options, &[], &mut [])?.ok);
    Ok(())
}
