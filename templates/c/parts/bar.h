/* A horizontal bar: five steps to a cell. */
static void ui_rt_draw_bar(ui_rt_index list, uint8_t *cell, ui_rt_index *needs, uint8_t steps) {
  while (steps) {
    uint8_t drawn, lit = steps < 5 ? steps : 5;
    ui_rt_draw_item(list, lit - 1, cell, needs);
    drawn = *cell;
    do *cell++ = drawn;
    while ((steps = (uint8_t)(steps - lit)) >= 5);
  }
}
