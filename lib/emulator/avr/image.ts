/** The memories of an ATmega328P, at the addresses that avr-gcc gives their sections. */
export const MEMORIES = [
  { name: "flash", start: 0, size: 32 * 1024 },
  { name: "eeprom", start: 0x810000, size: 1024 },
  { name: "fuses", start: 0x820000, size: 3 },
  { name: "lock", start: 0x830000, size: 1 },
  { name: "signature", start: 0x840000, size: 3 },
] as const;

/** What a programmer would write into each memory. Bytes that it leaves out are erased, 0xFF. */
export type Image = Readonly<Record<typeof MEMORIES[number]["name"], Uint8Array>>;

export function erasedImage(): Image {
  const memories = MEMORIES.map(({ name, size }) => [name, new Uint8Array(size).fill(0xff)]);
  return Object.fromEntries(memories) as Image;
}

/** Bits of the low fuse. A fuse is set when it is 0. */
const CKDIV8 = 0x80;
const CKSEL = 0x0f;
/** By CKSEL. */
const INTERNAL_OSCILLATORS_HZ: Readonly<Record<number, number>> = { 2: 8e6, 3: 128e3 };

/** The frequency of the internal oscillator, if the fuses choose one. */
export function internalOscillatorHz({ fuses }: Image): number | undefined {
  return INTERNAL_OSCILLATORS_HZ[fuses[0]! & CKSEL];
}

/** What CLKPR holds after a reset. */
export function prescalerAtReset({ fuses }: Image): number {
  return fuses[0]! & CKDIV8 ? 0 : 3;
}

const ATMEL = 0x1e;
/** The ATmega328P, 328, 328PB, 168P and 168, whose registers and vectors are alike. */
const SIGNATURES = [0x1e950f, 0x1e9514, 0x1e9516, 0x1e940b, 0x1e9406];

/** The image's signature, if it is that of a chip whose code cannot run here. */
export function foreignSignature({ signature }: Image): number | undefined {
  // avr-libc stores it last byte first.
  const value = signature.reduceRight((all, byte) => all << 8 | byte, 0);
  const isForeign = value >> 16 === ATMEL && !SIGNATURES.includes(value);
  return isForeign ? value : undefined;
}
