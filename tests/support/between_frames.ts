// The rule for the way from one frame to the next, written apart from the verifier's.
import assert from "node:assert/strict";

function snapshot(glass) {
  const { controllers } = glass;
  // The cursor wanders while cells are written.
  const cursors = controllers.map((controller) => controller.cursor);
  for (const controller of controllers) controller.cursor = false;
  const dots = glass.allDots().flat().map(String);
  controllers.forEach((controller, index) => controller.cursor = cursors[index]);
  return { dots, codes: glass.allCodes().flat() };
}

/** Collects the glass after every byte, and checks each state once it knows the frame they lead to. */
export class BetweenFrames {
  #states = [];

  constructor(glass) {
    this.glass = glass;
  }

  look() {
    if (this.frame) this.#states.push(snapshot(this.glass));
  }

  /** The display is being initialised, and shows no frame. */
  forget() {
    this.frame = undefined;
    this.#states = [];
  }

  /** The glass shows a whole frame of `view`. */
  reached(view, where) {
    const [old, next] = [this.frame, { ...snapshot(this.glass), view }];
    for (const { dots, codes } of this.#states) {
      dots.forEach((shown, cell) => {
        const isRedrawn = old.view === view && old.codes[cell] === codes[cell] &&
          next.codes[cell] === codes[cell];
        const isAllowed = [old.dots[cell], next.dots[cell]].includes(shown) || !/[1-9]/.test(shown);
        assert.ok(isAllowed || isRedrawn, `${where}: cell ${cell} showed ${shown} on the way`);
      });
    }
    this.forget();
    this.frame = next;
  }
}
