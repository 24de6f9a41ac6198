mod missing {
    ig_macro::include_graph!("graphs/missing.ig");
}

mod unknown {
    ig_macro::graph! { use "nowhere.ig"; }
}

mod percent {
    ig_macro::graph! { P(V(1, do Say(%hello%) then 1), nil) }
}

fn main() {
    missing::Missing::new();
}
