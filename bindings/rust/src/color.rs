// SPDX-License-Identifier: MIT
//! Colour codes, their bits on the wire, and whole rows of them.

use crate::call::{check, output};
use crate::{sys, Control, Error, Hue, List, Mapping, Panel, PixelFormat};

/// Reads a code and its control bits off the 7-bit words of the LVDS lanes.
pub fn lanes_decode(mapping: Mapping, words: &[u8]) -> Result<(u32, Control), Error> {
    let mut code = 0;
    let controls = output(|controls| unsafe {
        sys::panelspec_lanes_decode(mapping.0, words.as_ptr(), words.len(), &mut code, controls)
    })?;
    Ok((code, Control(controls)))
}

/// C reads as many bytes as this count and the format imply, so soundness rests on it.
fn pixel_count(format: PixelFormat, pixels: &[u8]) -> Result<usize, Error> {
    let size = match format {
        PixelFormat::XRGB8888 => 4,
        PixelFormat::RGB888 => 3,
        PixelFormat::RGB565 => 2,
        _ => return Err(Error::ARGUMENT),
    };
    match pixels.len() % size {
        0 => Ok(pixels.len() / size),
        _ => Err(Error::ARGUMENT),
    }
}

impl Panel {
    /// Turns 0xRRGGBB into a code of 6 or 8 bits per colour.
    pub fn color_encode(&self, bits: u32, rgb: u32) -> Result<u32, Error> {
        output(|code| unsafe { sys::panelspec_color_encode(self, bits, rgb, code) })
    }

    /// Turns a code into 0xRRGGBB.
    pub fn color_decode(&self, bits: u32, code: u32) -> Result<u32, Error> {
        output(|rgb| unsafe { sys::panelspec_color_decode(self, bits, code, rgb) })
    }

    /// The code of a shade on a colour's ramp. [`SHADE_MAX`](crate::SHADE_MAX) is the colour itself.
    pub fn color_named(&self, bits: u32, hue: Hue, shade: u32) -> Result<u32, Error> {
        output(|code| unsafe { sys::panelspec_color_named(self, bits, hue.0, shade, code) })
    }

    /// The mapping that the panel expects at a depth.
    pub fn color_mapping(&self, bits: u32) -> Result<Mapping, Error> {
        output(|mapping| unsafe { sys::panelspec_color_mapping(self, bits, mapping) }).map(Mapping)
    }

    /// Puts a code on the LVDS lanes: one 7-bit word per lane, first slot in bit 6.
    pub fn lanes_encode(
        &self,
        mapping: Mapping,
        code: u32,
        controls: Control,
    ) -> Result<List<u8, 8>, Error> {
        let (status, words) = List::fill(|words, capacity, count| unsafe {
            sys::panelspec_lanes_encode(self, mapping.0, code, controls.0, words, capacity, count)
        });
        check(status).map(|()| words)
    }

    /// Encodes a row of whole pixels into the start of `codes`.
    pub fn row_encode(
        &self,
        bits: u32,
        format: PixelFormat,
        pixels: &[u8],
        codes: &mut [u32],
    ) -> Result<(), Error> {
        let (row, count) = (pixels.as_ptr().cast(), pixel_count(format, pixels)?);
        check(unsafe {
            sys::panelspec_row_encode(
                self,
                bits,
                format.0,
                row,
                count,
                codes.as_mut_ptr(),
                codes.len(),
            )
        })
    }

    /// Encodes a row in 6 bits per colour, dithered. It starts at column `x` of line `y`.
    pub fn row_dither(
        &self,
        x: u32,
        y: u32,
        format: PixelFormat,
        pixels: &[u8],
        codes: &mut [u32],
    ) -> Result<(), Error> {
        let (row, count) = (pixels.as_ptr().cast(), pixel_count(format, pixels)?);
        check(unsafe {
            sys::panelspec_row_dither(
                self,
                x,
                y,
                format.0,
                row,
                count,
                codes.as_mut_ptr(),
                codes.len(),
            )
        })
    }
}
