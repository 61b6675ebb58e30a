// SPDX-License-Identifier: MIT
//! Must abort: unwinding through C would be undefined.
use panelspec::{Hardware, Line, Sequencer, Start, Target};

struct Panicking;

impl Hardware for Panicking {
    fn switch(&mut self, _: Line, _: bool) -> bool {
        panic!("no such GPIO")
    }

    fn now_us(&mut self) -> u32 {
        0
    }
}

fn main() {
    let panel = panelspec::builtin::g104xce_lm1();
    let mut sequencer = Sequencer::new(panel, &Default::default(), Start::COLD).unwrap();
    let _ = sequencer.step(Target::ON, &mut Panicking);
}
