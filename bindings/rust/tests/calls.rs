// SPDX-License-Identifier: MIT
//! Each call, with expected values from the datasheets.

use panelspec::builtin::{g104sn03_v0 as sn03, g104xce_lm1 as xce, g104xce_lm1_limits};
use panelspec::*;

fn xga() -> Mode {
    let (hactive, hfront_porch, hsync_len, hback_porch) = (1024, 24, 136, 160);
    let (vactive, vfront_porch, vsync_len, vback_porch) = (768, 3, 6, 29);
    let h = Mode { hactive, hfront_porch, hsync_len, hback_porch, ..Default::default() };
    Mode { clock_hz: 65_000_000, vactive, vfront_porch, vsync_len, vback_porch, ..h }
}

#[test]
fn lookup() {
    assert_eq!(find("innolux,g104xce-lm1"), Ok(xce()));
    assert_eq!(find("G104XCE"), Err(Error::NOT_FOUND));
    assert_eq!(find("G104XCE-LM1\0x"), Err(Error::ARGUMENT));
    assert_eq!(find(&"x".repeat(256)), Err(Error::ARGUMENT));
    assert!(builtin().panels().unwrap().any(|panel| panel.name() == "G104SN03 V0"));
    assert_eq!(Error::NOT_STATED.to_string(), "not stated");

    let mut panels = vec![None; builtin().find_by_mode(&xga(), &mut []).unwrap()];
    assert_eq!(builtin().find_by_mode(&xga(), &mut panels), Ok(panels.len()));
    assert!(panels.contains(&Some(xce())) && !panels.contains(&Some(sn03())));
    assert_eq!(builtin().find_by_mode(&xga(), &mut [None]), Err(Error::NO_SPACE));
}

#[test]
fn facts() -> Result<(), Error> {
    let vcc = xce().fact(Key::ABSOLUTE_VCC)?;
    assert_eq!(
        (vcc.min, vcc.typ, vcc.max, vcc.basis),
        (Some(-300), None, Some(4000), Basis::STATED)
    );
    assert_eq!(xce().fact(Key::LAMP_CURRENT), Err(Error::NOT_STATED));
    assert_eq!((Key::CLOCK.name(), Key::CLOCK.unit()?), (Some("timing.clock"), Unit::HZ));
    assert!(Key::all().any(|key| key == Key::WHITE_Y));
    assert_eq!(xce().text(Item::FACT, Key::CLOCK.raw().into(), Text::SECTION)?, "6.1");

    let pin = xce().pins()?.nth(10).unwrap();
    assert_eq!((pin.number, pin.function), (11, PinFunction::SELECT));
    assert_eq!(g104xce_lm1_limits().pins().err(), Some(Error::NOT_LINKED));
    assert_eq!(xce().select_level(6)?, Level::HIGH);
    assert_eq!(xce().reverse_level(Scan::NORMAL)?, Level::LOW);

    let t5 = xce().intervals()?.find(|it| it.to_line == Line::BACKLIGHT_SUPPLY).unwrap();
    assert_eq!((t5.min_us, t5.max_us, t5.breach), (Some(450_000), None, Breach::AT_LIGHT));
    let bands: Vec<_> = xce().duty_bands()?.map(|band| (band.min_ppm, band.nonlinear)).collect();
    assert_eq!(bands, [(Some(50_000), false), (Some(200_000), true)]);
    Ok(())
}

