import { clamp } from "../../render/numbers.js";
import { XLookupString } from "../../xlib/api/input.js";
import { ControlMask, Mod1Mask, Mod4Mask } from "../../xlib/constants.js";
import type { XEvent } from "../../xlib/event.js";
import { XtUnused, type XtActionProc } from "../../xt/translations/table.js";
import { complain } from "../complain.js";
import { XmTRAVERSE_CURRENT } from "../constants.js";
import { offerDialogKey } from "../core/common.js";
import { Primitive } from "../core/primitive.js";
import { followsPointer } from "../traversal/focus.js";
import { traverse } from "../traversal/traverse.js";
import * as Xm from "./constants.js";
import { reportDefaultAction, reportSelection } from "./list-callbacks.js";
import { allowsMany, setAddMode, withinItems } from "./list-contents.js";
import { applyStroke, type Stroke } from "./list-gesture.js";
import { SIDEWAYS_STEP } from "./list-scrolling.js";
import type { List } from "./list.js";
import {
  GESTURE,
  INDEX_AT,
  IS_IN_VIEW,
  LAST_TOP_INDEX,
  LAYOUT,
  REVEAL,
  SCROLLING,
  SCROLL_SIDEWAYS_TO,
  SCROLL_TO,
  SELECTION,
  UPDATE_VIEW,
  TRANSFER,
} from "./members.js";

export const LIST_TRANSLATIONS = `
    <Unmap>:                      PrimitiveUnmap()
    <Enter>:                      ListEnter()
    <Leave>:                      ListLeave()
    <FocusIn>:                    ListFocusIn()
    <FocusOut>:                   ListFocusOut()
    Button1<Motion>:              ListButtonMotion()
    s ~m ~a <Btn1Down>:           ListBeginExtend()
    s ~m ~a <Btn1Up>:             ListEndExtend()
    c ~s ~m ~a <Btn1Down>:        ListBeginToggle()
    c ~s ~m ~a <Btn1Up>:          ListEndToggle()
    ~s ~c ~m ~a <Btn1Down>:       ListBeginSelect()
    <Btn1Up>:                     ListEndSelect()
    :s c <Key>osfBeginLine:       ListBeginDataExtend()
    :c <Key>osfBeginLine:         ListBeginData()
    :<Key>osfBeginLine:           ListBeginLine()
    :s c <Key>osfEndLine:         ListEndDataExtend()
    :c <Key>osfEndLine:           ListEndData()
    :<Key>osfEndLine:             ListEndLine()
    :<Key>osfPageLeft:            ListLeftPage()
    :c <Key>osfPageUp:            ListLeftPage()
    :<Key>osfPageUp:              ListPrevPage()
    :<Key>osfPageRight:           ListRightPage()
    :c <Key>osfPageDown:          ListRightPage()
    :<Key>osfPageDown:            ListNextPage()
    :s <KeyDown>osfSelect:        ListKbdBeginExtend()
    :<KeyDown>osfSelect:          ListKbdBeginSelect()
    :s <KeyUp>osfSelect:          ListKbdEndExtend()
    :<KeyUp>osfSelect:            ListKbdEndSelect()
    :<Key>osfSelectAll:           ListKbdSelectAll()
    :<Key>osfDeselectAll:         ListKbdDeSelectAll()
    :<Key>osfActivate:            ListKbdActivate()
    :<Key>osfAddMode:             ListAddMode()
    :<Key>osfHelp:                PrimitiveHelp()
    :<Key>osfCancel:              ListKbdCancel()
    :c <Key>osfLeft:              ListLeftPage()
    :<Key>osfLeft:                ListLeftChar()
    :c <Key>osfRight:             ListRightPage()
    :<Key>osfRight:               ListRightChar()
    :s <Key>osfUp:                ListExtendPrevItem()
    :<Key>osfUp:                  ListPrevItem()
    :s <Key>osfDown:              ListExtendNextItem()
    :<Key>osfDown:                ListNextItem()
    :c <Key>osfInsert:            ListCopyToClipboard()
    :<Key>osfCopy:                ListCopyToClipboard()
    ~s c ~m <Key>c:               ListCopyToClipboard()
    ~s Super ~m <Key>c:           ListCopyToClipboard()
    ~s c ~m ~a <Key>slash:        ListKbdSelectAll()
    ~s c ~m <Key>a:               ListKbdSelectAll()
    ~s Super ~m <Key>a:           ListKbdSelectAll()
    ~s c ~m ~a <Key>backslash:    ListKbdDeSelectAll()
    s ~m ~a <Key>Tab:             PrimitivePrevTabGroup()
    ~m ~a <Key>Tab:               PrimitiveNextTabGroup()
    ~s ~m ~a <Key>Return:         ListKbdActivate()
    ~s ~m ~a <KeyDown>space:      ListKbdBeginSelect()
    ~s ~m ~a <KeyUp>space:        ListKbdEndSelect()
    s ~m ~a <KeyDown>space:       ListKbdBeginExtend()
    s ~m ~a <KeyUp>space:         ListKbdEndExtend()
    <Key>:                        ListQuickNavigate()`;

