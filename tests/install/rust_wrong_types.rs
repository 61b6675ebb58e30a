// SPDX-License-Identifier: MIT
//! Mistakes that C or Python would accept. Each line that ends in an error code must not compile.
use panelspec::*;

struct Asynchronous;

impl Hardware for Asynchronous {
    fn switch(&mut self, _: Line, _: bool) -> bool {
        async { true } // E0308
    }

    fn now_us(&mut self) -> u32 {
        0
    }
}

fn wrong_types(sequencer: &mut Sequencer, wide: WideBoard) {
    let _ = sequencer.edge(Line::SIGNAL, Edge::ON, 0); // E0308
    let _ = Event { on: Edge::ON, ..Default::default() }; // E0308
    let _ = Board { lacking_lines: Line::BACKLIGHT_ENABLE, ..Default::default() }; // E0308
    let _: Board = *wide; // E0308
}

fn main() {}
