/* ui_send() cannot be asked to wait, so ui_begin() sends no Home or Clear. Call your library's
 * home() before it if other code may have shifted the display. After noise or a loss of power,
 * initialise your library again, and then call ui_begin(). */
