/* Rows that change shape have these tokens too. UI_RT_END also ends a group. */
#define UI_RT_PICK 0x0C    /* then a part and its list; the text that it picks is drawn here */
#define UI_RT_GROUP 0x0D   /* then its width, or 0 if it leaves its fills to the group around it */
#define UI_RT_FILL 0x0E    /* takes a share of its group's spare cells */
#define UI_RT_OVERLAY 0x0F /* then a part that acts on the cells of its group so far */

/* A picked text or a group that is being drawn. */
typedef struct {
  const uint8_t *back; /* where to go on after a picked text; 0 for a group */
#if IF_GROUPS
  uint8_t start, width, fills_before;
#endif
} ui_rt_level;

/* Draws a row over blanks, from the left. It does not recurse: the build knows how deep it goes. */
static void ui_rt_draw_nested(const ui_rt_frame *frame, uint8_t row, uint8_t *cells,
                              ui_rt_index *needs) {
  const uint8_t *at = ui_rt_find(ui_rt_row_entry(frame, row));
  ui_rt_level levels[$depth], *level = levels;
  uint8_t column = 0;
#if IF_GROUPS
  uint8_t fills[$fills], fill_count = 0; /* the columns of those whose groups are still open */
#endif
#if IF_SHOWS_CURSOR
  ui_rt_cursor = 0;
#endif
  for (;;) {
    uint8_t token = UI_READ_BYTE(at);
    at++;
    switch (token) {
    case UI_RT_FIELD:
    case UI_RT_PICK: {
      ui_rt_index part = UI_RT_READ_INDEX(at);
      ui_rt_index list = UI_RT_READ_INDEX(at + sizeof part);
      uint8_t result = ui_rt_draw_part(list, cells + column, needs, frame, part);
      at += 2 * sizeof part;
      if (token == UI_RT_FIELD) column = (uint8_t)(column + result);
      else {
        level->back = at;
        level++;
        at = ui_rt_find(ui_rt_item_entry(list, result));
      }
      break;
    }
    case UI_RT_END:
      if (level == levels) return;
      level--;
      if (level->back) at = level->back;
#if IF_GROUPS
      else if (level->width) {
        uint8_t end = (uint8_t)(level->start + level->width);
        uint8_t count = (uint8_t)(fill_count - level->fills_before);
        fill_count = level->fills_before;
        ui_rt_spread(cells, fills + fill_count, count, column, (uint8_t)(end - column));
        column = end;
      }
#endif
      break;
#if IF_GROUPS
    case UI_RT_GROUP:
      level->back = 0;
      level->start = column;
      level->width = UI_READ_BYTE(at);
      level->fills_before = fill_count;
      level++;
      at++;
      break;
    case UI_RT_FILL:
      fills[fill_count++] = column;
      break;
#endif
#if IF_OVERLAYS
    case UI_RT_OVERLAY: {
      uint8_t start = level[-1].start, width = (uint8_t)(column - start);
      if (width) ui_rt_draw_part(width, cells + start, needs, frame, UI_RT_READ_INDEX(at));
      at += sizeof(ui_rt_index);
      break;
    }
#endif
#if IF_LITERALS
    case UI_RT_LITERAL:
      cells[column++] = UI_READ_BYTE(at);
      at++;
      break;
#endif
    case UI_RT_SKIP:
      column = (uint8_t)(column + UI_READ_BYTE(at));
      at++;
      break;
    default:
      cells[column++] = token;
      if (token >= 8) break;
      needs[token] = UI_RT_READ_INDEX(at);
      at += sizeof(ui_rt_index);
    }
  }
}
