#include <string.h>

/* Tokens of ui_rt_text. 0x00-0x07 show that slot, and are followed by the number of the bitmap
 * that it must hold. 0x10-0xFF are ROM codes. */
#define UI_RT_LITERAL 0x08 /* then a ROM code below 0x10 */
#define UI_RT_SKIP 0x09    /* then a number of cells to leave blank */
#define UI_RT_END 0x0B

/* One row of a frame. */
typedef struct {
  const uint8_t *next;  /* the next token */
  ui_rt_index needs[8]; /* the bitmap that each slot must hold; 0 for any */
  uint8_t cells[UI_COLUMNS];
} ui_rt_canvas;

static uint8_t ui_rt_read(ui_rt_canvas *canvas) {
  const uint8_t *at = canvas->next++;
  return UI_READ_BYTE(at);
}

#if IF_WIDE_INDEX
static ui_rt_index ui_rt_read_index(ui_rt_canvas *canvas) {
  uint8_t low = ui_rt_read(canvas);
  return (ui_rt_index)((ui_rt_index)ui_rt_read(canvas) << 8 | low);
}
#else
#define ui_rt_read_index ui_rt_read
#endif

static void ui_rt_draw_text(ui_rt_canvas *canvas, uint16_t entry, uint8_t *cell) {
#if IF_WIDE_START
  const uint8_t *start = ui_rt_starts + 3 * (uint32_t)entry;
  canvas->next = ui_rt_text + ((uint32_t)UI_READ_BYTE(start + 2) << 16);
#else
  const uint8_t *start = ui_rt_starts + 2 * entry;
  canvas->next = ui_rt_text;
#endif
  canvas->next += (uint16_t)((uint16_t)UI_READ_BYTE(start + 1) << 8 | UI_READ_BYTE(start));
  for (;;) {
    uint8_t token = ui_rt_read(canvas);
    if (token == UI_RT_END) return;
    if (token == UI_RT_SKIP) {
      cell += ui_rt_read(canvas);
      continue;
    }
    if (token < 8) canvas->needs[token] = ui_rt_read_index(canvas);
#if IF_LITERALS
    if (token == UI_RT_LITERAL) token = ui_rt_read(canvas);
#endif
    *cell++ = token;
  }
}

static void ui_rt_draw_row(ui_rt_canvas *canvas, const ui_rt_frame *frame, uint8_t row) {
  memset(canvas->needs, 0, sizeof canvas->needs);
  memset(canvas->cells, ' ', UI_COLUMNS);
  ui_rt_draw_text(canvas, (uint16_t)(frame->screen * UI_ROWS + row), canvas->cells);
}
