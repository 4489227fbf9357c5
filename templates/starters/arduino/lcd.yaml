# For the LiquidCrystal library, which initialises the display and does the waiting.
display: { size: 16x2, bus: driver }

fields:
  seconds: { type: number, width: 6 }
  light: { type: bar, width: 14, max: 1023 }

screens:
  home:
    - "{clock} Up{fill}{seconds} s"
    - "{sun} {light}"
