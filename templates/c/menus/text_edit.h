static const uint8_t ui_rt_alphabets[] UI_FLASH = {
  $alphabets
};

static ui_rt_symbol ui_rt_text_copy[$width];

static void ui_rt_copy_text(const ui_rt_symbol *cells, uint8_t width, uint8_t blank) {
  while (width--) {
    uint8_t ascii = ui_rt_ascii_of(cells[width]);
    ui_rt_text_copy[width] = ascii == ' ' ? blank : ascii;
  }
}

static void ui_rt_swap_text(ui_rt_symbol *cells, uint8_t width) {
  while (width--) {
    ui_rt_symbol held = cells[width];
    cells[width] = ui_rt_text_copy[width];
    ui_rt_text_copy[width] = held;
  }
}

/* The alphabet is a ring. A character that is not in it gives way to its first. */
static void ui_rt_step_letter(const ui_rt_setting *setting, uint8_t cell, uint8_t is_up) {
  ui_rt_value at = setting->least;
  while (at <= setting->most && UI_READ_BYTE(ui_rt_alphabets + at) != ui_rt_text_copy[cell]) at++;
  if (at > setting->most || (is_up && at == setting->most)) at = setting->least;
  else if (is_up) at++;
  else at = at == setting->least ? setting->most : (ui_rt_value)(at - 1);
  ui_rt_text_copy[cell] = UI_READ_BYTE(ui_rt_alphabets + at);
}
