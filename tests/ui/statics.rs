ig_macro::graph! {
    graph twice = P(V(1, goto 2), V(2, end) :: V(2, end) :: nil);
    graph typo = P(V(1, do Say("a") then 22), V(2, do Say("b") then 3) :: V(3, end) :: nil);
    graph island = P(V(1, end), V(2, goto 3) :: V(3, goto 2) :: nil);
}

fn main() {}
