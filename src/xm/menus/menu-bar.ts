import type { Accessible } from "../../xt/widgets/accessible.js";
import { XmHORIZONTAL } from "../constants.js";
import { CascadeButton } from "./cascade-button.js";
import { Menu } from "./menu.js";

/** A row of cascade buttons. */
export class MenuBar extends Menu {
  override initialize(): void {
    Object.assign(this.box, { isHomogeneous: true, entryClass: CascadeButton, traversalOn: false });
    this.tracker.roots.add(this);
  }

  accessible(): Accessible {
    const { name, orientation } = this.box;
    return {
      role: "menubar",
      name,
      states: { orientation: orientation === XmHORIZONTAL ? undefined : "vertical" },
    };
  }
}
