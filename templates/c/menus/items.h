#define ui_rt_read_item(item, position) \
  ui_rt_read_table(item, ui_rt_items + ui_rt_this_menu.first + (position), sizeof(ui_rt_item))
#define ui_rt_count_entries() (void)0
#define ui_rt_text_of(position) (uint8_t)((position) + 1)
#define ui_rt_read_names() (void)0
