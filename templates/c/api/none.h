/* No value. A field shows its "empty" text for it. */
#define UI_NONE ((int32_t)-2147483647 - 1)
