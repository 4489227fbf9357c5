/* Every character of this project is in the ROM. */
#define ui_rt_load_slots(needs) (void)(needs)
