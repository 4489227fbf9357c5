import * as v from "valibot";
import { BACKLIGHTS } from "../hardware/backlights.ts";
import { BACKPACKS, TRANSFER_BYTES } from "../hardware/backpacks.ts";
import { BUSES, PLATFORMS } from "../hardware/buses.ts";
import { CONTROLLERS } from "../hardware/controllers.ts";
import { GEOMETRIES } from "../hardware/geometry.ts";
import { MODULES } from "../hardware/modules.ts";
import { ROMS } from "../hardware/rom.ts";
import { described, flag, oneOf, wholeNumber } from "../yaml/settings.ts";

export const SECTIONS = {
  display: "The display, and how the firmware reaches it.",
  glyphs: "Bitmaps by name or by character: 7 or 8 rows of dot art, or a list of row values.",
  glyph_files: "Source files, fonts or sprite sheets whose glyphs rows may name.",
  letter_files: "Fonts or sprite sheets that draw the letters which the ROM lacks.",
  pictures: "Drawings of several cells by name: wide dot art, or the path of a PNG.",
  languages: "Language codes. The first is the default.",
  catalogues:
    "Files of messages: .po, .csv, .tsv, .json, .yaml or .h. A * stands for any part of a name.",
  messages: "Texts by name, each with its translations.",
  fallback: "What may be done to text where slots or letters run out.",
  fields: "What changes while the firmware runs.",
  screens: "Each screen is a list of rows, one block of text, or a mapping with a menu or keys.",
  menus: "What all menus have in common: marks, the timeout, and the encoder and buttons.",
};

export const IMAGE_SETTINGS = {
  scale: wholeNumber(1, 1000, "The pixels across one dot. It is worked out by default."),
  ink: oneOf(
    ["dark", "light", "all"],
    "The colour of a lit dot, or all but the background. The default is the rarer one.",
  ),
};

const VOLTS = "Write a number from 2.7 to 5.5.";
const BACKLIGHT_NAMES = Object.keys(BACKLIGHTS) as (keyof typeof BACKLIGHTS)[];

export const DISPLAY_SETTINGS = {
  size: oneOf(Object.keys(GEOMETRIES), "Columns and rows. The default is 20x4."),
  module: oneOf(Object.keys(MODULES), "A known module, which sets size, controller and ROM."),
  rom: oneOf(
    Object.keys(ROMS),
    "The character ROM, or a .txt file that describes one. The default is a00.",
  ),
  controller: oneOf(Object.keys(CONTROLLERS), "The controller chip, if you know it."),
  bus: oneOf(
    Object.keys(BUSES),
    "How the firmware reaches the display. The default is the module's own, or driver.",
  ),
  platform: oneOf(
    PLATFORMS,
    "The header drives the pins or Wire itself, and needs no function of yours.",
  ),
  busy_flag: flag(
    "Polls the busy flag in place of waiting. The default is true if there is a pin for rw.",
  ),
  backpack: oneOf(Object.keys(BACKPACKS), "The I2C board, if it is not its chip's usual one."),
  address: wholeNumber(0, 255, "The backpack's 7-bit I2C address."),
  i2c_khz: wholeNumber(
    10,
    1000,
    "The fastest I2C clock at which the waits must hold. The default is 400. " +
      "A PCF8574 itself is specified to 100.",
  ),
  i2c_max_bytes: wholeNumber(
    TRANSFER_BYTES.least,
    TRANSFER_BYTES.most,
    `The most bytes of one I2C transfer, besides its address. The default is ${TRANSFER_BYTES.usual}.`,
  ),
  wait_percent: wholeNumber(100, 1000, "Lengthens the waits, for a slow or cold display."),
  volts: described(
    v.pipe(v.number(VOLTS), v.minValue(2.7, VOLTS), v.maxValue(5.5, VOLTS)),
    "The display's supply. It decides whether an ST7032's booster is on.",
  ),
  contrast: wholeNumber(0, 63, "Of an ST7032. The default is the module's, or 35."),
  slots: wholeNumber(6, 8, "The glyphs that an ST7032 module holds: 8, or 6."),
  backlight: oneOf([...BACKLIGHT_NAMES, "none"], "With bus i2c: the chip of an RGB backlight."),
  backlight_address: wholeNumber(8, 0x77, "That chip's 7-bit I2C address, if not its usual one."),
};
