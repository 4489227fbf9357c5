typedef $value ui_rt_value;
typedef u$value ui_rt_distance;

enum { UI_RT_OPTION, UI_RT_INT8, UI_RT_INT16, UI_RT_INT32, UI_RT_TEXT };

/* A variable that some item edits. */
typedef struct {
  /* Of a text: the first and last of its part of ui_rt_alphabets, and what a blank starts as. */
  ui_rt_value least, most, step;
  $offset offset; /* in the frame */
  uint8_t type;
#if IF_EDITS_IN_PARTS
  uint8_t parts, last_cell, pitch; /* where the cursor stands; no parts if it is edited whole */
  ui_field field;
#endif
} ui_rt_setting;

#define UI_RT_AT_MEMBER(member) offsetof(ui_rt_frame, member)
static const ui_rt_setting ui_rt_settings[] UI_FLASH = {
  $settings
};

/* Returns where its value is. */
static void *ui_rt_read_setting(ui_rt_setting *setting, ui_rt_target number) {
  ui_rt_read_table(setting, ui_rt_settings + (number - 1), sizeof *setting);
  return (uint8_t *)&ui_rt_wanted + setting->offset;
}

/* Gives a setting a value, and returns the one that it had. */
static ui_rt_value ui_rt_exchange(ui_rt_target number, ui_rt_value value) {
  ui_rt_setting setting;
  void *held = ui_rt_read_setting(&setting, number);
  ui_rt_value old;
#if IF_WIDE_SETTINGS
  if (setting.type == UI_RT_INT32) {
    old = *(int32_t *)held;
    *(int32_t *)held = value;
    return old;
  }
#endif
  if (setting.type == UI_RT_INT16) {
    old = *(int16_t *)held;
    *(int16_t *)held = (int16_t)value;
    return old;
  }
  old = *(uint8_t *)held;
  *(uint8_t *)held = (uint8_t)value;
  return setting.type == UI_RT_INT8 ? (ui_rt_value)(int8_t)old : old;
}

static ui_rt_value ui_rt_value_of(ui_rt_target number) {
  ui_rt_value value = ui_rt_exchange(number, 0);
  ui_rt_exchange(number, value);
  return value;
}
