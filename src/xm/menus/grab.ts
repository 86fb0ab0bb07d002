import { ButtonPressMask, ButtonReleaseMask, PointerMotionMask } from "../../xlib/constants.js";
import type { Display } from "../../xlib/display.js";
import type { Grab } from "../../xlib/grabs.js";
import type { XWindow } from "../../xlib/window.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { isMenuBar } from "../core/in-menu.js";
import type { RowColumn } from "./row-column.js";
import { focusOf, type ShellFocus } from "../traversal/focus.js";
import type { Menu } from "./menu.js";

const POINTER_MASK = ButtonPressMask | ButtonReleaseMask | PointerMotionMask;

/** Holds the pointer and the keyboard while menus are in use, and then gives them back. */
export class MenuGrab {
  /** The widget from which the menus were entered. */
  origin: Widget | undefined;
  private pointerGrab: Grab | undefined;
  private formerFocus: XWindow | null = null;
  private keyWindow: XWindow | null = null;
  private readonly lenders = new Set<ShellFocus>();
  /** A menu bar is open to the focus only while it is in use. */
  private bar: RowColumn | undefined;

  constructor(private readonly display: Display) {}

  get hasKeys(): boolean {
    return this.keyWindow?.encloses(this.display.keyboard.focus) ?? false;
  }

  begin(origin: Widget): void {
    this.origin = origin;
    this.formerFocus = this.display.keyboard.focus;
    if (isMenuBar(origin)) (this.bar = origin as RowColumn).traversalOn = true;
    this.borrow(focusOf(origin), null);
  }

  /** Brings the grab and the focus up to date with the menus that are open. */
  follow(levels: readonly Menu[]): void {
    const { pointer } = this.display;
    const { window } = levels[0]!.box;
    if (window?.isViewable && (!pointer.grab || pointer.grab !== this.pointerGrab))
      pointer.startGrab(
        (this.pointerGrab = { window, ownerEvents: true, eventMask: POINTER_MASK }),
      );
    this.moveKeysTo(levels.at(-1)!);
    for (const { box, current } of levels) this.borrow(focusOf(box), current ?? null);
  }

  moveKeysTo({ box }: Menu): void {
    const { window } = focusOf(box).shell;
    if (!window?.isViewable) return;
    this.keyWindow = window;
    if (!this.hasKeys) this.display.keyboard.setFocus(window);
  }

  /** Comes before the panes go, since X would find the focus a home of its own choosing. */
  release(): void {
    const { pointer, keyboard, root } = this.display;
    if (pointer.grab && pointer.grab === this.pointerGrab) pointer.endGrab();
    if (this.hasKeys || keyboard.focus === root)
      keyboard.setFocus(this.formerFocus?.isViewable ? this.formerFocus : null);
    this.pointerGrab = undefined;
    this.keyWindow = null;
  }

  returnFocus(): void {
    if (this.bar) this.bar.traversalOn = false;
    const lenders = [...this.lenders].reverse();
    this.lenders.clear();
    this.bar = this.origin = undefined;
    for (const lender of lenders) lender.takeBack();
  }

  private borrow(focus: ShellFocus, entry: Menu["current"] | null): void {
    this.lenders.add(focus);
    focus.lend(entry ?? null);
  }
}
