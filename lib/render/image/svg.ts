import type { Box, Sheet } from "./sheet.ts";

/** Text for HTML or SVG, in an element or a quoted attribute. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`)
    .replace(/(?!\n)[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
}

/** Each box is moved to from the one before, which keeps the numbers short. */
function pathOf(boxes: Iterable<Box>): string {
  let path = "";
  let last = { x: 0, y: 0 };
  for (const [x, y, width, height] of boxes) {
    path += `m${x - last.x} ${y - last.y}h${width}v${height}h${-width}z`;
    last = { x, y };
  }
  return path;
}

export function svgElement({ width, height, title }: Sheet, content: readonly string[]): string {
  const size = `viewBox="0 0 ${width} ${height}" width="${width / 2}" height="${height / 2}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img">`,
    `<title>${escapeMarkup(title)}</title>`,
    ...content,
    "</svg>\n",
  ].join("\n");
}

export function layerElements(layers: Sheet["layers"]): string[] {
  return layers.flatMap(({ colour, boxes }) => {
    const path = pathOf(boxes());
    return path === "" ? [] : [`<path fill="${colour}" d="${path}"/>`];
  });
}

export function sheetAsSvg(sheet: Sheet): string {
  return svgElement(sheet, layerElements(sheet.layers));
}
