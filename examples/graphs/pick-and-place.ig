#![async(send)]
#![dynamic]

robot Arm {
    action MoveTo(place: str in ["feeder", "tray", "home"]);
    action Grab();
    action Release();
    action Alert(message: str);
    condition PartPresent();
    condition Holding();
    rule Grab requires PartPresent since Grab;
}

subgraph pick {
    retry 3 {
        do MoveTo("feeder");
        wait PartPresent();
        do Grab();
        if !Holding() {
            do Release();
            fail "the part slipped";
        }
    }
}

graph pick_and_place(parts: i64) {
    for _ in 0..parts {
        try {
            call pick();
        } else {
            do Alert("check the feeder");
            break;
        }
        do MoveTo("tray");
        do Release();
    }
    do MoveTo("home");
}
