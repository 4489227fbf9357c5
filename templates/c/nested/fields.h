/* A part is one row of one field. This returns the cells that it took, or the text that it picks. */
static uint8_t ui_rt_draw_part(ui_rt_index list, uint8_t *cell, ui_rt_index *needs,
                               const ui_rt_frame *frame, ui_rt_index part) {
  (void)list;
  (void)cell;
  (void)needs;
  switch (part) {
  $cases
  }
}
