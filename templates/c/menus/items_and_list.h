static ui_rt_position ui_rt_list_start; /* the position of the first entry; 0xFFFF with no list */
static uint16_t ui_rt_entries, ui_rt_picked;
static ui_rt_place ui_rt_names_read_at;

/* Makes the menu as long as its list is now. An empty list has one position, for its text. */
static void ui_rt_count_entries(void) {
  uint16_t entries = 0;
  switch (ui_rt_this_menu.list) {
  $counts
  }
  if (entries > $most_entries) entries = $most_entries;
  if (entries != ui_rt_entries) ui_rt_names_read_at.screen = 0;
  ui_rt_entries = entries;
  ui_rt_list_start = (ui_rt_position)(ui_rt_this_menu.list ? ui_rt_this_menu.count - 1u : 0xFFFFu);
  if (entries) ui_rt_this_menu.count = (ui_rt_position)(ui_rt_list_start + entries);
}

static void ui_rt_read_item(ui_rt_item *item, ui_rt_position position) {
  uint8_t in_list = position >= ui_rt_list_start;
  if (in_list) position = ui_rt_list_start;
  ui_rt_read_table(item, ui_rt_items + ui_rt_this_menu.first + position, sizeof *item);
  if (in_list && !ui_rt_entries) item->kind = UI_RT_HEADING;
}

/* A list's item has three texts: a name, the selected name, and that it is empty. */
static uint8_t ui_rt_text_of(ui_rt_position position) {
  if (position < ui_rt_list_start) return (uint8_t)(position + 1);
  if (!ui_rt_entries) return (uint8_t)(ui_rt_list_start + 3);
  return (uint8_t)(ui_rt_list_start + (position == ui_rt_here.selected ? 2 : 1));
}

$prototypes

/* The selected name starts to scroll from its start, even if it is the same as the last. */
static void ui_rt_read_name(uint8_t row, uint16_t index, uint8_t is_selected) {
  const char *name;
  switch (ui_rt_this_menu.list) {
  $names
  }
}

static ui_rt_position ui_rt_next_shown(ui_rt_position from);

/* Only when the window has changed, since a name may have to come from a card. */
static void ui_rt_read_names(void) {
  ui_rt_place *read = &ui_rt_names_read_at;
  ui_rt_position at = ui_rt_here.top;
  uint8_t row;
  if (!ui_rt_this_menu.list) return;
  if (read->screen == ui_rt_here.screen && read->top == at && read->selected == ui_rt_here.selected) return;
  memcpy(read, &ui_rt_here, sizeof *read);
  for (row = 0; row < ui_rt_this_menu.rows; row++, at++) {
    at = ui_rt_next_shown(at);
    if (at < ui_rt_list_start || at - ui_rt_list_start >= ui_rt_entries) continue;
    ui_rt_read_name(row, (uint16_t)(at - ui_rt_list_start), at == ui_rt_here.selected);
  }
}

uint16_t ui_picked(void) {
  return ui_rt_picked;
}

void ui_list_changed(void) {
  ui_rt_read_table(&ui_rt_this_menu, ui_rt_menus + ui_rt_here.screen, sizeof ui_rt_this_menu);
  ui_rt_names_read_at.screen = 0;
  if (ui_rt_this_menu.list && !ui_rt_editing) ui_rt_here.selected = ui_rt_here.top = 0;
}
