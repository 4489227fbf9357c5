/* The index of the list's entry that was last selected. */
uint16_t ui_picked(void);

/* Has the names read again. If a list is on the screen, its menu starts again from the top. */
void ui_list_changed(void);
