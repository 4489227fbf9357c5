/* The Set Address command of a cell, from that of the first in its row. */
#if IF_SPLIT
#define ui_rt_address_of(first, column) \
  (uint8_t)((column) < $split_column ? (first) + (column) : 0xC0 - $split_column + (column))
#else
#define ui_rt_address_of(first, column) (uint8_t)((first) + (column))
#endif
