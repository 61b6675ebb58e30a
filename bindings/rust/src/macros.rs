// SPDX-License-Identifier: MIT
//! What the generated tables of constants and structs expand to.

/// Defines a type for each C enum, and lists the constants for the tests.
macro_rules! constants {
    ($($(#[$doc:meta])* $kind:ident $name:ident($int:ty) = $prefix:literal {
        $($(#[$member_doc:meta])* $member:ident = $value:literal,)*
    })*) => {
        $(enumeration!($kind $(#[$doc])* $name($int) { $($(#[$member_doc])* $member = $value,)* });)*

        #[cfg(test)]
        pub(crate) const CONSTANTS: &[(&str, i64)] =
            &[$($((concat!($prefix, stringify!($member)), $value),)*)*];
    };
}

macro_rules! enumeration {
    (line_masks $(#[$doc:meta])* $name:ident($int:ty) {
        $($(#[$member_doc:meta])* $member:ident = $value:literal,)*
    }) => {
        $(#[$doc])*
        pub type $name = crate::Mask<Line>;

        #[allow(missing_docs)]
        impl $name {
            $($(#[$member_doc])* pub const $member: Self = Self($value, core::marker::PhantomData);)*
        }
    };
    (booleans $(#[$doc:meta])* $name:ident($int:ty) {
        $($(#[$member_doc:meta])* $member:ident = $value:literal,)*
    }) => {
        $(#[$doc])*
        pub enum $name {}

        #[allow(missing_docs)]
        impl $name {
            $($(#[$member_doc])* pub const $member: bool = $value == 1;)*
        }
    };
    // A newtype with constants, not a Rust enum, as a later release's table may hold other values.
    ($kind:ident $(#[$doc:meta])* $name:ident($int:ty) {
        $($(#[$member_doc:meta])* $member:ident = $value:literal,)*
    }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
        #[repr(transparent)]
        pub struct $name(pub(crate) $int);

        #[allow(missing_docs)]
        impl $name {
            $($(#[$member_doc])* pub const $member: Self = Self($value);)*
        }

        impl $name {
            const NAMES: &'static [($int, &'static str)] = &[$(($value, stringify!($member))),*];

            /// The constant that has this value in C.
            pub const fn from_raw(value: $int) -> Self {
                Self(value)
            }

            /// Its value in C.
            pub const fn raw(self) -> $int {
                self.0
            }
        }

        $kind!($name);
    };
}

macro_rules! choice {
    ($name:ident) => {
        impl core::fmt::Debug for $name {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                match Self::NAMES.iter().find(|(value, _)| *value == self.0) {
                    Some((_, name)) => f.write_str(name),
                    None => f.debug_tuple(stringify!($name)).field(&self.0).finish(),
                }
            }
        }
    };
}

macro_rules! flags {
    ($name:ident) => {
        impl $name {
            /// No flag.
            pub const NONE: Self = Self(0);

            /// Whether any of the given flags is set.
            pub const fn intersects(self, flags: Self) -> bool {
                self.0 & flags.0 != 0
            }
        }

        impl core::ops::BitOr for $name {
            type Output = Self;

            fn bitor(self, other: Self) -> Self {
                Self(self.0 | other.0)
            }
        }

        impl core::fmt::Debug for $name {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                let mut set = f.debug_set();
                for (bit, name) in Self::NAMES {
                    if bit.is_power_of_two() && self.0 & bit != 0 {
                        set.entry(&format_args!("{name}"));
                    }
                }
                set.finish()
            }
        }
    };
}

/// Defines one struct. With `as`, it is an alias of a struct that is generic in its last field.
macro_rules! record {
    ($(#[$doc:meta])* $visibility:vis $name:ident { $($fields:tt)* }
        $($reach:vis reserved: $reserved:ty)?) => {
        $(#[$doc])*
        #[derive(Clone, Copy, PartialEq, Eq)]
        #[repr(C)]
        $visibility struct $name {
            $($fields)*
            $(#[doc(hidden)] $reach reserved: $reserved,)?
        }
    };
    ($(#[$doc:meta])* $visibility:vis $name:ident as $generic:ident { $($fields:tt)* }
        $reach:vis reserved: $reserved:ty) => {
        $(#[$doc])*
        $visibility type $name = $generic<$reserved>;

        /// The fields of a [`Board`] or a [`WideBoard`]. As an argument, it accepts both.
        #[derive(Clone, Copy, PartialEq, Eq)]
        #[repr(C)]
        $visibility struct $generic<Kind> {
            $($fields)*
            #[doc(hidden)]
            $reach reserved: Kind,
        }
    };
}

/// The structs that are laid out as in C.
macro_rules! records {
    ($($(#[$doc:meta])* $visibility:vis struct $name:ident $(as $generic:ident)? = $c_name:literal {
        $($(#[$field_doc:meta])* $field:ident: $type:ty,)*
        $(; $reach:vis reserved: $reserved:ty)?
    })*) => {
        $(
            record!($(#[$doc])* $visibility $name $(as $generic)? {
                $($(#[$field_doc])* pub $field: $type,)*
            } $($reach reserved: $reserved)?);

            impl Default for $name {
                fn default() -> Self {
                    // SAFETY: it holds only integers and bools.
                    unsafe { core::mem::zeroed() }
                }
            }

            impl core::fmt::Debug for $name {
                fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                    f.debug_struct(stringify!($name))
                        $(.field(stringify!($field), &self.$field))*
                        .finish()
                }
            }
        )*

        /// C expressions, each with the value that it must have.
        #[cfg(test)]
        pub(crate) fn layouts() -> Vec<(String, usize)> {
            use core::mem::{align_of, size_of};
            let mut all = Vec::new();
            $(
                let (c, record) = (concat!("struct ", $c_name), $name::default());
                all.push((format!("sizeof({c})"), size_of::<$name>()));
                all.push((format!("_Alignof({c})"), align_of::<$name>()));
                $(
                    let field = stringify!($field);
                    let start = core::ptr::addr_of!(record) as usize;
                    let place = core::ptr::addr_of!(record.$field) as usize;
                    all.push((format!("offsetof({c}, {field})"), place - start));
                    all.push((format!("sizeof((({c} *)0)->{field})"), size_of::<$type>()));
                )*
            )*
            all
        }
    };
}

/// The structs in which a value may be absent.
macro_rules! optional_records {
    ($($(#[$doc:meta])* struct $name:ident = $raw:ident {
        $($(#[$field_doc:meta])* $field:ident: $type:ty,)*
    })*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub struct $name {
            $($(#[$field_doc])* pub $field: $type,)*
        }

        impl $name {
            pub(crate) fn from_c(raw: $raw) -> Self {
                Self { $($field: crate::call::FromC::from_c(raw.$field.into()),)* }
            }
        }
    )*};
}
