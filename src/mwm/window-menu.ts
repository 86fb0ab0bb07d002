import type { Point } from "../render/rect.js";
import { ButtonPress, KeyPress } from "../xlib/constants.js";
import { XEvent } from "../xlib/event.js";
import { keysymOfCharacter } from "../xlib/keysyms.js";
import { LabelGadget } from "../xm/buttons/label.js";
import { PushButtonGadget } from "../xm/buttons/push-button.js";
import { SeparatorGadget } from "../xm/buttons/separator.js";
import { createPopupMenu, requirePane } from "../xm/menus/api.js";
import type { Pane } from "../xm/menus/pane.js";
import { XtCreateManagedWidget, XtSetSensitive } from "../xt/api/widgets.js";
import type { Widget } from "../xt/widgets/widget.js";
import type { Binding } from "./bindings.js";
import type { Client } from "./client.js";
import { canPerform, isFunctionName, perform } from "./functions.js";

/** Under the title bar; or over an icon, unless there is no room there. */
function usualPlace(client: Client, height: number): Point {
  const { topLevel, isIconic, box } = client;
  if (!isIconic) return { x: box.x, y: box.y };
  const above = topLevel.y - height;
  const fits = above >= topLevel.display.visibleArea().y;
  return { x: topLevel.x, y: fits ? above : topLevel.y + topLevel.height };
}

/** The menus of frames and icons. Windows that have the same entries share one. */
export class WindowMenu {
  private readonly panes = new Map<string, Pane>();
  private latest: { readonly pane: Pane; readonly client: Client } | undefined;

  isPostedFor(client: Client): boolean {
    return this.latest?.client === client && this.latest.pane.isPosted;
  }

  /** Unless a press has asked for it, the menu starts out in the hands of the keys. */
  post(client: Client, cause: XEvent | undefined, isAtPointer: boolean): void {
    const { settings, bindings } = client.manager;
    const event = cause ?? new XEvent(KeyPress, client.topLevel);
    const entries = bindings.menuOf(client);
    const pane = this.paneWith(entries, settings);
    for (const [at, { name, argument }] of entries.entries()) {
      const button = pane.box.children[at];
      if (button && isFunctionName(name))
        XtSetSensitive(button, canPerform(name, client, argument));
    }
    if (isAtPointer) pane.placeAt(event);
    else pane.place = usualPlace(client, pane.box.height);
    pane.tracker.post(pane, settings, event);
    this.latest = { pane, client };
    if (event.type !== ButtonPress) pane.tracker.handToKeys(event);
  }

  unpostFor(client: Client): void {
    if (this.isPostedFor(client)) this.latest?.pane.dismiss(null);
  }

  private paneWith(entries: readonly Binding[], parent: Widget): Pane {
    const key = JSON.stringify(entries);
    const known = this.panes.get(key);
    if (known) return known;
    const box = createPopupMenu(parent, "menu", { tearOffModel: "tear_off_disabled" });
    for (const entry of entries) this.addEntry(entry, box);
    const pane = requirePane(box, "WindowMenu");
    this.panes.set(key, pane);
    return pane;
  }

  private addEntry({ label, mnemonic, key, name, argument }: Binding, box: Widget): Widget {
    if (name === "f.separator") return XtCreateManagedWidget("separator", SeparatorGadget, box);
    if (name === "f.title")
      return XtCreateManagedWidget("title", LabelGadget, box, { labelString: label });
    return XtCreateManagedWidget(label, PushButtonGadget, box, {
      mnemonic: mnemonic ? keysymOfCharacter(mnemonic) : 0,
      accelerator: key?.source ?? null,
      acceleratorText: key?.text ?? null,
      activateCallback: () => this.latest && perform(name, this.latest.client, argument),
    });
  }
}
