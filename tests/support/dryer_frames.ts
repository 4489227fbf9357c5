// What the dryer workload must show, written out cell by cell and with no use of the compiler.

export const GLYPHS = {
  "▏": Array(8).fill(0x10),
  "▎": Array(8).fill(0x18),
  "▍": Array(8).fill(0x1c),
  "▌": Array(8).fill(0x1e),
  "†": [4, 10, 10, 14, 14, 31, 31, 14],
  "¤": [0, 25, 11, 4, 26, 19, 0, 0],
  "►": [8, 12, 14, 15, 14, 12, 8, 0],
  "◊": [4, 4, 10, 10, 17, 17, 14, 0],
  "√": [0, 1, 3, 22, 28, 8, 0, 0],
  "‼": [14, 27, 27, 27, 31, 27, 14, 0],
};
export const ROM_CODES = { "°": 0xdf, "█": 0xff };

function status(t) {
  const chamber = ((215 + 4 * t - t % 3) / 10).toFixed(1);
  return [
    `Drying PETG     ${String(t).padStart(3)}%`,
    `† Chamber    ${chamber.padStart(5)}°C`,
    `¤ Exhaust      ${String(20 + Math.floor(t / 4)).padStart(3)}°C`,
    "█".repeat(t / 5) + ["", "▏", "▎", "▍", "▌"][t % 5],
  ];
}

/** After initialisation, after each of nine changes of screen, and after each of 100 ticks. */
export const FRAMES = [
  ["", "", "", ""],
  ["", "   ◊ DRYBOX 200 ◊", "   Filament dryer", "    Starting..."],
  status(0),
  ["►Start drying", " Material", " Settings", " About"],
  [" Start drying", "►Material", " Settings", " About"],
  ["Settings", "►Target         65°C", " Duration      4h30m", " Beeper            √"],
  ["‼ Stop drying?", "Progress will be", "lost.", "   ►No       Yes"],
  ["‼ ERROR E04        ‼", "† Sensor open", "Heater switched off", "Press OK to reset"],
  ["◊ DRYBOX 200", "Firmware 1.4.2", "Serial   DB2-004217", "Press OK to go back"],
  ...Array.from({ length: 101 }, (_, t) => status(t)),
].map((rows) => rows.map((row) => row.padEnd(20)));
