import type { XEvent } from "../xlib/event.js";
import type { Client } from "./client.js";

export class WindowMenu {
  post(_client: Client, _event: XEvent | undefined, _isAtPointer: boolean): void {}

  unpostFor(_client: Client): void {}
}
