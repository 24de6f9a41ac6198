use "office.ig";

graph guide {
    do Say("Follow me");
    call enter("meeting room");
    call go_home();
}
