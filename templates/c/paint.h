/* There is no copy of the display in RAM: what it shows is drawn again from the last frame sent. */
static ui_rt_frame ui_rt_wanted, ui_rt_shown;
static uint8_t ui_rt_known; /* 0 while the display could hold anything */
/* The Set Address command that would leave the address counter where it is; 0 if not known. */
static uint8_t ui_rt_address;
/* The bitmap in each slot; 0 if it is not known. */
#if IF_TWO_CONTROLLERS
static ui_rt_index ui_rt_loaded[2][8];
static uint8_t ui_rt_controller;
#define UI_RT_LOADED ui_rt_loaded[ui_rt_controller]
#define ui_rt_write(is_data, byte) ui_send(ui_rt_controller, is_data, byte)
#else
static ui_rt_index ui_rt_loaded[8];
#define UI_RT_LOADED ui_rt_loaded
#define ui_rt_write ui_send
#endif

static void ui_rt_put(uint8_t address, uint8_t byte) {
  if (address != ui_rt_address) ui_rt_write(0, address);
  ui_rt_write(1, byte);
  /* The end of CGRAM does not lead into DDRAM, although its Set Address command is one less. */
  ui_rt_address = address == 0x7F ? 0 : (uint8_t)(address + 1);
}

#if IF_BITMAPS
/* Sends only the rows in which a bitmap differs from what its slot holds. */
static void ui_rt_load(const ui_rt_index *needs) {
  uint8_t slot, y;
  for (slot = 0; slot < 8; slot++) {
    ui_rt_index bitmap = needs[slot], old = UI_RT_LOADED[slot];
    if (!bitmap || bitmap == old) continue;
    UI_RT_LOADED[slot] = bitmap;
    for (y = 0; y < 8; y++) {
      uint8_t dots = UI_READ_BYTE(&ui_rt_bitmaps[bitmap - 1][y]);
      if (!old || dots != UI_READ_BYTE(&ui_rt_bitmaps[old - 1][y])) {
        ui_rt_put((uint8_t)(0x40 + slot * 8 + y), dots);
      }
    }
  }
}

#endif
static void ui_rt_paint_row(const ui_rt_frame *frame, uint8_t row) {
  ui_rt_canvas next, old;
  uint8_t column, address = UI_READ_BYTE(ui_rt_row_addresses + row);
#if IF_TWO_CONTROLLERS
  if (ui_rt_controller != row / 2) ui_rt_address = 0;
  ui_rt_controller = row / 2;
#endif
  ui_rt_draw_row(&next, frame, row);
  ui_rt_draw_row(&old, &ui_rt_shown, row);
#if IF_BITMAPS
  ui_rt_load(next.needs);
#endif
  for (column = 0; column < UI_COLUMNS; column++, address++) {
#if IF_SPLIT
    if (column == UI_RT_SPLIT_COLUMN) address = 0xC0;
#endif
    if (!ui_rt_known || next.cells[column] != old.cells[column]) {
      ui_rt_put(address, next.cells[column]);
    }
  }
}

static void ui_rt_command(uint8_t byte) {
#if IF_TWO_CONTROLLERS
  for (ui_rt_controller = 0; ui_rt_controller < 2; ui_rt_controller++) ui_rt_write(0, byte);
#else
  ui_rt_write(0, byte);
#endif
}

void ui_begin(void) {
  memset(ui_rt_loaded, 0, sizeof ui_rt_loaded);
  ui_rt_known = 0;
  ui_rt_command(0x06); /* count up, no shift */
  ui_rt_command(0x0C); /* display on, cursor off */
}

void ui_show(ui_screen screen) {
  ui_rt_wanted.screen = screen < UI_SCREENS ? (ui_screen)(screen + 1) : 0;
}

void ui_flush(void) {
  uint8_t row;
  if (ui_rt_known && !memcmp(&ui_rt_wanted, &ui_rt_shown, sizeof ui_rt_shown)) return;
  ui_rt_address = 0;
  for (row = 0; row < UI_ROWS; row++) ui_rt_paint_row(&ui_rt_wanted, row);
  memcpy(&ui_rt_shown, &ui_rt_wanted, sizeof ui_rt_shown);
  ui_rt_known = 1;
}
