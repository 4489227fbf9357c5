import type { Box, Sheet } from "./sheet.ts";

/** Text for HTML or SVG, in an element or a quoted attribute. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`)
    .replace(/(?!\n)[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
}

/** Each box is moved to from the one before, which keeps the numbers short. */
function pathOf(boxes: Iterable<Box>): string {
  let [path, atX, atY] = ["", 0, 0];
  for (const [x, y, width, height] of boxes) {
    path += `m${x - atX} ${y - atY}h${width}v${height}h${-width}z`;
    [atX, atY] = [x, y];
  }
  return path;
}

export function svgElement({ width, height, title }: Sheet, content: readonly string[]): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${
      width / 2
    }" height="${height / 2}" role="img">`,
    `<title>${escapeMarkup(title)}</title>`,
    ...content,
    "</svg>\n",
  ].join("\n");
}

export function layerElements(layers: Sheet["layers"]): string[] {
  return layers.map(({ colour, boxes }) => [colour, pathOf(boxes())]).filter(([, path]) => path)
    .map(([colour, path]) => `<path fill="${colour}" d="${path}"/>`);
}

export function sheetAsSvg(sheet: Sheet): string {
  return svgElement(sheet, layerElements(sheet.layers));
}
