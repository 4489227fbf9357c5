# A project that uses every section and key. It must build unchanged in every later release.
display:
  module: lc2041
  size: 20x4
  controller: splc780d1
  rom: rom.txt
  bus: pcf8574
  backpack: lcm1602
  address: 0x3F
  i2c_khz: 100
  i2c_max_bytes: 32
  wait_percent: 150

glyphs:
  dot: [0, 0, 0x04, 0b01110, B00100, 0, 0]
  "ż": |
    ..#..
    .....
    #####
    ...#.
    ..#..
    .#...
    #####
glyph_files: [{ file: glyphs.h, names: [tick] }]
letter_files: [{ file: glyphs.h, chars: "☃" }]
pictures:
  logo: |
    ##......##
    ..######..

languages: [en, pt-BR, ja]
catalogues: ["*.po", ja.csv]
messages:
  title: Oven
  help: { en: Turn the knob, pt-BR: Gire o botão, ja: ツマミヲマワス }
fallback: [similar, uppercase, transliterate]

fields:
  temp: {
    type: number,
    width: 6,
    decimals: 1,
    separator: ",",
    pad: space,
    sign: true,
    align: right,
    cursor: true,
  }
  clock: { type: big, digits: 4, height: 2, decimals: 2, separator: ":", pad: zero }
  mode: { type: choice, options: [Off, "{flame} Hot"], width: 6, align: center }
  spin: { type: animation, frames: [dot, "-"] }
  file: { type: text, width: 8, scroll: true, length: 20, chars: "°", omit: '\~' }
  level: { type: bar, width: 5, max: 10 }
  tank: { type: bar, height: 2, direction: vertical }
  hint: { type: paragraph, height: 2, width: 12, message: help }
  note: { type: paragraph, height: 1, text: "{{ż☃}}" }
  error: { type: paragraph, height: 1, options: { none: "", hot: Too hot } }
  wpm: { type: number, width: 2, pad: none, initial: 8, blink: true }
  hz: { type: number, width: 10, group: ".", empty: "--" }
  lead: { type: number, width: 6, decimals: 3, trim: true }
  sp: { type: number, width: 4, base: 16, pad: zero }
  up: { type: time, format: "h:mm:ss", width: 8 }
  left: { type: range, from: { 0: "{m}m", 3600: "1h+" }, pad: none }
  m: { type: number, width: 2, of: left, minus: wpm, divide: 60, modulo: 60 }
  ohms: { type: si, digits: 3, decimals: 3, space: true }
  trend: { type: graph, width: 4, height: 1, min: -10, max: hz }
  song: {
    type: text,
    width: 6,
    letters: greek,
    scroll: true,
    pause: 2,
    omit: '\~',
  }
  story: {
    type: paragraph,
    height: 2,
    message: help,
    pages: true,
    more: ">",
    last: ".",
  }
  goal: { type: number, width: 2, min: 35, max: 80, step: 5 }
  label: { type: text, width: 4, alphabet: "ABC " }
  alarm: { type: big, format: "hh:mm" }

screens:
  status:
    - "{title}{fill}{temp}{0xDF}C"
    - "{mode}{spin}{tick}{file}"
    - "{level}"
    - "{error}"
  time: |
    {clock} {tank}

    {hint}{logo}
  about: "{note}"
  shapes: [
    "{wpm}wpm{fill}{hz}",
    "{lead} {sp} {up}",
    "{left} {ohms}",
    "{trend}{song}",
  ]
  pages: ["{alarm}", "", "{story}"]
  setup:
    rows: ["{title}"]
    timeout: false
    keys: { back: { open: status, event: done } }
    menu:
      head: { text: Heat, heading: true }
      start: Start
      goal: { text: "{goal}", edit: goal, when: wpm, enabled: mode }
      label: { text: "{label}", edit: label }
      reset: { text: Reset, confirm: "Sure?" }
      card:
        text: Card
        rows: [Card]
        menu: {
          leave: { text: Back, back: true },
          files: { list: file, empty: None },
        }

menus:
  marks: { selected: ">", editing: "*", disabled: "-", above: "^", below: v }
  yes: OK
  no: Stop
  blink: true
  wrap: true
  back_key: true
  timeout: 300
  home: status
  detent: 2
  acceleration: 10
  debounce_ms: 10
  hold_ms: 500
  repeat_ms: 80
