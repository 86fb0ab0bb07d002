import * as Xm from "xm-canvas";
import { add, record, startApp } from "../support/app.js";
import { expectIdle, isShowing, openMenus } from "../support/menus.js";

describe.each(["", "Gadget"])("entries that are PushButton%s and the like", (kind) => {
  test.each([
    ["a click", ({ user, wrap }) => user.clickOn(wrap)],
    ["Return", ({ user }) => user.key("Up", "Return")],
    ["the space bar", ({ user }) => user.key("Up", "space")],
    ["a screen reader", ({ wrap }) => wrap.accessible().activate()],
  ])("%s changes a check button and unposts its menu", (_how, choose) => {
    const menus = openMenus(kind);
    const changes = record(menus.wrap, Xm.XmNvalueChangedCallback);
    menus.user.clickOn(menus.file);
    choose(menus);
    expect(changes.map(({ set }) => set)).toEqual([Xm.XmSET]);
    expect(isShowing(menus.pane)).toBe(false);
    expectIdle(menus);
  });

  test("a submenu waits for mappingDelay", () => {
    const { user, file, more, sub } = openMenus(kind);
    Xm.XtSetValues(more, { mappingDelay: 50 });
    user.moveTo(file);
    user.press();
    user.moveTo(more);
    user.wait(45);
    expect(isShowing(sub)).toBe(false);
    user.wait(10);
    expect(isShowing(sub)).toBe(true);
  });

  test("the focus goes into the menu and comes back", () => {
    const { user, top, field, file, open } = openMenus(kind);
    user.clickOn(field);
    user.key("F10");
    expect(Xm.XmGetFocusWidget(top)).toBe(file);
    user.key("Down");
    expect(Xm.XmGetFocusWidget(open)).toBe(open);
    user.key("Escape");
    expect(Xm.XmGetFocusWidget(top)).toBe(field);
  });

  test("the keys work under the pointer focus policy too", () => {
    const { user, area, deep } = openMenus(kind, { resources: "*keyboardFocusPolicy: pointer" });
    const calls = record(deep, Xm.XmNactivateCallback);
    user.moveTo(area);
    user.key("Alt_L+f", "Down", "Right", "Return");
    expect(calls).toHaveLength(1);
  });

  test("each has a role and its states", () => {
    const { user, bar, file, pane, open, wrap } = openMenus(kind);
    user.clickOn(file);
    expect([bar, file, pane, open, wrap].map((widget) => widget.accessible())).toMatchObject([
      { role: "menubar" },
      { role: "menuitem", name: "file", states: { haspopup: "menu", expanded: true } },
      { role: "menu", name: "file" },
      { role: "menuitem", states: { keyshortcuts: "Control+O" } },
      { role: "menuitemcheckbox", states: { checked: false } },
    ]);
  });

  test.each([
    ["the pane is destroyed", ({ pane }) => Xm.XtDestroyWidget(pane)],
    ["the cascade button is destroyed", ({ file }) => Xm.XtDestroyWidget(file)],
    ["the bar is destroyed", ({ bar }) => Xm.XtDestroyWidget(bar)],
    ["the bar is unmanaged", ({ bar }) => Xm.XtUnmanageChild(bar)],
    ["the button gets no submenu", ({ file }) => Xm.XtSetValues(file, { subMenuId: null })],
    ["the shell is popped down", ({ pane }) => Xm.XtPopdown(Xm.XtParent(pane))],
    ["the window loses the keyboard", ({ user, top }) => [user.blur(), user.focus(top)]],
  ])("nothing is stuck when %s while menus are up", (_what, change) => {
    const menus = openMenus(kind);
    menus.user.key("Alt_L+f", "Down", "Right");
    change(menus);
    menus.user.wait(1);
    expect(isShowing(menus.sub)).toBe(false);
    expectIdle(menus);
    expect(menus.warnings).toEqual([]);
  });
});

