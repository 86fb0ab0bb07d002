import fc from "fast-check";
import * as Xm from "xm-canvas";
import { showOne, widgetPixels } from "../support/app.js";

const RUNS = { seed: 7, numRuns: 25 };
const MULTI_LINE = { editMode: Xm.XmMULTI_LINE_EDIT, rows: 5, columns: 12, blinkRate: 0 };

const words = fc
  .array(fc.constantFrom("a", "word", "unbreakablylongword", " ", " ", "\n", "\t"), {
    maxLength: 9,
  })
  .map((parts) => parts.join(""));
/** Some are long enough to span the buffer's chunks and the index's blocks. */
const passage = fc
  .tuple(words, fc.constantFrom(1, 1, 1, 3, 200))
  .map(([text, n]) => text.repeat(n));
const fraction = fc.nat(1000).map((n) => n / 1000);
const steps = fc.array(
  fc.oneof(
    fc.record({ replace: fc.tuple(fraction, fraction), text: passage }),
    fc.record({ insert: fraction, text: passage }),
    fc.record({ moveTo: fraction }),
    fc.record({ type: fc.constantFrom("x", " ", "\n", "two words") }),
    fc.record({
      key: fc.constantFrom("Left", "Right", "Shift_L+Left", "Shift_L+Right", "BackSpace", "Delete"),
    }),
    fc.record({ scroll: fc.integer({ min: -3, max: 3 }) }),
  ),
  { minLength: 5, maxLength: 25, size: "max" },
);

/** The editor's rules, on a plain string. */
class Model {
  text = "";
  cursor = 0;
  anchor = 0;

  at(share) {
    return Math.round(share * this.text.length);
  }

  splice(start, end, text) {
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
  }

  /** Replaces the selection, or else from the cursor to `reach`. */
  enter(text, reach = this.cursor) {
    const other = this.anchor === this.cursor ? this.within(reach) : this.anchor;
    const start = Math.min(other, this.cursor);
    this.splice(start, Math.max(other, this.cursor), text);
    this.anchor = this.cursor = start + text.length;
  }

  press(key) {
    if (key === "BackSpace") return this.enter("", this.cursor - 1);
    if (key === "Delete") return this.enter("", this.cursor + 1);
    this.cursor = this.within(this.cursor + (key.endsWith("Left") ? -1 : 1));
    if (!key.startsWith("Shift")) this.anchor = this.cursor;
  }

  within(position) {
    return Math.max(0, Math.min(position, this.text.length));
  }
}

function play(step, model, { widget, user }) {
  if ("scroll" in step) return Xm.XmTextScroll(widget, step.scroll);
  if (step.key) return [user.key(step.key), model.press(step.key)];
  if (step.type) return [user.type(step.type), model.enter(step.type)];
  Xm.XmTextClearSelection(widget);
  if ("moveTo" in step) {
    Xm.XmTextSetInsertionPosition(widget, (model.cursor = model.at(step.moveTo)));
  } else {
    const shares = step.replace ?? [step.insert, step.insert];
    const [start, end] = shares.map((share) => model.at(share)).sort((a, b) => a - b);
    Xm.XmTextReplace(widget, start, end, step.text);
    model.splice(start, end, step.text);
    const after = start + step.text.length;
    model.cursor = model.cursor >= end ? model.cursor - end + after : Math.min(model.cursor, after);
  }
  model.anchor = model.cursor;
}

function lineStarts(widget) {
  const starts = [];
  Xm.XmTextSetTopCharacter(widget, 0);
  for (; starts.length < widget.totalLines; Xm.XmTextScroll(widget, 1))
    starts.push(widget.topCharacter);
  return starts;
}

describe.each([false, true])("with wordWrap %s", (wordWrap) => {
  const open = (value) => showOne(Xm.XmCreateText, { ...MULTI_LINE, wordWrap, value });

  test("the editor agrees with a plain string, and its lines with those of a new widget", () => {
    fc.assert(
      fc.property(steps, (list) => {
        const [app, model] = [open(""), new Model()];
        for (const step of list) {
          play(step, model, app);
          const { text, anchor, cursor } = model;
          expect(app.widget.value).toBe(text);
          expect(app.widget.cursorPosition).toBe(cursor);
          expect(Xm.XmTextGetSelection(app.widget) ?? "").toBe(text.substring(anchor, cursor));
        }
        const starts = lineStarts(app.widget);
        expect(starts).toEqual(lineStarts(open(model.text).widget));
        const hardStarts = [0, ...Array.from(model.text.matchAll(/\n/g), ({ index }) => index + 1)];
        expect(starts.filter((at) => !wordWrap || !at || model.text[at - 1] === "\n")).toEqual(
          hardStarts,
        );
      }),
      RUNS,
    );
  });

  test("painting only what has changed leaves the pixels of a full repaint", () => {
    fc.assert(
      fc.property(steps, (list) => {
        const [app, model] = [open(""), new Model()];
        for (const [index, step] of list.entries()) {
          play(step, model, app);
          if (index % 3 < 2) continue;
          const painted = widgetPixels(app.widget).join();
          app.widget.redraw();
          expect(painted === widgetPixels(app.widget).join()).toBe(true);
        }
      }),
      RUNS,
    );
  });
});
