// Tells a language from its name, in English or in itself. Loading the names takes some
// milliseconds, so callers try the plain codes first.

/** Those that people name apart from their language: "Brazilian Portuguese". */
const VARIANTS = "pt-BR pt-PT en-US en-GB es-ES es-MX fr-CA de-AT de-CH nl-BE zh-Hans zh-Hant " +
  "zh-CN zh-TW sr-Latn sr-Cyrl";

/** What the runtime's own data lacks. */
const MORE_NAMES = {
  be: ["беларуская"],
  cs: ["česky"],
  cy: ["Cymraeg"],
  es: ["castellano"],
  eu: ["euskara"],
  fa: ["Farsi"],
  ga: ["Gaeilge"],
  gl: ["galego"],
  hy: ["հայերեն"],
  id: ["Bahasa Indonesia"],
  is: ["íslenska"],
  ka: ["ქართული"],
  kk: ["қазақ тілі", "қазақша"],
  mk: ["македонски"],
  ms: ["Bahasa Melayu"],
  mt: ["Malti"],
  sl: ["Slovene"],
  sq: ["shqip"],
  sr: ["srpski"],
};

let englishNames: Intl.DisplayNames | undefined;
let codesByName: Map<string, string> | undefined;

function englishNameOf(code: string): string | undefined {
  englishNames ??= new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  return englishNames.of(code);
}

/** Whether it is a real language's code of two letters, alone or as in `pt_BR` and `sr-Latn`. */
export function isKnownCode(text: string): boolean {
  const base = text.match(/^([a-z]{2})(?:[-_@][a-z\d]{2,8})*$/i)?.[1];
  return base !== undefined && englishNameOf(base) !== undefined;
}

/** `de` for `German`, `Deutsch`, `Deutsch (de)`, `deu` and `GER`; `en-US` for `English (US)`. */
export function codeOfLanguageName(name: string): string | undefined {
  codesByName ??= listCodesByName();
  const code = codesByName.get(fold(name)) ?? codeOfThreeLetters(name);
  if (code) return code;
  const [, bareName, inBrackets] = name.match(/^([^(]{1,40})\(([\w-]{2,12})\)$/) ?? [];
  const bareCode = bareName && codesByName.get(fold(bareName));
  if (!bareCode) return undefined;
  if (inBrackets!.toLowerCase().split(/[-_]/)[0] === bareCode) return inBrackets;
  return /^[A-Z]{2}$/.test(inBrackets!) ? `${bareCode}-${inBrackets}` : undefined;
}

function codeOfThreeLetters(text: string): string | undefined {
  if (!/^[a-z]{3}$/i.test(text)) return undefined;
  const [shortest] = Intl.getCanonicalLocales(text);
  return isKnownCode(shortest!) ? shortest : undefined;
}

/** People leave out accents, and write capitals and brackets as they like. */
function fold(name: string): string {
  return name.normalize("NFD").replace(/\P{L}/gu, "").toLowerCase();
}

function listCodesByName(): Map<string, string> {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const pairs = letters.flatMap((first) => letters.map((second) => first + second));
  const isCurrent = (code: string): boolean => Intl.getCanonicalLocales(code)[0] === code;
  const codes = pairs.filter(englishNameOf).filter(isCurrent);
  const byName = new Map<string, string>();
  for (const [code, names] of Object.entries(MORE_NAMES)) {
    for (const name of names) byName.set(fold(name), code);
  }
  for (const code of [...codes, ...VARIANTS.split(" ")]) {
    for (const name of namesOf(code)) if (!byName.has(fold(name))) byName.set(fold(name), code);
  }
  return byName;
}

function namesOf(code: string): string[] {
  const nameIn = (locale: string, languageDisplay: "dialect" | "standard"): string =>
    new Intl.DisplayNames([locale, "en"], { type: "language", languageDisplay }).of(code)!;
  const names = [englishNameOf(code)!, nameIn(code, "dialect")];
  if (code.includes("-")) names.push(nameIn("en", "standard"), nameIn(code, "standard"));
  return names;
}
