/** A cell in quotes, or else one without, and what ends it. */
function cellPattern(delimiter: string): RegExp {
  return new RegExp(` *(?:"((?:[^"]|"")*)" *|([^${delimiter}]*))(${delimiter}|$)`, "y");
}

const CELL_PATTERNS = { "\t": cellPattern("\t"), ";": cellPattern(";"), ",": cellPattern(",") };

export type Delimiter = keyof typeof CELL_PATTERNS;

export function findDelimiter(line: string): Delimiter {
  if (line.includes("\t")) return "\t";
  return line.includes(";") ? ";" : ",";
}

export function isBlankRow(line: string): boolean {
  return /^[\s,;"]*$/.test(line);
}

/** A spreadsheet's `#VALUE!` or `#N/A` is a spoiled cell, and starts no comment. */
export function isCommentRow(line: string): boolean {
  return /^"?[;#]/.test(line) && !/^"?#([A-Z/\d]+[!?]|N\/A)/.test(line);
}

/** No cell of a trace spans lines. A stray quote is text: Logic 1 writes the byte 0x22 so. */
export function splitCells(line: string, delimiter: Delimiter): string[] {
  if (!line.includes('"') && !line.includes(" ")) return line.split(delimiter);
  const pattern = CELL_PATTERNS[delimiter];
  const cells: string[] = [];
  pattern.lastIndex = 0;
  while (true) {
    const [, quoted, plain, end] = pattern.exec(line)!;
    cells.push((plain ?? quoted!.replaceAll('""', '"')).trim());
    if (end === "") return cells;
  }
}

export function describeWidth(cells: readonly string[], width: number): string {
  return `This row has ${cells.length} columns, expected ${width}. Is the trace cut short?`;
}
