/* You supply these two. The count is asked for at each key and flush, and a name only when the
 * window has changed. A name is UTF-8 in RAM, and is copied at once. */
uint16_t ui_count_$name(void);
const char *ui_name_$name(uint16_t index);
