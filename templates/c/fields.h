/* A part is one row of one field. */
static void ui_rt_draw_part(ui_rt_index list, uint8_t *cell, ui_rt_index *needs,
                            const ui_rt_frame *frame, ui_rt_index part) {
  (void)list;
  (void)needs;
  switch (part) {
  $cases
  }
}
