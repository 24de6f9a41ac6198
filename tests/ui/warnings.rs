#![deny(warnings)]

ig_macro::graph! {
    robot { action Beep(); action Dock(); condition Ready(); rule Dock requires Ready; }
    const SPARE = 1;
    graph spin = P(V(1, if Ready() then 2 else 2), V(2, goto 2) :: nil);
    graph stuck { while !Ready() {} if Ready() { loop { do Beep(); } } }
}

mod allowed {
    ig_macro::graph! { #![allow(silent_loop)] P(V(1, goto 1), nil) }
}

fn main() {}
