import * as Xm from "xm-canvas";
import { add } from "../support/app.js";
import { boxOf, clickAt, hasFocus, isViewable, popUp, spot, startDesktop } from "./desktop.js";

function postedMenu(display) {
  return display.root.children.find(({ isMapped, owner }) => isMapped && Xm.XmIsMenuShell(owner))
    ?.owner;
}

function labelOf(entry) {
  if (Xm.XmIsSeparatorGadget(entry)) return "-";
  return entry.isSensitive ? `${entry.labelString}` : `(${entry.labelString})`;
}
const entriesOn = (display) => postedMenu(display)?.child.children.map(labelOf).join(" ");

test.each(["Alt_L+space", "Shift_L+Escape"])(
  "%s posts the menu, and Escape gives the keys back",
  (chord) => {
    const { top, user, display, warnings } = startDesktop();
    user.key(chord);
    expect(entriesOn(display)).toBe("(Restore) Move Size Minimize Maximize Lower - Close");
    expect(boxOf(postedMenu(display)).slice(0, 2)).toEqual([100, 100]);
    user.key("Escape");
    expect([postedMenu(display), hasFocus(top), warnings]).toEqual([undefined, true, []]);
  },
);

test("a modal dialog's menu works, and has only what applies", () => {
  const { top, user, display } = startDesktop();
  const dialog = popUp(top, Xm.TransientShell, { deleteResponse: Xm.XmUNMAP }, Xm.XtGrabExclusive);
  clickAt(user, spot(dialog, "menu"));
  expect(entriesOn(display)).toBe("(Restore) Move Size Lower - Close");
  user.key("c");
  expect([isViewable(dialog), hasFocus(top), display.pointer.grab]).toEqual([
    false,
    true,
    undefined,
  ]);
});

test("a slow second click on the button takes the menu down", () => {
  const { top, user, display } = startDesktop();
  clickAt(user, spot(top, "menu"));
  user.wait(1000);
  user.click();
  expect([postedMenu(display), top.beingDestroyed]).toEqual([undefined, false]);
});

test("button 3 drags through the menu, and Move then follows the pointer until a click", () => {
  const { top, user, display } = startDesktop();
  user.moveTo(spot(top, "title"));
  user.press(3);
  user.wait(400);
  user.moveTo(Xm.XtNameToWidget(postedMenu(display), "*Move"));
  user.release(3);
  user.moveTo({ x: 200, y: 200 });
  clickAt(user, { x: 230, y: 210 });
  user.moveTo({ x: 0, y: 0 });
  expect([top.x, top.y, display.pointer.grab]).toEqual([130, 110, undefined]);
});

test("a click on an icon posts its menu, which starts at Restore", () => {
  const { top, user, display } = startDesktop({ iconic: true });
  clickAt(user, { x: 30, y: 420 });
  expect(entriesOn(display)).toBe("Restore Move (Size) (Minimize) Maximize Lower - Close");
  user.key("Return");
  expect(hasFocus(top)).toBe(true);
});

test("mwmMenu adds entries, which send the messages that the shell listens for", () => {
  const mwmMenu =
    'no-label f.separator\n"Say hello" _h Ctrl<Key>h f.send_msg 5\nDeaf f.send_msg 6\nBad f.exec xterm';
  const { top, user, display, warnings } = startDesktop({ mwmMenu });
  const heard = jest.fn();
  Xm.XmAddProtocolCallback(top, Xm._XA_MOTIF_WM_MESSAGES, 5, heard);
  user.key("Control_L+h", "Alt_L+space");
  expect(entriesOn(display)).toMatch(/Close - Say hello \(Deaf\)$/);
  user.key("h");
  expect(heard).toHaveBeenCalledTimes(2);
  expect(warnings).toEqual([expect.stringMatching(/mwmMenu: .*no function "f.exec"/)]);
});

test("a press on a frame takes down the program's menu, and is not a double click", () => {
  const { top, user, display, button } = startDesktop();
  const menu = Xm.XmCreatePopupMenu(button, "popup");
  add(Xm.XmCreatePushButton, menu, "entry");
  Xm.XmMenuPosition(menu, { x_root: 400, y_root: 400 });
  Xm.XtManageChild(menu);
  clickAt(user, spot(top, "menu"));
  expect([Xm.XtIsManaged(menu), top.beingDestroyed]).toEqual([false, false]);
  expect(entriesOn(display)).toMatch(/Move/);
});
