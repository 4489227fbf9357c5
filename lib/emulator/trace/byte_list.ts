import { quote } from "../../base/wording.ts";
import type { LcdModule } from "../bus/lcd_module.ts";
import type { Lines } from "./lines.ts";

const FORM = 'Write commands and data in hex, as in "C:80 D:41 42", and a wait in µs as "W:2000".';

/**
 * Reads `C:80 D:41`. Each byte waits for the one before it, unless `W:` gives the wait. A list that
 * does not start with Function Set is taken to be for a display that is initialised already.
 */
export function readByteList(lines: Lines, rig: LcdModule): number {
  let chip = rig.chips[0]!;
  let rs: number | undefined;
  let nowNs = 0;
  let waitNs: number | undefined;
  let started = false;

  const send = (byte: number): void => {
    if (!started) {
      started = true;
      rig.running ||= rs === 1 || byte >> 5 !== 1;
      rig.connect(8);
    }
    nowNs = waitNs === undefined ? Math.max(nowNs, chip.readyAtNs) : nowNs + waitNs;
    waitNs = undefined;
    chip.pulses++;
    chip.transfer(nowNs, rs!, false, byte);
  };

  lines.forEach((line) => {
    for (const word of line.replace(/(#|\/\/).*/, "").split(/[\s,;]+/)) {
      const [, kind, digits] = word.match(/^(?:([cd]):)?(?:(?:0x)?([\da-f]{2}))?$/i) ?? [];
      if (/^w:\d{1,12}(\.\d+)?$/i.test(word)) waitNs = (waitNs ?? 0) + Number(word.slice(2)) * 1000;
      else if (/^e:[12]$/i.test(word) && rig.chips[Number(word[2]) - 1]) {
        chip = rig.chips[Number(word[2]) - 1]!;
      } else if (kind || digits && rs !== undefined) {
        if (kind) rs = Number(kind.toUpperCase() === "D");
        if (digits) send(parseInt(digits, 16));
        else if (line.trimEnd().endsWith(word)) {
          throw lines.fault(`This line is cut short\n${FORM}`, word);
        }
      } else if (word !== "") throw lines.fault(`Cannot read ${quote(word)}\n${FORM}`, word);
    }
  });
  return nowNs + (waitNs ?? 0);
}