type Action = XtActionProc<List>;

const isExtended = (list: List): boolean => list.selectionPolicy === Xm.XmEXTENDED_SELECT;
const isAdding = (list: List): boolean => list.selectionMode === Xm.XmADD_MODE;

const keyStroke = (list: List): Stroke => (isAdding(list) ? "toggle" : "select");

/** An empty list has no use for the action. */
function withItems(action: Action): Action {
  return (list, event, params) => (list.itemCount > 0 ? action(list, event, params) : XtUnused);
}

function pressButton(stroke: Stroke): Action {
  return (list, event) => {
    const index = list[INDEX_AT](event.y);
    if (index === undefined || (stroke !== "select" && !isExtended(list))) return;
    traverse(list, XmTRAVERSE_CURRENT);
    // A focus callback may have deleted items.
    if (index < list.itemCount) list[GESTURE].begin(stroke, index, event);
  };
}

function pressKey(list: List, stroke: Stroke, event: XEvent): void {
  const selection = list[SELECTION];
  const gesture = list[GESTURE];
  if (!gesture.isKeyDown && list[IS_IN_VIEW](selection.cursor))
    gesture.begin(stroke, selection.cursor, event);
}

const release: Action = (list, event) => (list[GESTURE].end(event) ? undefined : XtUnused);

/** Moves the location cursor, and in normal mode the selection with it. */
function placeCursor(list: List, index: number, event: XEvent): void {
  if (!isAdding(list)) return list[GESTURE].choose(index, event);
  list[SELECTION].cursor = index;
  list[UPDATE_VIEW]();
}

function moveTo(list: List, index: number, event: XEvent): void {
  list[REVEAL](index);
  placeCursor(list, index, event);
}

function extendTo(list: List, index: number, event: XEvent): void {
  if (list.selectionPolicy === Xm.XmMULTIPLE_SELECT) return moveTo(list, index, event);
  if (!isExtended(list) || index === list[SELECTION].cursor) return;
  list[REVEAL](index);
  if (!isAdding(list)) list[SELECTION].keepOnlyAnchor();
  list[GESTURE].choose(index, event, "extend");
}

function step(rows: number, move: typeof moveTo): Action {
  return withItems((list, event) => {
    const index = list[SELECTION].cursor + rows;
    if (index === withinItems(list, index) && (move === moveTo || isExtended(list)))
      move(list, index, event);
  });
}

function page(side: number): Action {
  return withItems((list, event) => {
    const rows = side * Math.max(1, list.visibleItemCount - 1);
    if (!list[SCROLLING].canScroll({ x: 0, y: side })) return;
    list[SCROLLING].scrollBy(0, rows);
    placeCursor(list, withinItems(list, list[SELECTION].cursor + rows), event);
  });
}

function sideways(distanceOf: (list: List) => number): Action {
  return (list) =>
    list[SCROLLING].mostOffset > 0 ? list[SCROLLING].scrollBy(distanceOf(list), 0) : XtUnused;
}

function quickNavigate(list: List, event: XEvent): unknown {
  const { text } = XLookupString(event);
  const isShortcut = event.state & (ControlMask | Mod1Mask | Mod4Mask);
  if (list.matchBehavior !== Xm.XmQUICK_NAVIGATE || !text || isShortcut) return XtUnused;
  for (let ahead = 1; ahead <= list.itemCount; ahead++) {
    const index = (list[SELECTION].cursor + ahead) % list.itemCount;
    if (!String(list.items[index]).startsWith(text)) continue;
    list[REVEAL](index);
    return list[GESTURE].choose(index, event);
  }
  return XtUnused;
}

/** Calls back about a change that has no item of its own, and so names the last one chosen. */
function reportAll(list: List, event: XEvent): void {
  const { anchor, cursor } = list[SELECTION];
  reportSelection(list, isExtended(list) ? cursor : anchor, event, Xm.XmAUTO_CHANGE);
}

function selectAll(list: List, event: XEvent): void {
  const selection = list[SELECTION];
  if (allowsMany(list)) selection.replaceWith(list.items.keys());
  else selection.start(selection.cursor);
  reportAll(list, event);
}