describe("accelerators", () => {
  test.each([
    ["Ctrl<Key>o", "Control_L+o", 1],
    ["Ctrl<Key>O", "Control_L+o", 1],
    ["Ctrl<Key>o", "Control_L+Shift_L+o", 0],
    ["Ctrl Shift<Key>o", "Control_L+Shift_L+o", 1],
    ["Ctrl<Key>plus", "Control_L+Shift_L+equal", 1],
    ["Shift<Key>osfDelete", "Shift_L+Delete", 1],
    ["<Key>F5, Alt<Key>r", "Alt_L+r", 1],
    ["<Key>F5", "Control_L+F5", 0],
  ])("%s with %s fires %i times, whatever the locks", (accelerator, chord, count) => {
    const { user, open } = openMenus();
    Xm.XtSetValues(open, { accelerator });
    const calls = record(open, Xm.XmNactivateCallback);
    user.key(chord, "Num_Lock", "Caps_Lock", chord);
    expect(calls).toHaveLength(2 * count);
  });

  test("one that cannot be read is reported with its line", () => {
    const { warnings } = openMenus("", { resources: "\n*wrap.accelerator: Ctrl+W" });
    expect(warnings).toEqual([expect.stringMatching(/:2: .*wrap: accelerator: /)]);
  });

  test("they are dead behind a modal dialog", () => {
    const { user, top, open, box } = openMenus();
    const calls = record(open, Xm.XmNactivateCallback);
    Xm.XtManageChild(
      Xm.XmCreateFormDialog(box, "ask", {
        width: 9,
        height: 9,
        dialogStyle: "dialog_full_application_modal",
      }),
    );
    user.focus(top);
    user.key("Control_L+o", "Alt_L+f", "Return");
    expect(calls).toEqual([]);
  });
});

describe("popup menus", () => {
  function withPopup(args, owner = "area") {
    const menus = openMenus();
    const popup = Xm.XmCreatePopupMenu(menus[owner], "popup", args);
    const cut = add(Xm.XmCreatePushButton, popup, "cut", { accelerator: "Ctrl<Key>k" });
    return { ...menus, popup, cut, cuts: record(cut, Xm.XmNactivateCallback) };
  }

  test("a handler posts one at the pointer, even from over a child", () => {
    const { user, box, field, popup, cut, cuts } = withPopup({}, "box");
    Xm.XtAddEventHandler(box, Xm.ButtonPressMask, false, (_box, _data, event) => {
      Xm.XmMenuPosition(popup, event);
      Xm.XtManageChild(popup);
    });
    user.moveTo(field, { x: 7, y: 9 });
    user.click(3);
    expect(Xm.XtGetValues(popup, ["x", "y"])).toEqual(Xm.XtTranslateCoords(field, 7, 9));
    user.clickOn(cut);
    expect([cuts.length, Xm.XtIsManaged(popup), Xm.XmGetPostedFromWidget(popup)]).toEqual([
      1,
      false,
      box,
    ]);
  });

  test.each([
    [Xm.XmPOPUP_KEYBOARD, false, false],
    [Xm.XmPOPUP_AUTOMATIC, true, false],
    [Xm.XmPOPUP_AUTOMATIC_RECURSIVE, true, true],
  ])(
    "with popupEnabled %i, a click on its owner posts it: %s; on a child: %s",
    (popupEnabled, ...posts) => {
      const { user, box, area, popup } = withPopup({ popupEnabled }, "box");
      const isPostedAt = (widget) => {
        user.moveTo(widget, { x: 1, y: 1 });
        user.click(3);
        const isPosted = isShowing(popup);
        user.key("Escape");
        return isPosted;
      };
      expect([isPostedAt(box), isPostedAt(area)]).toEqual(posts);
    },
  );

  test("menuPost names the button and its modifiers", () => {
    const { user, area, popup } = withPopup({
      popupEnabled: "popup_automatic",
      menuPost: "Shift<Btn1Down>",
    });
    for (const button of [1, 3]) user.clickOn(area, button);
    expect(isShowing(popup)).toBe(false);
    user.keyDown("Shift_L");
    user.click(1);
    expect(isShowing(popup)).toBe(true);
  });

  test("popupHandlerCallback can change the menu or refuse, and hears of a repost", () => {
    const { user, area, box, popup } = withPopup({ popupEnabled: Xm.XmPOPUP_AUTOMATIC });
    const other = Xm.XmCreatePopupMenu(box, "other");
    const answers = [{ menuToPost: other }, { postIt: false }];
    const reasons = [];
    Xm.XtAddCallback(area, Xm.XmNpopupHandlerCallback, (_area, _data, call) => {
      reasons.push(call.reason);
      Object.assign(call, answers.shift());
    });
    user.clickOn(area, 3);
    expect([popup, other].map(isShowing)).toEqual([false, true]);
    user.moveTo(area, { x: 1, y: 1 });
    user.click(3);
    expect([popup, other].map(isShowing)).toEqual([false, false]);
    expect(reasons).toEqual([Xm.XmCR_POST, Xm.XmCR_REPOST]);
  });

  test("its keys work where it can be posted from, unless it is disabled", () => {
    const { user, field, popup, cuts } = withPopup();
    user.clickOn(field);
    const count = () => (user.key("Control_L+k"), cuts.length);
    expect(count()).toBe(0);
    Xm.XmAddToPostFromList(popup, field);
    expect([count(), Xm.XmGetPostedFromWidget(popup)]).toEqual([1, field]);
    Xm.XtSetValues(popup, { popupEnabled: false });
    expect(count()).toBe(1);
    Xm.XtSetValues(popup, { popupEnabled: true });
    Xm.XmRemoveFromPostFromList(popup, field);
    expect(count()).toBe(1);
  });
});

