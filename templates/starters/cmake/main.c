/* Prints what it would send to a display. To see that: build/panel | lcdsmith emulate - */
#include <stdio.h>
#define UI_IMPLEMENTATION
#include "ui.h"

void ui_send(uint8_t is_data, uint8_t byte) { printf("%c:%02X\n", is_data ? 'D' : 'C', byte); }

int main(void) {
  ui_begin();
  ui_set_language(UI_LANGUAGE_DE);
  ui_show(UI_SCREEN_WARNING);
  ui_flush();
  return 0;
}
