/**
 * Each word is a symbol that has a drawing, and then others that differ from it only in weight,
 * size or style, which five by eight dots cannot show. Red and green circles are left out, because
 * their colour is what they say.
 */
const FAMILIES = `
  ♥❤🖤🎔🧡💛💚💙💜🤎🩷🩵🩶 ♡🤍 ★⭐⭑🟊 ☺🙂😊 ☹🙁 ♪🎵 ♬♫🎶
  ✓✅🗸 ✗✘❌🗙 ☑🗹 ×✕✖⨯ +➕ -➖ ÷➗ *∗ /∕⁄ :∶ !❗❕ ?❓❔ ⌀∅ ∩⋂ ℹⓘ🛈
  →➡➔➙➜➝➞⟶⮕🡒 ←⬅⟵🡐 ↑⬆🡑 ↓⬇🡓 ↔⬌⟷⭤ ↕⬍⭥ ↵⏎⮐ ↻⟳⭮🔄 ↺⟲⭯
  ▲▴⏶⯅🔼🔺 ▼▾🔽🔻 ▶▸ ◀◂ ●⚫⬤ ○⚪◯⭕ ◉🔘⦿ ■◼◾▪⬛ □◻◽▫⬜
  ⌂🏠🏡 ⌛⏳⧖ 🕒🕐🕓⏰⏱⏲ 📅📆🗓 📁📂🗀 📄🗋🗎 🔑🗝 🔒🔐 🔔🕭 🔊🔉🔈 ⚙⛭ ⚡🗲
  ☀☼🌞🌣 ☾🌙⏾ ❄❅❆ 💧🌢`;

/** The usual symbol for each of those others. */
export const SAME_SHAPE: ReadonlyMap<string, string> = new Map(
  FAMILIES.trim().split(/\s+/).flatMap(([usual, ...others]) =>
    others.map((other) => [other, usual!] as const)
  ),
);
