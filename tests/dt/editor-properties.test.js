import fc from "fast-check";
import * as Xm from "xm-canvas";
import { decode, encode } from "../../src/dt/editor/encoding.js";
import { formatText, paragraphAt, samePlace } from "../../src/dt/editor/formatting.js";
import { History } from "../../src/dt/editor/history.js";
import { changeAll, nextMatch } from "../../src/dt/editor/searching.js";

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 7, numRuns: 300 });
const madeOf = (pieces, maxLength = 60) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((all) => all.join(""));
const applied = (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end);

describe("formatting", () => {
  const prose = madeOf([
    ..."    \t\n\n",
    "\r\n",
    "a",
    "of",
    "word.",
    "e\u0301",
    "😀",
    "\u00a0",
    "\0",
  ]);
  const settings = fc
    .tuple(fc.nat(8), fc.integer({ min: 1, max: 30 }), fc.nat(3))
    .map(([leftMargin, room, alignment]) => ({
      leftMargin,
      rightMargin: leftMargin + room,
      alignment,
    }));
  const wordsOf = (text) => text.split(/[ \t\r\n]+/).filter(Boolean);
  const paragraphsOf = (text) =>
    text
      .split(/\n[ \t\r]*\n/)
      .map(wordsOf)
      .filter((words) => words.length);
  const segmenter = new Intl.Segmenter();
  const columnsOf = (text) => [...segmenter.segment(text.replace(/\r$/, ""))].length;

  test("loses no word and no paragraph, and a second time changes nothing", () =>
    check(prose, settings, (text, how) => {
      const formatted = formatText(text, how);
      expect(paragraphsOf(formatted)).toEqual(paragraphsOf(text));
      expect(formatText(formatted, how)).toBe(formatted);
    }));

  test("keeps within the margins, but for a word that is too long", () =>
    check(prose, settings, (text, how) => {
      for (const line of formatText(text, how).split("\n")) {
        if (wordsOf(line).length === 0) continue;
        expect(line.search(/[^ ]/)).toBeGreaterThanOrEqual(how.leftMargin);
        if (wordsOf(line).length > 1) expect(columnsOf(line)).toBeLessThanOrEqual(how.rightMargin);
        if (how.alignment === Xm.DtEDITOR_ALIGN_RIGHT)
          expect(columnsOf(line)).toBeGreaterThanOrEqual(how.rightMargin);
      }
    }));

  test("keeps the cursor at its place in the words", () =>
    check(prose, settings, fc.nat(), (text, how, number) => {
      const [position, formatted] = [number % (text.length + 1), formatText(text, how)];
      const before = formatted.slice(0, samePlace(text, position, formatted));
      expect(wordsOf(before)).toEqual(wordsOf(text.slice(0, position)));
    }));

  test("finds the paragraph around a position", () => {
    const text = "a\nb\n \nc\n";
    const found = [0, 3, 4, 6, 8].map((position) => paragraphAt(text, position)?.start);
    expect(found).toEqual([0, 0, undefined, 6, 6]);
  });
});

describe("searching", () => {
  const [text, short] = [madeOf([..."ab$&. \n"]), madeOf([..."ab$&."], 2)];

  test("finds the next match, and goes round at the end", () =>
    check(text, short, fc.nat(60), (all, sought, from) => {
      const expected = [all.indexOf(sought, from), all.indexOf(sought)].find((at) => at >= 0);
      expect(nextMatch(all, { text: sought }, from)?.start).toBe(sought ? expected : undefined);
    }));

  test("changes every match once, and takes nothing for a pattern", () =>
    check(text, short, short, (all, sought, replacement) => {
      const edit = changeAll(all, { text: sought }, replacement, all.length);
      if (!sought || !all.includes(sought)) return expect(edit).toBeUndefined();
      const expected = all.split(sought).join(replacement);
      expect([applied(all, edit), edit.cursor]).toEqual([expected, expected.length]);
    }));

  test.each([
    ["e", false, "e\u0301 e", "e\u0301 _"],
    ["👍", false, "👍🏽👍", "👍🏽_"],
    ["teh", true, "teh tehran éteh teh's 'teh'", "_ tehran éteh teh's '_'"],
  ])("does not find %s within something larger", (sought, isWord, all, expected) => {
    expect(applied(all, changeAll(all, { text: sought, isWord }, "_", 0))).toBe(expected);
  });
});

describe("the history", () => {
  const moves = fc.array(
    fc.record({
      kind: fc.constantFrom(
        "type",
        "type",
        "backspace",
        "delete",
        "overstrike",
        "jump",
        "undo",
        "redo",
      ),
      text: madeOf([..."xyz\n"], 4),
      place: fc.nat(),
    }),
    { maxLength: 40, size: "max" },
  );

  test("leads back to the first text and forward to the last, through texts that there were", () =>
    check(madeOf([..."abc"]), moves, (first, all) => {
      const history = new History();
      const seen = new Set([first]);
      let [text, cursor] = [first, 0];
      const follow = (edit) => {
        if (edit) [text, cursor] = [applied(text, edit), edit.start + edit.text.length];
        return edit;
      };
      for (const { kind, text: typed, place } of all) {
        if (kind === "jump") cursor = place % (text.length + 1);
        else if (kind === "undo" || kind === "redo") follow(history[kind]());
        else {
          const start = Math.max(0, cursor - Number(kind === "backspace"));
          const end = Math.min(text.length, cursor + Number(/delete|overstrike/.test(kind)));
          const added = /type|overstrike/.test(kind) ? typed : "";
          history.record({ start, removed: text.slice(start, end), added });
          follow({ start, end, text: added });
          seen.add(text);
        }
      }
      while (follow(history.redo())) expect(seen).toContain(text);
      const last = text;
      while (follow(history.undo())) expect(seen).toContain(text);
      expect(text).toBe(first);
      while (follow(history.redo()));
      expect(text).toBe(last);
    }));

  test("keeps the last thousand steps", () => {
    const history = new History();
    for (let step = 0; step < 1200; step++)
      history.record({ start: 0, removed: "", added: "word" });
    let count = 0;
    while (history.undo()) count++;
    expect(count).toBe(1000);
  });
});

test("any bytes are written as they were read", () => {
  const pieces = [
    [0],
    [10],
    [13],
    [13, 10],
    [97],
    [97, 0],
    [0x81],
    [0x80],
    [0xc3, 0xa9],
    [0, 0xd8],
  ];
  const mark = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf]);
  const body = fc.oneof(
    fc.uint8Array(),
    fc
      .subarray(pieces, { minLength: 1, maxLength: 4 })
      .chain((some) => fc.array(fc.constantFrom(...some))),
  );
  check(mark, mark, body, (first, second, rest) => {
    const bytes = [first, second, ...rest].flat();
    const { text, format } = decode(Uint8Array.from(bytes));
    expect([...encode(text, format)]).toEqual(bytes);
  });
});
