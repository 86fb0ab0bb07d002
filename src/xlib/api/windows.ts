import type { Pixel } from "../../render/color.js";
import type { None } from "../../render/constants.js";
import type { Pixmap } from "../../render/drawable.js";
import { boundsOf, intersection, rect } from "../../render/rect.js";
import { IsUnmapped, IsUnviewable, IsViewable, ParentRelative } from "../constants.js";
import { clearArea } from "../damage.js";
import type { Display } from "../display.js";
import { XWindow } from "../window.js";

export interface XWindowAttributes {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly border_width: number;
  readonly depth: number;
  readonly root: XWindow;
  readonly map_state: number;
  readonly your_event_mask: number;
  readonly override_redirect: boolean;
}

function mapStateOf(window: XWindow): number {
  if (!window.isMapped) return IsUnmapped;
  return window.isViewable ? IsViewable : IsUnviewable;
}

function checkSize(width: number, height: number): void {
  if (!(width >= 1 && height >= 1)) throw new RangeError(`A window cannot be ${width}x${height}`);
}

/** Makes an unmapped window above its siblings. A width or height below 1 throws. */
export function XCreateSimpleWindow(
  display: Display,
  parent: XWindow,
  x: number,
  y: number,
  width: number,
  height: number,
  borderWidth: number,
  border: Pixel,
  background: Pixel,
): XWindow {
  checkSize(width, height);
  const geometry = {
    x: x | 0,
    y: y | 0,
    width: width | 0,
    height: height | 0,
    borderWidth: borderWidth | 0,
  };
  return Object.assign(new XWindow(display, parent, geometry), { border, background });
}

/** Unmaps and destroys a window and all within it. The root is left alone. */
export function XDestroyWindow(_display: Display, window: XWindow): void {
  window.destroy();
}

/**
 * Shows a window, as soon as its ancestors are mapped. For a top-level window, this asks the window
 * manager if there is one.
 */
export function XMapWindow(_display: Display, window: XWindow): void {
  window.map();
}

/** Puts a window above its siblings and maps it. */
export function XMapRaised(_display: Display, window: XWindow): void {
  window.restack(true);
  window.map();
}

/** Hides a window and all within it. */
export function XUnmapWindow(_display: Display, window: XWindow): void {
  window.unmap();
}

/** Asks the window manager to make an icon of a top-level window, and says whether it did. */
export function XIconifyWindow(_display: Display, window: XWindow, _screen?: number): boolean {
  return window.managed?.iconify() ?? false;
}

/** Takes a top-level window, or its icon, off the screen. It always returns true. */
export function XWithdrawWindow(_display: Display, window: XWindow, _screen?: number): boolean {
  window.unmap();
  return true;
}

/**
 * Puts a window above its siblings. For a top-level window, this asks the window manager if there
 * is one.
 */
export function XRaiseWindow(_display: Display, window: XWindow): void {
  window.restack(true);
}

/**
 * Puts a window below its siblings. For a top-level window, this asks the window manager if there
 * is one.
 */
export function XLowerWindow(_display: Display, window: XWindow): void {
  window.restack(false);
}

/**
 * Sets a window's place in its parent and its size within the border. A width or height below 1
 * throws.
 */
export function XMoveResizeWindow(
  _display: Display,
  window: XWindow,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  checkSize(width, height);
  window.configure({ x: x | 0, y: y | 0, width: width | 0, height: height | 0 });
}

/** Moves a window, so that the outer corner of its border is at `x`, `y` in its parent. */
export function XMoveWindow(display: Display, window: XWindow, x: number, y: number): void {
  XMoveResizeWindow(display, window, x, y, window.width, window.height);
}

/** Sets a window's size within the border. A width or height below 1 throws. */
export function XResizeWindow(
  display: Display,
  window: XWindow,
  width: number,
  height: number,
): void {
  XMoveResizeWindow(display, window, window.x, window.y, width, height);
}

/**
 * Sets which events a window gets. A window has one mask, so on a widget's window this replaces
 * what Xt selected.
 */
export function XSelectInput(_display: Display, window: XWindow, eventMask: number): void {
  window.eventMask = eventMask;
}

/**
 * Sets the colour that a window is cleared to. It shows when the window is next cleared or exposed.
 */
export function XSetWindowBackground(_display: Display, window: XWindow, background: Pixel): void {
  window.background = background;
}

/**
 * Sets the tile that a window is next cleared to: a pixmap, the parent's background
 * (ParentRelative), or None to leave what is there.
 */
export function XSetWindowBackgroundPixmap(
  _display: Display,
  window: XWindow,
  tile: Pixmap | typeof None | typeof ParentRelative,
): void {
  window.background = tile === ParentRelative ? "parent" : tile || "none";
}

/**
 * Paints a window's background over an area, and with `exposures` has it drawn again. A width or
 * height of 0 reaches to the window's edge.
 */
export function XClearArea(
  display: Display,
  window: XWindow,
  x: number,
  y: number,
  width: number,
  height: number,
  exposures: boolean,
): void {
  const wanted = rect(
    x | 0,
    y | 0,
    width | 0 || window.width - (x | 0),
    height | 0 || window.height - (y | 0),
  );
  const area = intersection(wanted, boundsOf(window));
  if (exposures) display.damage.add(window, area);
  else clearArea(window, area);
}

/** Paints the background over all of a window, without asking for it to be drawn again. */
export function XClearWindow(_display: Display, window: XWindow): void {
  clearArea(window, boundsOf(window));
}

/**
 * Returns a window's geometry, map state and event mask, in place of filling in a record. It has
 * only some of C's fields.
 */
export function XGetWindowAttributes(display: Display, window: XWindow): XWindowAttributes {
  const { x, y, width, height, depth } = window;
  return {
    x,
    y,
    width,
    height,
    depth,
    border_width: window.borderWidth,
    root: display.root,
    map_state: mapStateOf(window),
    your_event_mask: window.eventMask,
    override_redirect: window.overrideRedirect,
  };
}

/**
 * Returns a window's root, its parent, and its children from the bottom of the stack to the top.
 */
export function XQueryTree(
  display: Display,
  window: XWindow,
): { root: XWindow; parent: XWindow | null; children: XWindow[] } {
  return { root: display.root, parent: window.parent, children: [...window.children] };
}

/**
 * Returns where a point of one window is in another, and the mapped child of that one which holds
 * it, or null.
 */
export function XTranslateCoordinates(
  _display: Display,
  from: XWindow,
  to: XWindow,
  sourceX: number,
  sourceY: number,
): { x: number; y: number; child: XWindow | null } {
  const source = from.rootOrigin();
  const destination = to.rootOrigin();
  const x = sourceX + source.x - destination.x;
  const y = sourceY + source.y - destination.y;
  return { x, y, child: to.childrenWithin(rect(x, y, 1, 1)).at(-1) ?? null };
}