#[test]
fn modes() -> Result<(), Error> {
    let mut buffer = [Finding::default(); 32];
    assert_eq!(xce().mode_typical(ModeFlag::NONE)?, xga());
    assert_eq!(xce().mode_typical(ModeFlag::HV), Err(Error::NO_HV_MODE));
    assert_eq!(xga().refresh_millihz(), 60_003);

    let fast = Mode { clock_hz: 80_000_000, ..xga() };
    assert!(!xce().mode_check(&fast, &mut [])?.ok);
    assert_eq!(xce().mode_check(&fast, &mut buffer[..1]), Err(Error::NO_SPACE));
    let found = xce().mode_check(&fast, &mut buffer)?.findings[0];
    assert_eq!((found.key, found.rule, found.limit), (Key::CLOCK, Rule::OVER_MAX, 73_600_000));

    let wrong =
        Mode { flags: ModeFlag::HV | ModeFlag::HSYNC_HIGH, ..sn03().mode_typical(ModeFlag::HV)? };
    let wanted = ModeFlag::HSYNC_LOW | ModeFlag::VSYNC_LOW | ModeFlag::DE_HIGH;
    assert_eq!(sn03().mode_polarities(ModeFlag::HV)?, wanted);
    let found = sn03().mode_check(&wrong, &mut buffer)?.findings;
    assert!(found.iter().any(|it| (it.key, it.rule) == (Key::HV_HSYNC_ACTIVE, Rule::POLARITY)));

    let options = FitOptions { divider: Range { min: 10, max: 10 }, ..Default::default() };
    assert_eq!(xce().mode_fit(&options, &[594_000_000], &mut [])?.clock_hz, 59_400_000);
    let failure = xce().mode_fit(&options, &[400_000_000], &mut buffer).unwrap_err();
    assert_eq!((failure.error, failure.findings[0].limit), (Error::NO_SOLUTION, 57_700_000));
    assert_eq!(xce().mode_fit(&options, &[], &mut []).unwrap_err().error, Error::ARGUMENT);
    Ok(())
}

#[test]
fn sentences() -> Result<(), Error> {
    let mut buffer = [Finding::default(); 32];
    let panel = builtin_limits().find("G104XCE-LM1")?;
    assert_eq!(panel, g104xce_lm1_limits());
    let slow = panel.mode_check(&Mode { clock_hz: 25_000_000, ..xga() }, &mut buffer)?;
    let sentence = panel.finding_text(&slow.findings[0])?;
    assert_eq!(sentence.to_string(), "pixel clock 25 MHz is under the minimum of 57.7 MHz");
    assert_eq!(panel.finding_text(&Finding::default()).err(), Some(Error::ARGUMENT));
    Ok(())
}

#[test]
fn modelines() -> Result<(), Error> {
    let line = xga().to_modeline()?;
    assert_eq!((line.hsync_start, line.hsync_end, line.htotal), (1048, 1184, 1344));
    assert_eq!((line.vsync_start, line.vsync_end, line.vtotal), (771, 777, 806));
    assert_eq!(Mode::from_modeline(&line)?, xga());
    assert_eq!(Mode::from_modeline(&Modeline { htotal: 1023, ..line }), Err(Error::ARGUMENT));
    let flags = [0xa, 0x15, 0x20, 0x1000].map(|drm| format!("{:?}", ModeFlag::from_drm(drm)));
    let positive = "{INTERLACED, HSYNC_HIGH, VSYNC_HIGH}";
    assert_eq!(flags, ["{HSYNC_LOW, VSYNC_LOW}", positive, "{DOUBLED}", "{DOUBLED}"]);
    Ok(())
}

#[test]
fn either_board_is_accepted() -> Result<(), Error> {
    fn signal_at_us(board: &AnyBoard<impl BoardKind>) -> Result<u32, Error> {
        Sequencer::new(xce(), board, Start::COLD)?;
        assert!(xce().trace_check(board, &Default::default(), &[], &mut [])?.ok);
        Ok(xce().power_schedule(board)?.1[1].at_us)
    }

    let mut wide = WideBoard::default();
    wide[Ramp::VCC_RISE].max = 2000;
    wide.margin_us = 1;
    assert_eq!((signal_at_us(&Board::default())?, signal_at_us(&wide)?), (10_000, 2001));
    Ok(())
}

#[test]
fn named_masks_and_on_values() {
    let mut lines = LineMask::BACKLIGHT_SUPPLY | LineMask::BACKLIGHT_ENABLE;
    lines |= [Line::FURTHER].into();
    assert_eq!(lines, [Line::BACKLIGHT_SUPPLY, Line::BACKLIGHT_ENABLE, Line::FURTHER].into());
    assert_eq!([Switched::OFF, Switched::ON], [false, true]);
}

