/* Tokens of ui_rt_text. 0x00-0x07 show that slot, and are followed by the number of the bitmap
 * that it must hold. 0x10-0xFF are ROM codes. */
#define UI_RT_LITERAL 0x08 /* then a ROM code below 0x10 */
#define UI_RT_SKIP 0x09    /* then a number of cells to leave as they are */
#define UI_RT_FIELD 0x0A   /* then a part and its list */
#define UI_RT_END 0x0B

#if IF_WIDE_INDEX
#define UI_RT_READ_INDEX(at) (ui_rt_index)((ui_rt_index)UI_READ_BYTE((at) + 1) << 8 | UI_READ_BYTE(at))
#else
#define UI_RT_READ_INDEX(at) UI_READ_BYTE(at)
#endif

#if IF_WIDE_START
#define ui_rt_start_of(entry) (ui_rt_starts + 3 * (uint32_t)(entry))
#define ui_rt_page_of(start) (ui_rt_text + ((uint32_t)UI_READ_BYTE((start) + 2) << 16))
#else
#define ui_rt_start_of(entry) (ui_rt_starts + 2 * (entry))
#define ui_rt_page_of(start) ui_rt_text
#endif

#define ui_rt_row_entry(frame, row) \
  (ui_rt_entry)(UI_RT_FIRST_ROW + (frame)->view * (unsigned)UI_ROWS + (row))
#define ui_rt_item_entry(list, n) (ui_rt_entry)((ui_rt_entry)(list) + (ui_rt_entry)(n))

static const uint8_t *ui_rt_find(ui_rt_entry entry) {
  const uint8_t *start = ui_rt_start_of(entry);
  const uint8_t *page = ui_rt_page_of(start);
  return page + (uint16_t)((uint16_t)UI_READ_BYTE(start + 1) << 8 | UI_READ_BYTE(start));
}
