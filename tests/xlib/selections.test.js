import { Selections } from "../../src/xlib/selections.js";

const PNG = { type: "image/png", value: Uint8Array.of(1, 2) };
const CAPTION = { type: "STRING", value: "a cat" };

function ownerOf(forms) {
  const convert = jest.fn((target, reply) => reply(forms[target]));
  const offer = () => ({ targets: Object.keys(forms), convert });
  return { offer, convert, selectionLost: jest.fn() };
}

let selections;
beforeEach(() => (selections = new Selections()));

function converted(selection, target) {
  const reply = jest.fn();
  selections.convert(selection, target, reply);
  expect(reply).toHaveBeenCalledTimes(1);
  return reply.mock.calls[0][0];
}

test("an owner converts to each of its targets, and TARGETS lists them", () => {
  selections.own("MINE", ownerOf({ "image/png": PNG, STRING: CAPTION }));
  expect(converted("MINE", "image/png")).toBe(PNG);
  expect(converted("MINE", "STRING")).toBe(CAPTION);
  expect(converted("MINE", "TARGETS")).toEqual({
    type: "ATOM",
    value: ["TARGETS", "image/png", "STRING"],
  });
});

test("a target that is not on offer is refused without asking the owner", () => {
  const owner = ownerOf({ STRING: CAPTION });
  selections.own("PRIMARY", owner);
  expect(converted("PRIMARY", "image/png")).toBeUndefined();
  expect(owner.convert).not.toHaveBeenCalled();
});

test("a selection without an owner has no targets", () => {
  expect(converted("PRIMARY", "TARGETS")).toBeUndefined();
});

test("an owner may reply later, and only its first reply counts", () => {
  const owner = ownerOf({ STRING: CAPTION });
  owner.convert.mockImplementation(() => {});
  selections.own("PRIMARY", owner);
  const take = jest.fn();
  selections.readText("PRIMARY", take);
  expect(take).not.toHaveBeenCalled();
  const [, reply] = owner.convert.mock.calls[0];
  reply(CAPTION);
  reply(undefined);
  expect(take.mock.calls).toEqual([["a cat"]]);
});

test("an owner of plain text offers the text that it has when it is asked", () => {
  const owner = { selectedText: "old", selectionLost() {} };
  selections.own("PRIMARY", owner);
  owner.selectedText = "new";
  expect(converted("PRIMARY", "TEXT")).toEqual({ type: "UTF8_STRING", value: "new" });
  owner.selectedText = null;
  expect(converted("PRIMARY", "TEXT")).toBeUndefined();
});

test("copying text takes the clipboard from its owner", () => {
  const owner = ownerOf({ "image/png": PNG });
  selections.own("CLIPBOARD", owner);
  selections.writeClipboard("words");
  expect(owner.selectionLost.mock.calls).toEqual([["CLIPBOARD"]]);
  expect(converted("CLIPBOARD", "STRING").value).toBe("words");
});

describe("with a system clipboard", () => {
  let system;
  beforeEach(() => {
    system = selections.system = {
      text: "older",
      write: (text) => (system.text = text),
      read: (take) => take(system.text),
    };
  });

  test("the system gets an owner's text, and the owner keeps its other targets", () => {
    selections.own("CLIPBOARD", ownerOf({ "image/png": PNG, STRING: CAPTION }));
    expect(system.text).toBe("a cat");
    expect(converted("CLIPBOARD", "image/png")).toBe(PNG);
  });

  test("older text does not hide an owner that has none", () => {
    selections.own("CLIPBOARD", ownerOf({ "image/png": PNG }));
    expect(converted("CLIPBOARD", "TARGETS").value).toEqual(["TARGETS", "image/png"]);
  });

  test("the system is the owner once another program has copied", () => {
    selections.own("CLIPBOARD", ownerOf({ "image/png": PNG, STRING: CAPTION }));
    system.text = "newer";
    expect(converted("CLIPBOARD", "UTF8_STRING").value).toBe("newer");
    expect(converted("CLIPBOARD", "image/png")).toBeUndefined();
  });

  test("the display's owner answers if the system will not", () => {
    selections.writeClipboard("mine");
    system.text = undefined;
    expect(converted("CLIPBOARD", "STRING").value).toBe("mine");
  });

  test("late text from a former owner does not reach the system", () => {
    const slow = ownerOf({ STRING: CAPTION });
    slow.convert.mockImplementation(() => {});
    selections.own("CLIPBOARD", slow);
    selections.writeClipboard("latest");
    slow.convert.mock.calls[0][1](CAPTION);
    expect(system.text).toBe("latest");
  });

  test("other selections stay on the display", () => {
    selections.own("PRIMARY", ownerOf({ STRING: CAPTION }));
    expect(system.text).toBe("older");
  });
});
