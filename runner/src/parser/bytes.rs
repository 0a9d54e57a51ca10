//! Sets of bytes, for deciding on one byte of look-ahead.

use std::ops::{BitAnd, BitOr, Not};

/// What the end of the input reads as. It is in no UTF-8 text.
pub(super) const PAST_THE_END: u8 = 0xFF;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct ByteSet([u64; 4]);

impl ByteSet {
    pub const NONE: Self = Self([0; 4]);
    pub const ALL: Self = Self([u64::MAX; 4]);
    pub const NON_ASCII: Self = Self([0, 0, u64::MAX, u64::MAX]);

    pub fn of(bytes: impl IntoIterator<Item = u8>) -> Self {
        let mut set = Self::NONE;
        bytes
            .into_iter()
            .for_each(|byte| set.0[usize::from(byte >> 6)] |= 1 << (byte & 63));
        set
    }

    pub fn len(self) -> u32 {
        self.0.iter().map(|word| word.count_ones()).sum()
    }

    pub fn bytes(self) -> impl Iterator<Item = u8> {
        (0..=u8::MAX).filter(move |byte| self.contains(*byte))
    }

    #[inline]
    pub fn contains(&self, byte: u8) -> bool {
        self.0[usize::from(byte >> 6)] >> (byte & 63) & 1 == 1
    }
}

/// A set of bytes in the form that is quickest to pass over.
pub(super) struct Run {
    pub bytes: ByteSet,
    table: [bool; 256],
}

impl Run {
    pub fn of(bytes: ByteSet) -> Self {
        let table = std::array::from_fn(|byte| bytes.contains(byte as u8));
        Self { bytes, table }
    }

    /// The offset of the first other byte from `start` on.
    #[inline]
    pub fn end(&self, input: &str, start: usize) -> usize {
        let mut end = start;
        while (input.as_bytes().get(end)).is_some_and(|byte| self.table[usize::from(*byte)]) {
            end += 1;
        }
        end
    }
}

impl BitOr for ByteSet {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] | other.0[word]))
    }
}

impl BitAnd for ByteSet {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] & other.0[word]))
    }
}

impl Not for ByteSet {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0.map(|word| !word))
    }
}
