# For an I2C backpack, with no display library. The header finds it at 0x27 or 0x3F.
display:
  size: 20x4
  bus: pcf8574
  platform: arduino
  i2c_max_bytes: 16 # what Wire holds on the smallest chips; on an Uno it holds 32

fields:
  time: { type: big, digits: 4, decimals: 2, separator: ":", pad: zero }

screens:
  timer: ["{hourglass} Running for", "", "{fill}{time}{fill}"]
