#ifdef __SDCC_mcs51
#pragma restore
#endif