describe("tear-offs", () => {
  function tearOff() {
    const menus = openMenus("", { resources: "*pane.tearOffModel: tear_off_enabled" });
    menus.user.clickOn(menus.file);
    menus.user.clickOn(Xm.XmGetTearOffControl(menus.pane));
    return { ...menus, shell: Xm.XtParent(menus.pane) };
  }

  test("the pane gets a titled window, where the keys work and Escape closes it", () => {
    const { user, pane, shell, deep, bar } = tearOff();
    const calls = record(deep, Xm.XmNactivateCallback);
    expect([Xm.XtIsTransientShell(shell), shell.title]).toEqual([true, "file"]);
    user.focus(shell);
    user.key("Down", "Right", "Return");
    expect([calls.length, isShowing(pane), Xm.XmGetPostedFromWidget(pane)]).toEqual([1, true, bar]);
    user.key("Escape");
    expect([isShowing(pane), Xm.XmIsMenuShell(Xm.XtParent(pane))]).toEqual([false, true]);
  });

  test("button 2 drags the window to where it is let go", () => {
    const { user, file, pane } = openMenus("", {
      resources: "*pane.tearOffModel: tear_off_enabled",
    });
    user.clickOn(file);
    user.moveTo(Xm.XmGetTearOffControl(pane), { x: 8, y: 3 });
    user.press(2);
    user.moveTo({ x: 310, y: 205 });
    user.release(2);
    expect(Xm.XtTranslateCoords(pane, 0, 0)).toEqual({ x: 300, y: 200 });
  });

  test.each(["pane", "bar", "shell", "top"])("destroying the %s leaves nothing behind", (name) => {
    const torn = tearOff();
    const shellDestructions = record(torn.shell, Xm.XmNdestroyCallback);
    const entryDestructions = record(torn.open, Xm.XmNdestroyCallback);
    Xm.XtDestroyWidget(torn[name]);
    expect(shellDestructions).toHaveLength(1);
    expect(entryDestructions).toHaveLength(name === "shell" ? 0 : 1);
    expect(torn.warnings).toEqual([]);
  });
});

describe("simple menus", () => {
  test("the Va forms name their entries, and number the buttons for the callback", () => {
    const { user, box } = openMenus();
    const chosen = [];
    const note = (widget, number) => chosen.push([widget.name, number]);
    const bar = Xm.XmVaCreateSimpleMenuBar(box, "simple", Xm.XmVaCASCADEBUTTON, "Edit", "E", null);
    // prettier-ignore
    const pane = Xm.XmVaCreateSimplePulldownMenu(bar, "edit", 0, note,
      Xm.XmVaTITLE, "Title",
      Xm.XmVaDOUBLE_SEPARATOR,
      Xm.XmVaPUSHBUTTON, "Cut", Xm.XK_t, null, null,
      Xm.XmVaRADIOBUTTON, "Left", 0, "Ctrl<Key>l", "Ctrl+L",
      Xm.XmNspacing, 4,
      null);
    Xm.XtManageChild(bar);
    user.key("Alt_L+e", "t", "Control_L+l");
    expect(pane.children.map(Xm.XtName)).toEqual([
      "label_0",
      "separator_0",
      "button_0",
      "button_1",
    ]);
    expect([pane.spacing, chosen]).toEqual([
      4,
      [
        ["button_0", 0],
        ["button_1", 1],
      ],
    ]);
  });

  test("an option menu has its label, its mnemonic and its first choice", () => {
    const { user, box } = openMenus();
    const sizes = ["S", "M", "L"].flatMap((size) => [Xm.XmVaPUSHBUTTON, size, 0, null, null]);
    const option = Xm.XmVaCreateSimpleOptionMenu(box, "size", "Size", "z", 1, null, ...sizes, null);
    Xm.XtManageChild(option);
    const button = Xm.XmOptionButtonGadget(option);
    expect(button.accessible()).toMatchObject({ role: "button", name: "Size M" });
    user.key("Alt_L+z", "Down", "Return");
    expect([
      String(button.labelString),
      String(Xm.XmOptionLabelGadget(option).labelString),
    ]).toEqual(["L", "Size"]);
  });
});

test("entryCallback takes the place of the entries' own", () => {
  const { user, pane, open } = openMenus();
  const [own, shared] = [record(open, Xm.XmNactivateCallback), record(pane, Xm.XmNentryCallback)];
  user.key("Alt_L+f", "Return");
  expect([own.length, shared.map(({ widget }) => widget)]).toEqual([0, [open]]);
});

