static const uint8_t ui_rt_spellings_$name[] UI_FLASH = {
  $spellings
};
