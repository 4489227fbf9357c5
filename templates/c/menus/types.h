typedef $position ui_rt_position; /* in a menu; each entry of a list has its own */
typedef $target ui_rt_target;

enum { UI_RT_ACTION, UI_RT_OPEN, UI_RT_BACK, UI_RT_EDIT, UI_RT_FLIP, UI_RT_HEADING };

/* What select does on an item of a menu, or a key on a screen. */
typedef struct {
  ui_rt_target target; /* the screen that it opens or the setting that it edits, from 1 */
  ui_event event;
#if IF_CONDITIONS
  ui_rt_index when, enabled; /* the parts that say whether it shows and can be used, from 1 */
#endif
  uint8_t kind;
} ui_rt_item;

static const ui_rt_item ui_rt_items[] UI_FLASH = {
  $items
};

typedef struct {
  $first first;
  ui_rt_position count;
  uint8_t rows;
#if IF_LISTS
  ui_rt_target list; /* its last item stands for the entries of this list, from 1 */
#endif
#if IF_TIMEOUT
  uint8_t stays;
#endif
} ui_rt_menu;

/* For no screen, and then for each. */
static const ui_rt_menu ui_rt_menus[] UI_FLASH = {
  $menus
};

/* Where the user is. */
typedef struct {
  ui_rt_position selected, top;
  ui_screen screen; /* from 1; 0 for none */
} ui_rt_place;

static ui_rt_place ui_rt_here;
static ui_rt_menu ui_rt_this_menu;
static ui_rt_target ui_rt_editing; /* a setting, from 1; 0 for none */

static UI_RT_APART void ui_rt_read_table(void *to, const void *from, uint8_t size) {
  uint8_t *next = (uint8_t *)to;
  const uint8_t *at = (const uint8_t *)from;
  for (; size; size--, at++) *next++ = UI_READ_BYTE(at);
}
