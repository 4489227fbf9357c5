# For MicroPython on a Raspberry Pi Pico, with an I2C backpack.
display:
  size: 16x2
  bus: pcf8574
  i2c_khz: 100

fields:
  chip: { type: number, width: 5, decimals: 1 }
  up: { type: time, format: "h:mm:ss" }

screens:
  home:
    - "{thermometer} Chip{fill}{chip}°C"
    - "{clock} Up{fill}{up}"
