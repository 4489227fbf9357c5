/* Any cell may move with a value, so all of a row is drawn each time. */
#define ui_rt_draw_row(frame, row, cells, needs, new_view) \
  ((void)(new_view), ui_rt_draw_nested(frame, row, cells, needs))

#define ui_rt_first_moving(frame, row) 0
