import { ButtonPressMask, ButtonReleaseMask, PointerMotionMask } from "../../xlib/constants.js";
import type { Display } from "../../xlib/display.js";
import type { Grab } from "../../xlib/grabs.js";
import type { XWindow } from "../../xlib/window.js";
import type { Widget } from "../../xt/widgets/widget.js";
import type { RowColumn } from "./row-column.js";
import { focusOf, type ShellFocus } from "../traversal/focus.js";
import type { Menu } from "./menu.js";
import { menuOf, type Entry } from "./entries.js";

const POINTER_MASK = ButtonPressMask | ButtonReleaseMask | PointerMotionMask;

/** Holds the pointer and the keyboard while menus are in use, and then gives them back. */
export class MenuGrab {
  /** The widget from which the menus were entered. */
  origin: Widget | undefined;
  private pointerGrab: Grab | undefined;
  private formerFocus: XWindow | null = null;
  private keyWindow: XWindow | null = null;
  /** The shells whose keyboard focus has been moved to a menu, and must be put back. */
  private readonly movedFocuses = new Set<ShellFocus>();
  /** A menu bar is open to the focus only while it is in use. */
  private bar: RowColumn | undefined;

  constructor(private readonly display: Display) {}

  /** Whether X's focus is still in the window that this put it in. */
  get hasKeys(): boolean {
    return this.keyWindow?.encloses(this.display.keyboard.focus) ?? false;
  }

  begin(origin: Widget): void {
    this.origin = origin;
    this.formerFocus = this.display.keyboard.focus;
    const menu = menuOf(origin);
    if (menu?.isBar) {
      this.bar = menu.box;
      this.bar.traversalOn = true;
    }
    this.moveFocus(focusOf(origin), null);
  }

  /** Brings the grab and the focus up to date with the menus that are open. */
  follow(levels: readonly Menu[]): void {
    const { pointer } = this.display;
    const [first] = levels;
    const top = levels.at(-1);
    if (!first || !top) return;
    const { window } = first.box;
    if (window?.isViewable && (!pointer.grab || pointer.grab !== this.pointerGrab))
      pointer.startGrab(
        (this.pointerGrab = { window, ownerEvents: true, eventMask: POINTER_MASK }),
      );
    this.moveKeysTo(top);
    for (const { box, current } of levels) this.moveFocus(focusOf(box), current ?? null);
  }

  moveKeysTo({ box }: Menu): void {
    const { window } = focusOf(box).shell;
    if (!window?.isViewable) return;
    this.keyWindow = window;
    if (!this.hasKeys) this.display.keyboard.setFocus(window);
  }

  /** Call it before unmapping the panes, or X would move the focus to a window of its own choosing. */
  release(): void {
    const { pointer, keyboard, root } = this.display;
    if (pointer.grab && pointer.grab === this.pointerGrab) pointer.endGrab();
    if (this.hasKeys || keyboard.focus === root)
      keyboard.setFocus(this.formerFocus?.isViewable ? this.formerFocus : null);
    this.pointerGrab = undefined;
    this.keyWindow = null;
  }

  /** Gives each shell's focus back to the widget that had it before the menus. */
  returnFocus(): void {
    if (this.bar) this.bar.traversalOn = false;
    const focuses = [...this.movedFocuses].reverse();
    this.movedFocuses.clear();
    this.bar = this.origin = undefined;
    for (const focus of focuses) focus.returnFromMenus();
  }

  private moveFocus(focus: ShellFocus, entry: Entry | null): void {
    this.movedFocuses.add(focus);
    focus.moveIntoMenus(entry);
  }
}
