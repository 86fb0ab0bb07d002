import * as Mwm from "../xm/shells/constants.js";
import type { ResourceType } from "../xt/resources/resource.js";
import { expected } from "../xt/resources/types.js";

/** Every function, or every decoration. */
export const EVERYTHING = 0x7e;

const TITLE_BUTTONS = Mwm.MWM_DECOR_MENU | Mwm.MWM_DECOR_MINIMIZE | Mwm.MWM_DECOR_MAXIMIZE;

/** Taking away the title bar takes its buttons, and taking away the border its handles. */
function withoutDependentParts(decorations: number): number {
  return (
    decorations &
    ~(decorations & Mwm.MWM_DECOR_TITLE ? 0 : TITLE_BUTTONS) &
    ~(decorations & Mwm.MWM_DECOR_BORDER ? 0 : Mwm.MWM_DECOR_RESIZEH)
  );
}

/** A list such as `menu title` or `-minimize`. One that starts with a minus starts from everything. */
function featureList(
  name: string,
  bits: Readonly<Record<string, number>>,
  afterRemoval = (features: number): number => features,
): ResourceType<number> {
  const known = new Map(Object.entries({ all: EVERYTHING, none: 0, ...bits }));
  return {
    name,
    fromString(text) {
      const items = [...text.toLowerCase().matchAll(/([-+]?)\s*([^\s+-]+)/g)];
      let features = items[0]?.[1] === "-" ? EVERYTHING : 0;
      for (const [, sign, word = ""] of items) {
        const bit = known.get(word) ?? expected(`any of ${[...known.keys()].join(", ")}`, word);
        features = sign === "-" ? afterRemoval(features & ~bit) : features | bit;
      }
      return features;
    },
  };
}

export const functionList = featureList("MwmFunctions", {
  resize: Mwm.MWM_FUNC_RESIZE,
  move: Mwm.MWM_FUNC_MOVE,
  minimize: Mwm.MWM_FUNC_MINIMIZE,
  maximize: Mwm.MWM_FUNC_MAXIMIZE,
  close: Mwm.MWM_FUNC_CLOSE,
});

export const decorationList = featureList(
  "MwmDecorations",
  {
    border: Mwm.MWM_DECOR_BORDER,
    resizeh: Mwm.MWM_DECOR_RESIZEH,
    title: Mwm.MWM_DECOR_TITLE,
    menu: Mwm.MWM_DECOR_MENU,
    minimize: Mwm.MWM_DECOR_MINIMIZE,
    maximize: Mwm.MWM_DECOR_MAXIMIZE,
  },
  withoutDependentParts,
);

/** What a shell's `mwmFunctions` allows. With the lowest bit, the others name what it does not. */
export function functionsOfHint(hint: number): number {
  if (hint === -1) return EVERYTHING;
  return EVERYTHING & (hint & Mwm.MWM_FUNC_ALL ? ~hint : hint);
}

export function decorationsOfHint(hint: number): number {
  return hint & Mwm.MWM_DECOR_ALL ? withoutDependentParts(functionsOfHint(hint)) : hint;
}

/**
 * The decorations that all the `wishes` agree on, less the controls for what is not among `functions`.
 * A wish for a button is one for the title bar too, and a wish for resize handles one for the border.
 */
export function agreedDecorations(wishes: readonly number[], functions: number): number {
  const completed = wishes.map(
    (wish) =>
      wish |
      (wish & TITLE_BUTTONS && Mwm.MWM_DECOR_TITLE) |
      (wish & Mwm.MWM_DECOR_RESIZEH && Mwm.MWM_DECOR_BORDER),
  );
  const idle =
    (functions & Mwm.MWM_FUNC_RESIZE ? 0 : Mwm.MWM_DECOR_RESIZEH) |
    (functions & Mwm.MWM_FUNC_MINIMIZE ? 0 : Mwm.MWM_DECOR_MINIMIZE) |
    (functions & Mwm.MWM_FUNC_MAXIMIZE ? 0 : Mwm.MWM_DECOR_MAXIMIZE);
  return completed.reduce((agreed, wish) => agreed & wish, EVERYTHING & ~idle);
}
