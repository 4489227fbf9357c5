# build_ui.py turns this into include/ui.h before each build.
display: { size: 16x2, bus: 4-bit }

fields:
  track: { type: text, width: 14, scroll: true }

screens:
  playing: ["{play} Now playing", "{note} {track}"]
