# build_ui.py turns this into include/ui.h before each build.
display:
  size: 16x2
  platform: arduino
  pins: { rs: 12, e: 11, d4: 5, d5: 4, d6: 3, d7: 2 } # R/W goes to ground

fields:
  track: { type: text, width: 14, scroll: true }

screens:
  playing: ["{play} Now playing", "{note} {track}"]
