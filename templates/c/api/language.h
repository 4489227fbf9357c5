/* Picks a UI_LANGUAGE_. A number that is no language picks the first. */
void ui_set_language(uint8_t language);