#[test]
fn schedules() -> Result<(), Error> {
    let (schedule, steps) = xce().power_schedule(&Board::default())?;
    let times: Vec<_> = steps.into_iter().map(|step| step.at_us / 1000).collect();
    assert_eq!(times, [0, 10, 460, 520, 530, 0, 10, 20, 220, 220]);
    assert_eq!(schedule.ready_us, 820_000);
    assert_eq!(format!("{:?}", schedule.unstated_ramps), "{BACKLIGHT_FALL}");

    let mut board = Board { lacking_lines: [Line::BACKLIGHT_SUPPLY].into(), ..Default::default() };
    board.ramp_us[Ramp::VCC_RISE] = Range { min: 1000, max: 2000 };
    let steps = xce().power_schedule(&board)?.1;
    assert_eq!((steps[2].line, steps[2].at_us), (Line::BACKLIGHT_ENABLE, 462_000));

    let failure = xce().power_schedule(&Board { tick_us: 100_000, ..board }).unwrap_err();
    assert_eq!(xce().interval_name(failure.interval.unwrap()), Some("T2"));
    assert!(Mask::from([Line::from_raw(32)]).is_empty());
    Ok(())
}

#[derive(Default)]
struct Bench {
    now_us: u32,
    events: Vec<Event>,
    broken: Option<Line>,
    /// How long VCC's regulator takes to return.
    regulator_us: u32,
}

impl Hardware for Bench {
    fn switch(&mut self, line: Line, on: bool) -> bool {
        self.events.push(Event { at_us: self.now_us, line, on, ..Default::default() });
        self.now_us += if line == Line::VCC { self.regulator_us } else { 0 };
        !on || self.broken != Some(line)
    }

    fn switched_at_us(&mut self, line: Line, _on: bool) -> Option<u32> {
        (line == Line::VCC).then(|| self.now_us - self.regulator_us)
    }

    fn now_us(&mut self) -> u32 {
        self.now_us
    }

    fn sleep_us(&mut self, delay_us: u32) {
        self.now_us += delay_us;
    }
}

#[test]
fn sequencing() -> Result<(), Error> {
    let (mut bench, board) = (Bench::default(), Board::default());
    let mut sequencer = Sequencer::new(xce(), &board, Start::COLD)?;
    assert_eq!(sequencer.step(Target::ON, &mut bench)?, Progress::Pending { wait_us: 10_000 });
    assert!(sequencer.lines_on().contains(Line::VCC));

    let mut moved = Box::new(sequencer);
    moved.run(Target::ON, &mut bench)?;
    assert_eq!((bench.now_us, moved.step(Target::ON, &mut bench)?), (530_000, Progress::Done));
    moved.run(Target::OFF, &mut bench)?;

    bench.broken = Some(Line::BACKLIGHT_ENABLE);
    let failure = moved.run(Target::ON, &mut bench).unwrap_err();
    assert_eq!((failure.error, failure.line), (Error::CALLBACK, bench.broken));
    assert!(moved.lines_on().is_empty());

    let options = TraceOptions::default();
    assert!(xce().trace_check(&board, &options, &bench.events, &mut [])?.ok);
    bench.events[1].at_us = 1;
    let mut buffer = [Finding::default(); 4];
    let early = xce().trace_check(&board, &options, &bench.events[..2], &mut buffer)?.findings[0];
    assert_eq!((early.to_line, early.value, early.limit), (Line::SIGNAL, 1, 10_000));
    Ok(())
}

#[test]
fn stages() -> Result<(), Error> {
    let mut bench = Bench { regulator_us: 8000, ..Default::default() };
    let board = Board { flags: BoardFlag::EXTERNAL_SIGNAL, ..Default::default() };
    let mut sequencer = Sequencer::new(xce(), &board, Start::COLD)?;
    sequencer.run(Target::PREPARED, &mut bench)?;
    assert_eq!(bench.now_us, 10_000);

    bench.now_us = 100_000;
    sequencer.edge(Line::SIGNAL, true, 15_000)?;
    sequencer.run(Target::ON, &mut bench)?;
    assert_eq!(bench.now_us, 535_000);
    sequencer.run(Target::DARK, &mut bench)?;
    assert_eq!(bench.now_us, 755_000);

    assert_eq!(sequencer.run(Target::OFF, &mut bench).unwrap_err().error, Error::SIGNAL);
    assert!(sequencer.lines_on().contains(Line::VCC));
    sequencer.edge(Line::SIGNAL, false, bench.now_us)?;
    sequencer.run(Target::OFF, &mut bench)?;
    assert!(sequencer.lines_on().is_empty());
    assert_eq!(sequencer.edge(Line::SIGNAL, true, bench.now_us), Err(Error::SIGNAL));
    Ok(())
}

