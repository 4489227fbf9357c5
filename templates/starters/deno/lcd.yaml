# deno task start
fields:
  load: { type: number, width: 3 }
  meter: { type: bar, width: 20 }

screens:
  monitor: ["{gear} Load{fill}{load}%", "{meter}"]
