/* Draws over blanks, and notes in `needs` the bitmap that each slot must hold. */
static void ui_rt_draw(const uint8_t *at, uint8_t *cell, ui_rt_index *needs) {
  for (;; at++) {
    uint8_t token = UI_READ_BYTE(at);
    if (token == UI_RT_END) return;
    if (token == UI_RT_SKIP) {
      at++;
      cell += UI_READ_BYTE(at);
      continue;
    }
    if (token < 8) {
      needs[token] = UI_RT_READ_INDEX(at + 1);
      at += sizeof(ui_rt_index);
    }
#if IF_LITERALS
    if (token == UI_RT_LITERAL) {
      at++;
      token = UI_READ_BYTE(at);
    }
#endif
    *cell++ = token;
  }
}

#define ui_rt_draw_item(list, n, cell, needs) \
  ui_rt_draw(ui_rt_find(ui_rt_item_entry(list, n)), cell, needs)
