// SPDX-License-Identifier: MIT
//! Loads panel.bin, which the command exported from a user's own spec, in each way.
use panelspec::*;
use std::io::ErrorKind;

const TABLE: &[u8] = include_bytes!("../panel.bin");

fn memory(size: usize) -> &'static mut [u8] {
    &mut vec![0; size + 1].leak()[1..] // not aligned
}

#[test]
fn into_the_memory_that_it_is_given() -> Result<(), Error> {
    let size = Panel::load_size(TABLE)?;
    assert!(size <= TABLE.len() + LOAD_OVERHEAD);
    assert_eq!(Panel::load(TABLE, memory(size - 1)), Err(Error::NO_SPACE));
    let panel = Panel::load(&[TABLE, &[0xff; 9]].concat(), memory(size))?;
    assert_eq!(
        (panel.name(), panel.mode_typical(ModeFlag::NONE)?.clock_hz),
        ("ACME-1", 65_100_000)
    );
    assert_eq!(panel.power_schedule(&Board::default())?.1[2].at_us, 460_000);
    Ok(())
}

#[test]
fn onto_the_heap() -> Result<(), Box<dyn std::error::Error>> {
    let panel = Panel::from_file("panel.bin")?;
    assert_eq!((panel.name(), panel), ("ACME-1", Panel::from_bytes(TABLE)?));
    Ok(())
}

#[test]
fn a_bad_table_is_refused() {
    assert_eq!(Panel::from_bytes(&TABLE[..TABLE.len() - 1]), Err(Error::CORRUPT));
    assert_eq!(Panel::from_bytes(&[]), Err(Error::FORMAT));
    assert_eq!(Panel::from_file("missing.bin").unwrap_err().kind(), ErrorKind::NotFound);
    let message = Panel::from_file("my-panel.yaml").unwrap_err().to_string();
    assert!(message.starts_with("my-panel.yaml: ") && message.contains("--format table"));
}
