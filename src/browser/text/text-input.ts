import type { Display } from "../../xlib/display.js";
import { Selections } from "../../xlib/selections.js";
import type { KeyboardInput } from "../input/keyboard-input.js";
import type { ElementPane } from "../windows/element-pane.js";
import type { TextHost } from "./text-element.js";
import { PageClipboard } from "./clipboard.js";

const MIDDLE_BUTTON = 1;

/** Ties the text elements to the display's keyboard, and the display to the page's clipboard. */
export class TextInput implements TextHost {
  private readonly clipboard: PageClipboard;

  constructor(
    private readonly display: Display,
    private readonly keyboard: KeyboardInput,
    view: Window,
  ) {
    display.extension(Selections).system = this.clipboard = new PageClipboard(view.navigator);
  }

  attach({ canvas, overlay, cleanup }: ElementPane): void {
    // On X11 the browser would paste the system's primary selection as well as the application's.
    for (const element of [canvas, overlay])
      cleanup.listen(
        element,
        "mouseup",
        (event) => event.button === MIDDLE_BUTTON && event.preventDefault(),
      );
  }

  typedByKey(text: string | null): boolean {
    return this.keyboard.pressHeldKeyIf(({ key }) => key === text);
  }

  useClipboard(event: ClipboardEvent, otherwise: () => void): void {
    this.clipboard.during(event, () => this.keyboard.pressHeldKeyIf(() => true) || otherwise());
    this.flush();
  }

  flush(): void {
    this.display.flush();
  }
}
