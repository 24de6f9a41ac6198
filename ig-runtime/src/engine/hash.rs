//! The hash behind fingerprints and checksums. It is part of the snapshot format.

/// 64-bit FNV-1a.
#[derive(Clone, Copy, Debug)]
pub struct Fnv(pub u64);

impl Default for Fnv {
    fn default() -> Self {
        Self(0xcbf2_9ce4_8422_2325)
    }
}

impl Fnv {
    /// Adds bytes.
    pub fn bytes(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.0 = (self.0 ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
        }
    }

    /// Adds a number as eight little-endian bytes.
    pub fn word(&mut self, word: u64) {
        self.bytes(&word.to_le_bytes());
    }

    /// Adds a float's bits. All NaNs count as one, since text does not tell them apart.
    pub fn float(&mut self, value: f64) {
        self.word(if value.is_nan() { 0x7ff8_0000_0000_0000 } else { value.to_bits() });
    }

    /// Adds a string's length in bytes, then its UTF-8.
    pub fn text(&mut self, text: &str) {
        self.word(text.len() as u64);
        self.bytes(text.as_bytes());
    }
}

#[test]
fn matches_the_published_test_vector() {
    let mut hash = Fnv::default();
    hash.bytes(b"foobar");
    assert_eq!(hash.0, 0x8594_4171_f739_67e8);
}
