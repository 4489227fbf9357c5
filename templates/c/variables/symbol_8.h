/* What a text field keeps for a cell: 0 for a blank, 1 to 15 from the field's list, or a ROM code. */
typedef uint8_t ui_rt_symbol;
#define UI_RT_READ_SYMBOL(at) UI_READ_BYTE(at)
