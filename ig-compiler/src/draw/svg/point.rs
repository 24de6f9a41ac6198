//! A place in the picture.

/// In pixels, from the top left.
#[derive(Clone, Copy, Default)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}
