/* On the 8051, these optimisations keep their results in the 128 bytes of direct RAM, in any model. */
#ifdef __SDCC_mcs51
#pragma save
#pragma nogcse
#pragma noinduction
#pragma noinvariant
#endif
