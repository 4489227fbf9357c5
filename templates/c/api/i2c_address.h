/* Define it first for another address. It may be a variable. */
#ifndef UI_I2C_ADDRESS
#define UI_I2C_ADDRESS $address
#endif
