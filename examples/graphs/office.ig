// A library: a robot, and the subgraphs that its tasks share.

robot Courier {
    action Drive(room: str);
    action Say(text: str);
    condition DoorOpen();
}

/// Drives to a room, and asks for help if its door is shut.
subgraph enter(room: str) {
    do Drive(room);
    if !DoorOpen() {
        do Say("Please open the door");
        wait DoorOpen();
    }
}

subgraph go_home {
    retry 2 {
        do Drive("dock");
    }
}
