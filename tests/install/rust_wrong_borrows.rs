// SPDX-License-Identifier: MIT
//! Mistakes that C or Python would accept. Each line that ends in an error code must not compile.
use panelspec::*;

fn two_threads<H: Hardware + Send>(sequencer: &mut Sequencer, a: &mut H, b: &mut H) {
    std::thread::scope(|scope| {
        scope.spawn(|| sequencer.run(Target::ON, a));
        scope.spawn(|| sequencer.run(Target::OFF, b)); // E0499
    });
}

fn memory_that_does_not_last(table: &[u8]) {
    let mut memory = [0; 1024];
    let _ = Panel::load(table, &mut memory); // E0597
}

fn main() {}
