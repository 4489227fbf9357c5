static void ui_rt_draw_window(ui_rt_index list, uint8_t *cell, ui_rt_index *needs,
                              const ui_rt_symbol *window, uint8_t width) {
  for (; width; width--, cell++, window++) {
    if (*window >= 0x10) *cell = (uint8_t)*window;
    else if (*window) ui_rt_draw_item(list, *window - 1, cell, needs);
  }
}
