// SPDX-License-Identifier: MIT
//! Lists and sets that need no heap.

use crate::{Line, Ramp, Range};
use core::marker::PhantomData;
use core::{fmt, ops};

/// Up to `N` items, used as a slice.
#[derive(Clone, Copy)]
pub struct List<T, const N: usize> {
    items: [T; N],
    count: usize,
}

impl<T: Copy + Default, const N: usize> List<T, N> {
    /// Calls a function that ends with an array, its capacity and a count, and gives its status.
    pub(crate) fn fill(call: impl FnOnce(*mut T, usize, &mut usize) -> i32) -> (i32, Self) {
        let (mut items, mut count) = ([T::default(); N], 0);
        let status = call(items.as_mut_ptr(), N, &mut count);
        let count = count.min(N);
        (status, Self { items, count })
    }
}

impl<T, const N: usize> ops::Deref for List<T, N> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.items[..self.count]
    }
}

impl<T, const N: usize> IntoIterator for List<T, N> {
    type Item = T;
    type IntoIter = core::iter::Take<core::array::IntoIter<T, N>>;

    fn into_iter(self) -> Self::IntoIter {
        self.items.into_iter().take(self.count)
    }
}

impl<'a, T, const N: usize> IntoIterator for &'a List<T, N> {
    type Item = &'a T;
    type IntoIter = core::slice::Iter<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<T: fmt::Debug, const N: usize> fmt::Debug for List<T, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (**self).fmt(f)
    }
}

/// A set of [`Line`]s or of [`Ramp`]s, such as `Mask::from([Line::BACKLIGHT_SUPPLY])` or
/// `LineMask::BACKLIGHT_SUPPLY | LineMask::BACKLIGHT_PWM`.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
#[repr(transparent)]
pub struct Mask<T>(pub(crate) u32, pub(crate) PhantomData<T>);

impl<T> Mask<T> {
    /// Whether it has no member.
    pub const fn is_empty(&self) -> bool {
        self.0 == 0
    }
}

impl<T> ops::BitOr for Mask<T> {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0, PhantomData)
    }
}

impl<T> ops::BitOrAssign for Mask<T> {
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}

/// A number past the end of the mask has no bit.
fn bit(number: u32) -> u32 {
    1u32.checked_shl(number).unwrap_or(0)
}

macro_rules! mask_of {
    ($($name:ident),*) => {$(
        impl Mask<$name> {
            /// Whether it has this member.
            pub fn contains(self, member: $name) -> bool {
                self.iter().any(|other| other == member)
            }

            /// Its members, in order.
            pub fn iter(self) -> impl Iterator<Item = $name> {
                (0..u32::BITS).filter(move |&at| self.0 & bit(at) != 0).map(|at| $name(at as _))
            }
        }

        impl FromIterator<$name> for Mask<$name> {
            fn from_iter<I: IntoIterator<Item = $name>>(members: I) -> Self {
                let bits = members.into_iter().map(|member| bit(member.0.into()));
                Self(bits.fold(0, ops::BitOr::bitor), PhantomData)
            }
        }

        impl<const N: usize> From<[$name; N]> for Mask<$name> {
            fn from(members: [$name; N]) -> Self {
                members.into_iter().collect()
            }
        }

        impl fmt::Debug for Mask<$name> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_set().entries(self.iter()).finish()
            }
        }
    )*};
}

mask_of!(Line, Ramp);

impl ops::Index<Ramp> for [Range] {
    type Output = Range;

    fn index(&self, ramp: Ramp) -> &Range {
        &self[ramp.0 as usize]
    }
}

impl ops::IndexMut<Ramp> for [Range] {
    fn index_mut(&mut self, ramp: Ramp) -> &mut Range {
        &mut self[ramp.0 as usize]
    }
}
