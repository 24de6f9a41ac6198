//! A set of small numbers, a bit for each.

#[inline]
pub fn has(bits: &[u8], index: usize) -> bool {
    bits.get(index / 8).is_some_and(|byte| byte & 1 << (index % 8) != 0)
}

#[inline]
pub fn set(bits: &mut [u8], index: usize, value: bool) {
    if let Some(byte) = bits.get_mut(index / 8) {
        *byte = *byte & !(1 << (index % 8)) | u8::from(value) << (index % 8);
    }
}