test("a pane can be filled just before it is posted", () => {
  const { user, file, pane } = openMenus();
  Xm.XtAddCallback(file, Xm.XmNcascadingCallback, () =>
    add(Xm.XmCreatePushButton, pane, "a long late entry"),
  );
  user.clickOn(file);
  expect(Xm.XtParent(pane).width).toBe(pane.width);
  expect(pane.width).toBeGreaterThan(100);
});

test("a pane may cascade from a sibling, or from itself", () => {
  const { user, bar, pane, more, warnings } = openMenus();
  const sibling = Xm.XmCreatePulldownMenu(bar, "sibling");
  add(Xm.XmCreateCascadeButton, sibling, "again", { subMenuId: sibling });
  Xm.XtSetValues(more, { subMenuId: sibling });
  user.key("Control_L+q", "Alt_L+f", "Down", "Right", "Right");
  expect([isShowing(pane), isShowing(sibling), warnings]).toEqual([true, true, []]);
});

test("mistakes are named", () => {
  const { top, warnings } = startApp();
  const box = add(Xm.XmCreateRowColumn, top, "box");
  Xm.XmCreateCascadeButton(box, "stray", { subMenuId: box });
  expect(warnings.join()).toMatch(/belongs in a menu bar.*expected a pulldown menu, not "box"/);
  expect(() => Xm.XmCreateRowColumn(box, "bare", { rowColumnType: Xm.XmMENU_POPUP })).toThrow(
    /XmMenuShell/,
  );
  expect(() => Xm.XmMenuPosition(box, {})).toThrow(/box is not a pulldown or popup menu/);
});

test("a button is let go if a modal dialog comes up while it is pressed", () => {
  const { user, box, area } = openMenus();
  const button = add(Xm.XmCreatePushButton, area, "button");
  const [activations, disarms] = ["activate", "disarm"].map((list) =>
    record(button, `${list}Callback`),
  );
  user.moveTo(button);
  user.press();
  Xm.XtManageChild(
    Xm.XmCreateFormDialog(box, "ask", {
      width: 9,
      height: 9,
      dialogStyle: "dialog_full_application_modal",
    }),
  );
  user.release();
  expect([activations.length, disarms.length]).toEqual([0, 1]);
});

test("a dialog whose parent is an entry outlives the tearing off of its menu", () => {
  const { user, pane, open } = openMenus();
  Xm.XtSetValues(pane, { tearOffModel: Xm.XmTEAR_OFF_ENABLED });
  const dialog = Xm.XmCreatePromptDialog(open, "ask");
  user.key("Alt_L+f", "Up", "Return");
  expect(Xm.XmIsMenuShell(Xm.XtParent(pane))).toBe(false);
  Xm.XtManageChild(dialog);
  expect(isShowing(dialog)).toBe(true);
});

test("a popup that destroys itself as it unmaps still activates its entry", () => {
  const menus = openMenus();
  const { user, area } = menus;
  const popup = Xm.XmCreatePopupMenu(area, "popup", { popupEnabled: Xm.XmPOPUP_AUTOMATIC });
  const entry = add(Xm.XmCreatePushButton, popup, "entry");
  const activations = record(entry, Xm.XmNactivateCallback);
  Xm.XtAddCallback(popup, Xm.XmNunmapCallback, () => Xm.XtDestroyWidget(popup));
  user.clickOn(area, 3);
  user.clickOn(entry);
  expect([activations.length, entry.beingDestroyed]).toEqual([1, true]);
  expectIdle(menus);
});

test("a mnemonic is any character, or C's null one for none", () => {
  const { box, warnings } = openMenus();
  const entries = ["\0", "."].flatMap((key) => [Xm.XmVaPUSHBUTTON, "More...", key, null, null]);
  const { children } = Xm.XmVaCreateSimplePopupMenu(box, "popup", null, ...entries, null);
  expect([children.map(({ mnemonic }) => mnemonic), warnings]).toEqual([[0, Xm.XK_period], []]);
});

test("postFromButton may count only the cascade buttons, as the manual does", () => {
  const { pane, more } = openMenus();
  const other = Xm.XmVaCreateSimplePulldownMenu(pane, "other", 0, null);
  expect(more.subMenuId).toBe(other);
});

test("a resource file that makes a work area a pane gets a warning", () => {
  const { top, warnings } = startApp({ resources: "*box.rowColumnType: menu_pulldown" });
  expect(add(Xm.XmCreateRowColumn, top, "box").rowColumnType).toBe(Xm.XmWORK_AREA);
  expect(warnings.join()).toMatch(/box: rowColumnType: only the child of an XmMenuShell/);
});
