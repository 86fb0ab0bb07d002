import * as Xm from "xm-canvas";
import { openHeadlessDisplay } from "xm-canvas/node";

const SIZES = { small: 10_000, large: 10_000_000 };
const ROUNDS = 9;
const TYPED = "the quick brown fox\n";
const SENTENCE = "Pack my box with five dozen liquor jugs, and then some more. ";

const CASES = [
  { name: "Short lines", unit: `${SENTENCE}\n`, wordWrap: false },
  { name: "Paragraphs, word wrap", unit: `${SENTENCE.repeat(8)}\n`, wordWrap: true },
  { name: "One paragraph, word wrap", unit: "word ", wordWrap: true },
  { name: "One line", unit: SENTENCE, wordWrap: false },
];

/** Opens an editor in the middle of a document. The function returned types and erases, and gives the time for a key. */
function editorOf(unit: string, size: number, wordWrap: boolean): () => number {
  const display = openHeadlessDisplay();
  const top = Xm.XtAppInitialize("Bench", { display });
  const units = Math.ceil(size / unit.length);
  const text = Xm.XmCreateScrolledText(top, "text", {
    value: unit.repeat(units),
    editMode: Xm.XmMULTI_LINE_EDIT,
    rows: 24,
    columns: 80,
    wordWrap,
    scrollHorizontal: !wordWrap,
  });
  Xm.XtManageChild(text);
  Xm.XtRealizeWidget(top);
  const user = new Xm.TestUser(display);
  user.focus(top);
  Xm.XmTextSetInsertionPosition(text, (units >> 1) * unit.length);
  Xm.XmTextScroll(text, 12);
  return () => {
    const start = performance.now();
    for (let pass = 0; pass < 10; pass++) {
      user.type(TYPED);
      user.key(...Array.from(TYPED, () => "BackSpace"));
    }
    return (performance.now() - start) / (20 * TYPED.length);
  };
}

/** Prints what a keystroke costs, from the key event to the pixels, in a small and a large document. */
export function printKeystrokeCost(): void {
  console.log("| Keystroke in XmText | 10 KB | 10 MB | Ratio |\n| --- | --- | --- | --- |");
  for (const { name, unit, wordWrap } of CASES) {
    const editors = [SIZES.small, SIZES.large].map((size) => editorOf(unit, size, wordWrap));
    // The two take turns, so that neither is charged with warming up or with a busy moment.
    const rounds = Array.from({ length: ROUNDS }, () => editors.map((measure) => measure()));
    const [small = 0, large = 0] = editors.map(
      (_, index) => rounds.map((round) => round[index]!).sort((a, b) => a - b)[ROUNDS >> 1],
    );
    console.log(
      `| ${name} | ${small.toFixed(3)} ms | ${large.toFixed(3)} ms | ${(large / small).toFixed(2)}x |`,
    );
  }
}
