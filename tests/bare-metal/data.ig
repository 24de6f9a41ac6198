// Every kind of data that needs no allocator, and no `f64`.

enum Mode {
    Off,
    Slow = 0x21,
    Fast,
}
enum Trouble {
    Jammed,
    Empty,
}
struct Reading {
    level: f32 in 0.0..=1.0,
    flags: u8,
    mode: Option<Mode>,
}
type Handle = self::Handle;

robot Pump {
    action Open() -> Handle;
    action Write(handle: Handle, bytes: [u8; 4]);
    action Set(mode: Mode, speed: f32 in 0.0..=2.0) -> Option<Reading>;
    sensor Raw() -> i16 in -100..=100;
}

pub subgraph settle(mode: Mode) -> Reading {
    if let Some(reading) = do Set(mode, (Raw() as f32 * 0.01).abs().clamp(0.0, 2.0)) {
        return reading;
    }
    fail Trouble::Empty;
}

graph dose(slot: u8 in 0..8, gain: f32) -> u32 {
    pub var total: u32 = 0;
    var bytes: [u8; 4] = [0; 4];
    var handle = do Open();
    for mode in [Mode::Slow, Mode::Fast] {
        try {
            var reading = call settle(mode);
            bytes[slot] |= reading.flags << slot | mode as u8;
            total += (reading.level * gain) as u32 / (reading.flags as u32).max(1);
            match reading.mode {
                Some(Mode::Off) | None => {
                    fail Trouble::Jammed;
                }
                _ => {
                    do Write(handle, bytes);
                }
            }
        } else Trouble::Empty {
            total -= 1;
        } else Set {
            total ^= 1;
        } else {
            fail;
        }
    }
    return total;
}
