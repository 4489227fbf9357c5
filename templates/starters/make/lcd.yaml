# For a bare ATmega328P, with the display on six pins.
display: { size: 16x2, bus: 4-bit }

fields:
  temp: { type: number, width: 5, decimals: 1 }
  door: { type: choice, options: { shut: "{lock} Shut", open: "{unlock} Open" } }

screens:
  status:
    - "Freezer{fill}{temp}°C"
    - "Door{fill}{door}"
