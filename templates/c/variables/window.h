#define ui_rt_show_$name(line) ui_rt_window(ui_rt_wanted.v_$name, line, $width, $halves, $marks)
