// The files of templates/python/ are plain Python. Lines from `# if NAME` or `# if not NAME` to
// `# else` or `# end` are kept only if the project has that feature.
import { TEMPLATES } from "../../../templates/embedded.ts";

export type Features = Readonly<Record<string, boolean>>;

const DIRECTIVE = /^ *# (?:if (not )?([A-Z_\d]+)|(else|end))$/;

export function expandTemplate(name: string, features: Features): string {
  const kept: string[] = [];
  const open: boolean[] = [];
  for (const line of TEMPLATES[`python/${name}.py`]!.split("\n")) {
    const [isDirective, not, feature, word] = line.match(DIRECTIVE) ?? [];
    if (feature && !(feature in features)) throw new Error(`${name}.py needs ${feature}`);
    if (feature) open.push(features[feature] === !not);
    else if (word === "else") open.push(!open.pop());
    else if (isDirective) open.pop();
    else if (open.every(Boolean)) kept.push(line);
  }
  return kept.join("\n").trim();
}
