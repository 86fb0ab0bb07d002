import type { SystemClipboard } from "../../xlib/selections.js";

function withPlainNewlines(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** The system's clipboard: directly during a copy, cut or paste event, and otherwise as far as the browser allows. */
export class PageClipboard implements SystemClipboard {
  private event: ClipboardEvent | undefined;

  constructor(private readonly navigator: Partial<Navigator>) {}

  /** Runs `act`, whose reading and writing go through the event. */
  during(event: ClipboardEvent, act: () => void): void {
    this.event = event;
    try {
      act();
    } finally {
      this.event = undefined;
    }
  }

  write(text: string): void {
    if (this.event?.clipboardData && this.event.type !== "paste")
      this.event.clipboardData.setData("text/plain", text);
    // If the browser refuses, the display's own clipboard still has the text.
    else this.navigator.clipboard?.writeText(text).catch(() => {});
  }

  read(take: (text: string | undefined) => void): void {
    const data = this.event?.type === "paste" ? this.event.clipboardData : undefined;
    if (data) return take(withPlainNewlines(data.getData("text/plain")));
    const reading = this.navigator.clipboard?.readText?.();
    if (reading) reading.then(withPlainNewlines).then(take, () => take(undefined));
    else take(undefined);
  }
}
