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

/** One page that needs no other file and runs no script. */
export function figuresAsHtml(
  title: string,
  figures: readonly Figure[],
  warnings: readonly Diagnostic[],
  look: Look,
): string {
  const blank = layOutSheet(
    [{ dots: figures[0]!.dots.map((row) => row.map(() => BLANK)) }],
    1,
    look,
  );
  const figureOf = (figure: Figure): string => {
    const sheet = layOutSheet([figure], 1, look);
    const lit = layerElements(sheet.layers.filter(({ colour }) => colour === look.on));
    const caption = `<b>${escapeMarkup(figure.caption ?? "")}</b> ${
      escapeMarkup(figure.note ?? "")
    }`;
    const text = figure.text ? `<pre>\n${escapeMarkup(figure.text)}</pre>` : "";
    return `<figure>${
      svgElement(sheet, ['<use href="#glass"/>', ...lit])
    }<figcaption>${caption}</figcaption>${text}</figure>`;
  };
  const sections = [...groupBy(figures, ({ heading }) => heading)].map(([heading, own]) =>
    `<section><h2>${escapeMarkup(heading)}</h2>\n${own.map(figureOf).join("\n")}</section>`
  );
  // Only a file's own name, since the page is for sending on.
  const notes = warnings.map(({ file, line, message }) =>
    `<li><code>${escapeMarkup(`${baseName(file)}:${line}`)}</code> ${
      escapeMarkup(message.split("\n")[0]!)
    }</li>`
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeMarkup(title)}</title>
<style>\n${TEMPLATES["sheet.css"]}</style>
<svg class="shapes" aria-hidden="true"><g id="glass">${
    layerElements(blank.layers).join("")
  }</g></svg>
<h1>${escapeMarkup(title)}</h1>
${sections.join("\n")}
${notes.length > 0 ? `<h2>Worth a look</h2>\n<ul>\n${notes.join("\n")}\n</ul>` : ""}
</html>
`;
}
