/* What a text field keeps for a cell: 0 for a blank, 1 to 15 from the field's list, a ROM code, or a
 * letter that takes a free slot. */
typedef uint16_t ui_rt_symbol;
#define UI_RT_FIRST_LETTER 0x100
#define UI_RT_READ_SYMBOL(last_byte) \
  (ui_rt_symbol)((ui_rt_symbol)UI_READ_BYTE(last_byte) << 8 | UI_READ_BYTE((last_byte) - 1))
