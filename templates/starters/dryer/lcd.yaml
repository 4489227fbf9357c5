# A filament dryer on a 20x4: eight screens, three numbers and a bar.
display:
  size: 20x4
  bus: 4-bit
  platform: arduino
  pins: { rs: 8, e: 9, d4: 4, d5: 5, d6: 6, d7: 7 } # R/W goes to ground

glyphs:
  thermo: |
    ..#..
    .#.#.
    .#.#.
    .###.
    .###.
    #####
    #####
    .###.
  fan: |
    .....
    ##..#
    .#.##
    ..#..
    ##.#.
    #..##
    .....
    .....
  arrow: |
    .#...
    .##..
    .###.
    .####
    .###.
    .##..
    .#...
    .....
  logo: |
    ..#..
    ..#..
    .#.#.
    .#.#.
    #...#
    #...#
    .###.
    .....
  check: |
    .....
    ....#
    ...##
    #.##.
    ###..
    .#...
    .....
    .....
  warn: |
    .###.
    ##.##
    ##.##
    ##.##
    #####
    ##.##
    .###.
    .....

fields:
  percent: { type: number, width: 3 }
  chamber: { type: number, width: 5, decimals: 1 }
  exhaust: { type: number, width: 3 }
  bar: { type: bar, width: 20, max: 100 }

screens:
  splash:
    - ""
    - "{fill}{logo} DRYBOX 200 {logo}{fill}"
    - "{fill}Filament dryer{fill}"
    - "{fill}Starting...{fill}"
  status:
    - "Drying PETG{fill}{percent}%"
    - "{thermo} Chamber{fill}{chamber}°C"
    - "{fan} Exhaust{fill}{exhaust}°C"
    - "{bar}"
  menu_a:
    - "{arrow}Start drying"
    - " Material"
    - " Settings"
    - " About"
  menu_b:
    - " Start drying"
    - "{arrow}Material"
    - " Settings"
    - " About"
  settings:
    - "Settings"
    - "{arrow}Target{fill}65°C"
    - " Duration{fill}4h30m"
    - " Beeper{fill}{check}"
  confirm:
    - "{warn} Stop drying?"
    - "Progress will be"
    - "lost."
    - "   {arrow}No       Yes"
  error:
    - "{warn} ERROR E04{fill}{warn}"
    - "{thermo} Sensor open"
    - "Heater switched off"
    - "Press OK to reset"
  about:
    - "{logo} DRYBOX 200"
    - "Firmware 1.4.2"
    - "Serial   DB2-004217"
    - "Press OK to go back"
