#include <string.h>

typedef $index ui_rt_index; /* a bitmap, a part or a list */
typedef $entry ui_rt_entry; /* a text */
typedef $view ui_rt_view;

#define UI_RT_FIRST_ROW $first_row /* the entry at which the rows of the views start */
