import { Bell } from "../../xlib/bell.js";
import type { Display } from "../../xlib/display.js";
import { Selections } from "../../xlib/selections.js";
import type { Cleanup } from "../dom.js";
import type { KeyboardInput } from "../input/keyboard-input.js";
import type { Pane } from "../windows/pane.js";
import type { TextHost } from "./text-element.js";
import { PageBell, PageClipboard } from "./text-system.js";

const MIDDLE_BUTTON = 1;

/** Ties the text elements to the display's keyboard, and the display to the page's clipboard and sound. */
export class TextInput implements TextHost {
  private readonly clipboard: PageClipboard;

  constructor(
    private readonly display: Display,
    private readonly keyboard: KeyboardInput,
    view: Window,
    cleanup: Cleanup,
  ) {
    const bell = new PageBell();
    display.extension(Selections).system = this.clipboard = new PageClipboard(view.navigator);
    display.extension(Bell).sound = () => bell.ring();
    cleanup.add(() => bell.close());
  }

  attach({ canvas, overlay, cleanup }: Pane): void {
    // On X11 the browser would paste the system's primary selection as well as the application's.
    for (const element of [canvas!, overlay!])
      cleanup.listen(
        element,
        "mouseup",
        (event) => event.button === MIDDLE_BUTTON && event.preventDefault(),
      );
  }

  typedByKey(text: string | null): boolean {
    return this.keyboard.settleHeldKey(({ key }) => key === text);
  }

  useClipboard(event: ClipboardEvent, otherwise: () => void): void {
    this.clipboard.during(event, () => this.keyboard.settleHeldKey(() => true) || otherwise());
    this.flush();
  }

  flush(): void {
    this.display.flush();
  }
}
