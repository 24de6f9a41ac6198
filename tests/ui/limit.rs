ig_macro::graph! {
    subgraph s0 { do A(); }
    subgraph s1 { call s0(); call s0(); call s0(); call s0(); }
    subgraph s2 { call s1(); call s1(); call s1(); call s1(); }
    subgraph s3 { call s2(); call s2(); call s2(); call s2(); }
    subgraph s4 { call s3(); call s3(); call s3(); call s3(); }
    subgraph s5 { call s4(); call s4(); call s4(); call s4(); }
    subgraph s6 { call s5(); call s5(); call s5(); call s5(); }
    subgraph s7 { call s6(); call s6(); call s6(); call s6(); }
    subgraph s8 { call s7(); call s7(); call s7(); call s7(); }
    subgraph s9 { call s8(); call s8(); call s8(); call s8(); }
    graph huge { call s9(); }
}

fn main() {}
