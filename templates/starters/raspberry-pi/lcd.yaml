# For Python on a Raspberry Pi, with an I2C backpack.
display:
  size: 20x4
  bus: pcf8574
  i2c_khz: 100

fields:
  host: { type: text, width: 18, scroll: true, length: 64 }
  load: { type: number, width: 5, decimals: 2 }
  disk: { type: number, width: 3 }
  used: { type: bar, width: 20, of: disk }

screens:
  home:
    - "{home} {host}"
    - "Load{fill}{load}"
    - "Disk{fill}{disk}%"
    - "{used}"
