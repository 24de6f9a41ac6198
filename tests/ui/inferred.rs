ig_macro::graph! {
    graph task {
        do Scan();
        if Scan() { do Move(1, 2); }
        do Move(1);
        wait Battery() > 0.9;
    }
}

fn main() {}
