// SPDX-License-Identifier: MIT
//! A made-up panel with twelve lines. Its spec has the schedule.
use panelspec::*;

extern "C" {
    fn frozen_panel_twelve_lines() -> &'static Panel;
}

fn panel() -> &'static Panel {
    unsafe { frozen_panel_twelve_lines() }
}

#[test]
fn names_and_kinds() -> Result<(), Error> {
    let names: Vec<_> = panel().lines()?.filter_map(|line| panel().line_name(line)).collect();
    assert_eq!((names.len(), &names[..4]), (12, &["vcc", "reset", "stby", "avdd"][..]));
    assert_eq!(panel().line("reset")?, Line::FURTHER);
    assert_eq!(panel().line_kind(Line::FURTHER)?, LineKind::RESET);
    assert_eq!(panel().line("standby"), Err(Error::NOT_FOUND));
    assert_eq!(panel().line_ramp(panel().line("disp")?, true), Err(Error::NOT_FOUND));

    let t12 = (0..28).find(|&index| panel().interval_name(index) == Some("T12")).unwrap();
    assert_eq!(panel().interval_frames(t12)?, Range { min: 2, max: 0 });
    Ok(())
}

#[test]
fn bare_leds_and_straps() -> Result<(), Error> {
    let clamped = panel().led_clamp(60_000)?;
    assert_eq!((clamped.current_ua, clamped.flags), (50_000, ClampFlag::LOWERED));
    assert_eq!(panel().led_brightness(Curve::LINEAR, 1, 9)?, 10_000);
    let levels = [0, 1, 2, 3].map(|index| panel().strap_level(index, 8, Scan::REVERSED));
    assert_eq!(levels, [Level::LOW, Level::HIGH, Level::HIGH, Level::NONE].map(Ok));
    Ok(())
}

struct Clock(u32);

impl Hardware for Clock {
    fn switch(&mut self, _: Line, _: bool) -> bool {
        true
    }

    fn now_us(&mut self) -> u32 {
        self.0
    }

    fn sleep_us(&mut self, delay_us: u32) {
        self.0 += delay_us;
    }
}

#[test]
fn a_wide_board() -> Result<(), Error> {
    assert_eq!(panel().power_schedule(&Board::default()).unwrap_err().error, Error::NO_SPACE);
    let mut board = WideBoard::default();
    let (schedule, steps) = panel().power_schedule(&board)?;
    assert_eq!((steps.len(), steps[11].at_us, schedule.ready_us), (24, 220_000, 644_000));

    // Each of the two rises is 3 ms under its datasheet's maximum.
    let rise = panel().line_ramp(panel().line("avdd")?, true)?;
    board[rise].max = 2000;
    board[Ramp::VCC_RISE].max = 7000;
    assert_eq!(panel().power_ramp(&board, rise)?, Range { min: 1000, max: 2000 });
    let (mut sequencer, mut clock) = (Sequencer::new(panel(), &board, Start::COLD)?, Clock(0));
    sequencer.run(Target::ON, &mut clock)?;
    assert_eq!((clock.0, sequencer.lines_on().iter().count()), (214_000, 12));
    Ok(())
}

#[test]
fn the_wide_flag_on_a_narrow_board_reads_nothing_past_it() -> Result<(), Error> {
    let mut boards = [Board { ramp_us: [Range { min: 9, max: 1 }; 4], ..Default::default() }; 4];
    boards[0] = Board { flags: BoardFlag::WIDE, ..Default::default() };
    let mut sequencer = Sequencer::new(panel(), &boards[0], Start::COLD)?;
    let mut clock = Clock(0);
    sequencer.run(Target::ON, &mut clock)?;
    assert_eq!(clock.0, 220_000);
    Ok(())
}
