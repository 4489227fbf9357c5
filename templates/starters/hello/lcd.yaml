# Write each screen as it should look, then:
#   lcdsmith preview
#   lcdsmith build -o ui.h

display:
  size: 20x4
  rom: a00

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
  flame: |
    ..#..
    ..#..
    .##.#
    .####
    ##.##
    #...#
    .###.

screens:
  splash:
    - ""
    - "{fill}{flame} Kiln 3000 {flame}{fill}"
    - "{fill}こんにちは{fill}"
  status:
    - "Firing{fill}2h30m"
    - "{thermo} Chamber{fill}850°C"
    - "{flame} Burner{fill}On"
    - "{fill}ガス OK{fill}"
