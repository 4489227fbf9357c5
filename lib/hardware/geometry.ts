/** Where the characters of one row of the glass are written. */
export interface RowAddress {
  /** 0, or 1 for the lower half of a 40x4. */
  readonly controller: number;
  /** The DDRAM address of the row's first cell. */
  readonly address: number;
}

/** A size of display. */
export interface Geometry {
  readonly name: string;
  readonly columns: number;
  readonly rows: readonly RowAddress[];
  readonly controllers: number;
  /** The N bit of Function Set. */
  readonly twoLine: boolean;
  /** The column from which the row goes on at address 0x40; `columns` if it never does. */
  readonly splitColumn: number;
}

function geometry(name: string, addresses: number[], unusual: Partial<Geometry> = {}): Geometry {
  const columns = parseInt(name);
  const controllers = unusual.controllers ?? 1;
  const rows = Array.from({ length: controllers }).flatMap((_, controller) =>
    addresses.map((address) => ({ controller, address }))
  );
  const twoLine = addresses.length > 1;
  return { name, columns, rows, controllers, twoLine, splitColumn: columns, ...unusual };
}

const SPLIT_16X1 = geometry("16x1-split", [0x00], { twoLine: true, splitColumn: 8 });

/** The DDRAM maps of Electronic Assembly's dot-matrix display sheet. */
export const GEOMETRIES: Readonly<Record<string, Geometry>> = {
  "8x1": geometry("8x1", [0x00]),
  "8x2": geometry("8x2", [0x00, 0x40]),
  // Most 16x1 modules are wired as 8x2, which spares their makers a driver chip.
  "16x1": SPLIT_16X1,
  "16x1-split": SPLIT_16X1,
  "16x1-linear": geometry("16x1-linear", [0x00]),
  "16x2": geometry("16x2", [0x00, 0x40]),
  "16x4": geometry("16x4", [0x00, 0x40, 0x10, 0x50]),
  "20x1": geometry("20x1", [0x00]),
  "20x2": geometry("20x2", [0x00, 0x40]),
  "20x4": geometry("20x4", [0x00, 0x40, 0x14, 0x54]),
  "24x2": geometry("24x2", [0x00, 0x40]),
  "40x1": geometry("40x1", [0x00]),
  "40x2": geometry("40x2", [0x00, 0x40]),
  "40x4": geometry("40x4", [0x00, 0x40], { controllers: 2 }),
};
