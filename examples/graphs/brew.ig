#![serde]
#![dynamic]
#![async(shared, send)]

robot Brewer {
    clock;
    action OpenValve();
    action CloseValve();
    /// Runs the pump until it is cancelled, or the tank is empty.
    action Pump();
    condition LidClosed();
    sensor Grams() -> f64;
}

graph brew(grams: f64) {
    try {
        do OpenValve();
        guard LidClosed() {
            within 30s {
                race {
                    do Pump();
                } or {
                    wait Grams() >= grams;
                }
            } else {
                fail "the filter is blocked";
            }
        }
    } finally {
        do CloseValve();
    }
}
