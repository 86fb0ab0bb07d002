import type { Cleanup } from "../dom.js";

/** The longest that a browser waits between a release and its click, in milliseconds. */
export const CLICK_DELAY = 1000;

/**
 * Keeps from the page the rest of a press that began on the display. If the press closes a window,
 * the browser aims its mouse events at what lay beneath, which would take the focus and be clicked.
 */
export function blockStrayClicks(
  view: Window,
  cleanup: Cleanup,
  owns: (target: EventTarget | null) => boolean,
): void {
  const early = { capture: true };
  // From the window, `target` would be the host of any shadow tree that the canvas is in.
  const isOnDisplay = (event: Event): boolean => owns(event.composedPath()[0] ?? null);
  let isOurs = false;
  let latest = 0;
  for (const type of ["pointerdown", "pointerup"] as const) {
    const note = (event: PointerEvent): void => {
      if (type === "pointerdown") isOurs = isOnDisplay(event);
      latest = event.timeStamp;
    };
    cleanup.listen(view, type, note, early);
  }
  const block = (event: MouseEvent): void => {
    // A click that a key or a script has made counts no presses.
    const isOfPress = event.detail > 0 && event.timeStamp - latest <= CLICK_DELAY;
    if (!isOurs || !isOfPress || isOnDisplay(event)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  for (const type of ["mousedown", "mouseup", "click", "auxclick", "dblclick"] as const)
    cleanup.listen(view, type, block, early);
}