#[test]
fn plans() -> Result<(), Error> {
    let (plan, mut bench) = (builtin::g104xce_lm1_plan().unwrap(), Bench::default());
    let mut sequencer =
        Sequencer::load(plan, BoardFlag::NONE, [Line::BACKLIGHT_PWM].into(), Start::COLD)?;
    sequencer.run(Target::ON, &mut bench)?;
    let times: Vec<_> = bench.events.iter().map(|event| event.at_us / 1000).collect();
    assert_eq!(times, [0, 10, 460, 520]);

    let assumed = builtin::g104sn03_v0_plan().unwrap();
    let refused = Sequencer::load(assumed, BoardFlag::NONE, Mask::default(), Start::COLD);
    assert_eq!(refused.err(), Some(Error::ASSUMED));
    Ok(())
}

#[test]
fn measured_ramps() -> Result<(), Error> {
    let (board, options) = (Board::default(), TraceOptions::default());
    let mut buffer = [Finding::default(); 4];
    let mut edges = [
        Event { line: Line::VCC, on: true, ..Default::default() }.into(),
        TimedEdge::new(2000, Line::VCC, Edge::SETTLED),
        TimedEdge::new(3000, Line::SIGNAL, Edge::ON),
    ];
    assert!(xce().trace_check_edges(&board, &options, &edges, &mut [])?.ok);
    edges[1] = TimedEdge::new(100, Line::VCC, Edge::SETTLED);
    let fast = xce().trace_check_edges(&board, &options, &edges, &mut buffer)?.findings[0];
    assert_eq!((xce().interval_name(fast.interval.into()), fast.limit), (Some("T1"), 500));
    Ok(())
}

#[test]
fn backlight() -> Result<(), Error> {
    let pwm = xce().pwm_clamp(100_000, 3000)?;
    assert_eq!((pwm.period, pwm.duty), (100_000, 20_000));
    assert_eq!(format!("{:?}", pwm.flags), "{RAISED, NONLINEAR}");
    assert!(pwm.flags.intersects(ClampFlag::CHANGED));
    assert_eq!(xce().pwm_clamp_ticks(1_000_000, 100, 3)?.duty, 20);
    assert_eq!(xce().pwm_brightness(NANOSECOND_HZ, 5_000_000, Curve::LINEAR, 2, 3)?, 2_625_000);
    assert_eq!(sn03().lamp_clamp(1000)?.current_ua, 3000);
    assert_eq!(sn03().lamp_brightness(Curve::LINEAR, 2, 3)?, 4250);
    Ok(())
}

#[test]
fn colour() -> Result<(), Error> {
    let red = xce().color_named(6, Hue::RED, SHADE_MAX)?;
    assert_eq!((red, xce().color_encode(6, 0xff0000)?), (63 << 12, 63 << 12));
    assert_eq!(xce().color_decode(6, red)?, 0xff0000);
    let words = xce().lanes_encode(xce().color_mapping(6)?, red, Control::DE)?;
    assert_eq!(*words, [0x3f, 0, 0x40]);
    assert_eq!(lanes_decode(Mapping::JEIDA_18, &words)?, (red, Control::DE));

    let (mut codes, format) = ([0; 2], PixelFormat::RGB888);
    xce().row_encode(6, format, &[0, 0, 255, 255, 0, 0], &mut codes)?;
    assert_eq!(codes, [red, 63]);
    xce().row_dither(1, 2, PixelFormat::RGB565, &[255; 4], &mut codes)?;
    assert_eq!(codes, [0x3ffff; 2]);
    assert_eq!(xce().row_encode(6, format, &[0; 4], &mut codes), Err(Error::ARGUMENT));
    assert_eq!(xce().row_encode(6, format, &[0; 9], &mut codes), Err(Error::NO_SPACE));
    Ok(())
}
