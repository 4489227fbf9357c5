function tagOf(language: string): string {
  return language.toLowerCase().replaceAll("_", "-");
}

/** `pt_BR` is `pt-br`, and it is `pt` if the project has only that. */
export function findLanguage(name: string, languages: readonly string[]): string | undefined {
  const find = (tag: string): string | undefined => languages.find((other) => tagOf(other) === tag);
  return find(tagOf(name)) ?? find(tagOf(name).replace(/-[a-z]{2}$/, ""));
}

/** From a path such as `de.po`, `Firmware_pt_BR.po` or `de/messages.json`. */
export function languageOfFile(path: string, languages: readonly string[]): string | undefined {
  const words = `-${tagOf(path.replace(/\.\w+$/, "")).replace(/[^a-z\d]/g, "-")}-`;
  const endOf = (language: string): number => {
    const at = words.lastIndexOf(`-${tagOf(language)}-`);
    return at < 0 ? 0 : at + language.length;
  };
  return languages.filter(endOf).sort((a, b) => endOf(b) - endOf(a) || b.length - a.length)[0];
}
