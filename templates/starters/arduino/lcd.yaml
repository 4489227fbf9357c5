# The header drives these pins itself, and needs no library.
display:
  size: 16x2
  platform: arduino
  pins: { rs: 12, e: 11, d4: 5, d5: 4, d6: 3, d7: 2 } # R/W goes to ground

fields:
  seconds: { type: number, width: 6 }
  light: { type: bar, width: 14, max: 1023 }

screens:
  home:
    - "{clock} Up{fill}{seconds} s"
    - "{sun} {light}"
