use "office.ig";

graph deliver {
    call enter("mail room");
    call enter("lab");
    do Say("Your parcel is here");
    call go_home();
}
