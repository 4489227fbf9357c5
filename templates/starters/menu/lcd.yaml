# A filament dryer's whole menu: 24 items in five menus on three levels.
# Try it with: lcdsmith preview --keys "select down down select up"
display:
  size: 20x4
  bus: 4-bit
  platform: arduino
  pins: { rs: 8, e: 9, d4: 4, d5: 5, d6: 6, d7: 7 } # R/W goes to ground

fields:
  material: { type: choice, align: right, options: [PLA, PETG, ABS, Nylon, TPU] }
  temp: { type: number, width: 2, min: 35, max: 80, step: 5, initial: 50 }
  time: { type: number, width: 3, min: 30, max: 720, step: 30, initial: 240 }
  chamber: { type: number, width: 2, initial: 23 }
  fan: { type: number, width: 3, min: 20, max: 100, step: 10, initial: 60 }
  humidity: { type: number, width: 2, min: 10, max: 50, initial: 20 }
  keep_dry: { type: choice, align: right, options: [Off, On] }
  light: { type: number, width: 3, min: 0, max: 100, step: 25, initial: 100 }
  beeper: { type: choice, align: right, options: [Off, On], initial: On }
  sleep: { type: choice, align: right, options: [Never, 1 min, 10 min] }
  offset: { type: number, width: 4, decimals: 1, min: -50, max: 50 }

screens:
  status:
    rows: [Filament dryer, Idle, "", Press to open menu]
    keys: { select: { open: main } }
  main:
    menu:
      leave: { text: Back, back: true }
      start: Start drying
      material: { text: "Material{fill}{material}", edit: material }
      temp: { text: "Temp{fill}{temp}C", edit: temp }
      time: { text: "Time{fill}{time}min", edit: time }
      chamber: "Chamber{fill}{chamber}C"
      air:
        text: "Air{fill}>"
        menu:
          leave: { text: Back, back: true }
          fan: { text: "Fan{fill}{fan}%", edit: fan }
          humidity: { text: "Humidity{fill}{humidity}%", edit: humidity }
          keep_dry: { text: "Keep dry{fill}{keep_dry}", edit: keep_dry }
      settings: { text: "Settings{fill}>", open: settings }
  settings:
    menu:
      leave: { text: Back, back: true }
      panel:
        text: "Panel{fill}>"
        menu:
          leave: { text: Back, back: true }
          light: { text: "Light{fill}{light}%", edit: light }
          beeper: { text: "Beeper{fill}{beeper}", edit: beeper }
          sleep: { text: "Sleep{fill}{sleep}", edit: sleep }
      service:
        text: "Service{fill}>"
        menu:
          leave: { text: Back, back: true }
          offset: { text: "Offset{fill}{offset}C", edit: offset }
          self_test: Self test
          reset_hours: Reset hours
      save: Save
