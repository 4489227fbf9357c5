/* One row of a vertical bar. `steps` counts from the foot of that row. */
static void ui_rt_draw_level(ui_rt_index list, uint8_t *cell, ui_rt_index *needs, int steps,
                             uint8_t width) {
  if (steps <= 0) return;
  ui_rt_draw_item(list, steps < 8 ? steps - 1 : 7, cell, needs);
  memset(cell, *cell, width);
}
