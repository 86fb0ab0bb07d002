import { takeLog, useChromium } from "./harness.js";

const harness = useChromium();
const focusedName = (page) =>
  page.evaluate(() => document.activeElement.getAttribute("aria-label"));

async function openToolbar(options) {
  const page = await harness.open();
  await page.evaluate((options) => void window.toolbar(options), options);
  return page;
}

test("Tab enters the canvas and leaves it at both ends", async () => {
  const page = await openToolbar();
  await page.locator("#before").focus();
  const visited = [];
  for (const key of [
    "Tab",
    "ArrowRight",
    "Tab",
    "Tab",
    "Shift+Tab",
    "Shift+Tab",
    "Shift+Tab",
    "Tab",
  ]) {
    await page.keyboard.press(key);
    visited.push(await focusedName(page));
  }
  expect(visited).toEqual(["Open", "Save", "Cut", "after", "Cut", "Open", "before", "Open"]);
});

test("keys work without the mirror too", async () => {
  const page = await openToolbar({ display: { accessibility: false } });
  await page.locator("#before").focus();
  for (const key of ["Tab", "Space", "Tab", "Enter", "Tab"]) await page.keyboard.press(key);
  expect([
    await takeLog(page),
    await focusedName(page),
    await page.getByRole("button").count(),
  ]).toEqual([["Open", "Cut"], "after", 0]);
});

test("keys that no widget uses reach the browser", async () => {
  const page = await openToolbar();
  await page.getByRole("button", { name: "Open" }).focus();
  await page.evaluate(() =>
    window.addEventListener(
      "keydown",
      ({ key, defaultPrevented }) => defaultPrevented && window.log.push(`took ${key}`),
    ),
  );
  for (const key of [
    "x",
    "F1",
    "PageDown",
    "Escape",
    "Control+f",
    "Alt+ArrowUp",
    "ArrowRight",
    "Space",
  ])
    await page.keyboard.press(key);
  expect(await takeLog(page)).toEqual(["took ArrowRight", "Save", "took  "]);
});

test("taking the focus does not scroll the page", async () => {
  const page = await openToolbar();
  await page.evaluate(() => {
    document.body.style.height = "3000px";
    window.scrollTo(0, 80);
  });
  const { x, y, height } = await page.getByRole("button", { name: "Cut" }).boundingBox();
  await page.mouse.click(x + 5, y + height - 3);
  await page.keyboard.press("Shift+Tab");
  expect([await focusedName(page), await page.evaluate(() => window.scrollY)]).toEqual([
    "Open",
    80,
  ]);
});

test.each([
  ["AZERTY", { key: "a", code: "KeyQ" }, "a"],
  ["an AZERTY digit", { key: "1", code: "Digit1", shiftKey: true }, "one"],
  ["a German umlaut", { key: "ö", code: "Semicolon" }, "umlaut"],
  ["AltGr", { key: "@", code: "KeyQ", modifierAltGraph: true }, "at"],
  [
    "AltGr on Windows",
    { key: "@", code: "KeyQ", ctrlKey: true, altKey: true, modifierAltGraph: true },
    "at",
  ],
  ["a shortcut on a Cyrillic layout", { key: "ы", code: "KeyS", ctrlKey: true }, "save"],
  ["a Cyrillic letter", { key: "ж", code: "Semicolon" }, "zhe"],
  ["CapsLock", { key: "A", code: "KeyA", modifierCapsLock: true }, "a"],
  [
    "CapsLock with a shortcut",
    { key: "S", code: "KeyS", ctrlKey: true, modifierCapsLock: true },
    "save",
  ],
  ["NumLock", { key: " ", code: "Space", modifierNumLock: true }, "Open"],
  ["the keypad", { key: "7", code: "Numpad7", modifierNumLock: true }, "seven"],
  ["the keypad without NumLock, as on a Mac", { key: "7", code: "Numpad7" }, "seven"],
])("translations work with %s", async (_name, event, expected) => {
  const table = [
    "None<Key>a: Log(a)",
    ":<Key>1: Log(one)",
    "<Key>odiaeresis: Log(umlaut)",
    "!:<Key>@: Log(at)",
    "!Ctrl<Key>s: Log(save)",
    "<Key>ж: Log(zhe)",
    ":<Key>KP_7: Log(seven)",
  ];
  const page = await openToolbar({
    resources: `*Open.translations: #override ${table.join("\\n")}`,
  });
  const button = page.getByRole("button", { name: "Open" });
  await button.focus();
  await button.evaluate(
    (element, init) =>
      ["keydown", "keyup"].forEach((type) =>
        element.dispatchEvent(new KeyboardEvent(type, { ...init, bubbles: true })),
      ),
    event,
  );
  expect(await takeLog(page)).toEqual([expected]);
});
