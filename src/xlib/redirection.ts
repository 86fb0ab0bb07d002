import type { WindowGeometry, XWindow } from "./window.js";

/** Takes the requests that a program makes of a top-level window, and grants what it sees fit. */
export interface ManagedWindow {
  /** WithdrawnState, NormalState or IconicState. */
  readonly state: number;
  /** Whether a modal dialog keeps the user from it. */
  readonly isBlocked: boolean;
  map(): void;
  unmap(): void;
  /** The position is on the root, whatever frame the window is in. */
  configure(changes: Partial<WindowGeometry>): void;
  restack(onTop: boolean): void;
  /** Returns false if the window cannot be an icon. */
  iconify(): boolean;
  /** The title, or another of the things that a program tells its window manager, may be new. */
  hintsChanged(): void;
  /** The window has been destroyed. */
  forget(): void;
}

/** What a display asks of its window manager. */
export interface Redirector {
  /** A child of the root is about to be mapped. Undefined leaves it unmanaged. */
  adopt(window: XWindow): ManagedWindow | undefined;
  /** A button is about to go down. False discards the press. */
  admitsPress(button: number): boolean;
  /** The pointer is in another window. */
  pointerCrossed(): void;
  /** What a key that is about to go down does, if it is one of the manager's. */
  claimKey(keycode: number): (() => void) | undefined;
  focusChanged(): void;
  /** A modal dialog may have come or gone, so other windows may now be blocked. */
  settle(): void;
  /** The visible area has a new size. */
  screenChanged(): void;
  close(): void;
}
