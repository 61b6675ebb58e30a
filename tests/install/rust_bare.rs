// SPDX-License-Identifier: MIT
//! Compiles only if the crate brings no `std`, which has its own panic handler.
#![no_std]

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}

pub fn is_known(name: &str) -> bool {
    panelspec::find(name).is_ok()
}
