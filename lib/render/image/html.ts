import { TEMPLATES } from "../../../templates/embedded.ts";
import type { Diagnostic } from "../../base/diagnostic.ts";
import { groupBy } from "../../base/group_by.ts";
import { baseName } from "../../base/source.ts";
import { BLANK } from "../../glyph/bitmap.ts";
import type { Look } from "./look.ts";
import { layOutSheet, type Panel } from "./sheet.ts";
import { escapeMarkup, layerElements, svgElement } from "./svg.ts";

export interface Figure extends Panel {
  /** Figures with one heading stand side by side. */
  readonly heading: string;
  readonly note?: string;
  readonly text?: string;
}

/** The glass with no dot lit. Every figure refers to it, and adds only its lit dots. */
function blankGlass({ dots }: Figure, look: Look): string {
  const blank = dots.map((row) => row.map(() => BLANK));
  const { layers } = layOutSheet([{ dots: blank }], 1, look);
  return `<g id="glass">${layerElements(layers).join("")}</g>`;
}

function figureElement(figure: Figure, look: Look): string {
  const { caption = "", note = "", text } = figure;
  const sheet = layOutSheet([figure], 1, look);
  const litLayers = sheet.layers.filter(({ colour }) => colour === look.on);
  const picture = svgElement(sheet, ['<use href="#glass"/>', ...layerElements(litLayers)]);
  const label = `<b>${escapeMarkup(caption)}</b> ${escapeMarkup(note)}`;
  const words = text ? `<pre>\n${escapeMarkup(text)}</pre>` : "";
  return `<figure>${picture}<figcaption>${label}</figcaption>${words}</figure>`;
}

function sectionElement(heading: string, figures: readonly Figure[], look: Look): string {
  const content = figures.map((figure) => figureElement(figure, look)).join("\n");
  return `<section><h2>${escapeMarkup(heading)}</h2>\n${content}</section>`;
}

function warningList(warnings: readonly Diagnostic[]): string {
  if (warnings.length === 0) return "";
  const items = warnings.map(({ file, line, message }) => {
    // Only a file's own name, since the page is for sending on.
    const place = `${baseName(file)}:${line}`;
    const fact = message.split("\n")[0]!;
    return `<li><code>${escapeMarkup(place)}</code> ${escapeMarkup(fact)}</li>`;
  });
  return `<h2>Worth a look</h2>\n<ul>\n${items.join("\n")}\n</ul>`;
}

/** One page that needs no other file and runs no script. */
export function figuresAsHtml(
  title: string,
  figures: readonly Figure[],
  warnings: readonly Diagnostic[],
  look: Look,
): string {
  const byHeading = groupBy(figures, ({ heading }) => heading);
  const sections = [...byHeading].map(([heading, own]) => sectionElement(heading, own, look));
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeMarkup(title)}</title>
<style>\n${TEMPLATES["sheet.css"]}</style>
<svg class="shapes" aria-hidden="true">${blankGlass(figures[0]!, look)}</svg>
<h1>${escapeMarkup(title)}</h1>
${sections.join("\n")}
${warningList(warnings)}
</html>
`;
}