function deselectAll(list: List, event: XEvent): void {
  const selection = list[SELECTION];
  if (list.selectionPolicy === Xm.XmBROWSE_SELECT) return;
  const keepsCurrent = !isAdding(list) && !followsPointer(list) && selection.has(selection.cursor);
  selection.replaceWith(keepsCurrent ? [selection.cursor] : []);
  reportAll(list, event);
}

function activate(list: List, event: XEvent): unknown {
  const selection = list[SELECTION];
  if (list.itemCount > 0) {
    if (!selection.has(selection.cursor)) applyStroke(list, keyStroke(list), selection.cursor);
    reportDefaultAction(list, selection.cursor, event);
  }
  const answer = offerDialogKey(list.parent, "activate", event);
  return list.itemCount > 0 ? undefined : answer;
}

function scrollCursor(list: List, event: XEvent, [percentage]: readonly string[]): void {
  const last = list.visibleItemCount - 1;
  const row =
    percentage === undefined
      ? list[LAYOUT].rowAt(event.y)
      : Math.round((last * Number(percentage)) / 100);
  if (Number.isNaN(row))
    return complain(list, `ListScrollCursorVertically: expected a percentage, not "${percentage}"`);
  list[SCROLL_TO](clamp(list[SELECTION].cursor - clamp(row, 0, last), 0, list[LAST_TOP_INDEX]));
}

const buttonActions: Readonly<Record<string, Action>> = {
  ListBeginSelect: pressButton("select"),
  ListBeginToggle: pressButton("toggle"),
  ListBeginExtend: pressButton("extend"),
  ListButtonMotion: (list, event) => list[GESTURE].drag(event),
  ListEndSelect: release,
  ListEndToggle: release,
  ListEndExtend: release,
};

/** Another name for one of Primitive's actions. */
function inherited(name: string): Action {
  const action = Primitive.actions[name];
  if (!action) throw new Error(`XmPrimitive has no action ${name}`);
  return action as Action;
}

export const listActions: Readonly<Record<string, Action>> = {
  ...buttonActions,
  ListProcessBtn1(list, event, [name = ""]) {
    const action = Object.hasOwn(buttonActions, name) ? buttonActions[name] : undefined;
    if (action) return action(list, event, []);
    return complain(list, `ListProcessBtn1: expected the name of a button's action, not "${name}"`);
  },
  ListKbdBeginSelect: withItems((list, event) => pressKey(list, keyStroke(list), event)),
  ListKbdBeginExtend: withItems(
    (list, event) => isExtended(list) && pressKey(list, "extend", event),
  ),
  ListKbdEndSelect: release,
  ListKbdEndExtend: release,
  ListKbdSelectAll: withItems(selectAll),
  ListKbdDeSelectAll: withItems(deselectAll),
  ListKbdActivate: activate,
  ListCopyToClipboard: (list) => list[TRANSFER].copy() || XtUnused,
  ListKbdCancel: (list, event) =>
    list[GESTURE].cancel(event) || offerDialogKey(list.parent, "cancel", event),
  ListAddMode(list, event) {
    if (!isExtended(list)) return;
    setAddMode(list, !isAdding(list));
    reportAll(list, event);
  },
  ListPrevItem: step(-1, moveTo),
  ListNextItem: step(1, moveTo),
  ListExtendPrevItem: step(-1, extendTo),
  ListExtendNextItem: step(1, extendTo),
  ListPrevPage: page(-1),
  ListNextPage: page(1),
  ListBeginData: withItems((list, event) => moveTo(list, 0, event)),
  ListEndData: withItems((list, event) => moveTo(list, list.itemCount - 1, event)),
  ListBeginDataExtend: withItems((list, event) => extendTo(list, 0, event)),
  ListEndDataExtend: withItems((list, event) => extendTo(list, list.itemCount - 1, event)),
  ListQuickNavigate: quickNavigate,
  ListScrollCursorVertically: withItems(scrollCursor),
  ListScrollUp: (list) => list[SCROLLING].scrollBy(0, -1),
  ListScrollDown: (list) => list[SCROLLING].scrollBy(0, 1),
  ListLeftChar: sideways(() => -SIDEWAYS_STEP),
  ListRightChar: sideways(() => SIDEWAYS_STEP),
  ListLeftPage: sideways((list) => -list[SCROLLING].sidewaysPage),
  ListRightPage: sideways((list) => list[SCROLLING].sidewaysPage),
  ListBeginLine: (list) => list[SCROLL_SIDEWAYS_TO](0),
  ListEndLine: (list) => list[SCROLL_SIDEWAYS_TO](list[SCROLLING].mostOffset),
  ListEnter: inherited("PrimitiveEnter"),
  ListLeave: inherited("PrimitiveLeave"),
  ListFocusIn: inherited("PrimitiveFocusIn"),
  ListFocusOut: inherited("PrimitiveFocusOut"),
};
