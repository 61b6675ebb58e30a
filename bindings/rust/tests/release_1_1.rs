// SPDX-License-Identifier: MIT
//! A program for release 1.1, which leaves many types to inference. It is never edited.

use panelspec::*;

fn name(panel: &Panel) -> &'static str {
    panel.name()
}

#[test]
fn boards() -> Result<(), Error> {
    let panel = builtin::g104xce_lm1();
    let (board, rise) = (Board { tick_us: 1000, ..Default::default() }, Ramp::VCC_RISE);
    let mut wide = WideBoard::from(board);
    wide[rise].max = 2000;
    assert_eq!(name(panel), "G104XCE-LM1");

    let (_, steps): (Schedule, List<Step, 24>) = panel.power_schedule_wide(&wide)?;
    assert_eq!(steps[1].at_us, 2000);
    assert_eq!(panel.power_schedule_wide(&board.into())?.1.len(), 10);
    assert_eq!(panel.power_schedule(&Default::default())?.1[1].at_us, 10_000);
    assert_eq!(panel.power_schedule(&Box::new(board))?.1.into_iter().count(), 10);

    assert_eq!(panel.power_ramp(&wide, rise)?.max, 2000);
    assert_eq!(panel.power_ramp(&Default::default(), rise)?.max, 10_000);
    #[allow(clippy::useless_conversion)]
    let converted = panel.power_ramp(&board.into(), rise)?;
    assert_eq!(converted.max, 10_000);

    let new: fn(&Panel, &Board, Start) -> Result<Sequencer, PowerError> = Sequencer::new;
    new(panel, &board, Start::COLD)?;
    Sequencer::new(panel, &Default::default(), Start::COLD)?;
    Sequencer::new_wide(panel, &Default::default(), Start::COLD)?;
    assert!(panel.trace_check_wide(&Default::default(), &Default::default(), &[], &mut [])?.ok);
    Ok(())
}
