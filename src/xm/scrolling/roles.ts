import type { Pixel } from "../../render/color.js";
import { RoleKey } from "../../xt/roles.js";

/** What a scroll bar needs to know of a scrolled window that it lies in. */
export interface BarHolder {
  readonly background: Pixel;
  /** Whether the window does the scrolling, rather than the program. */
  readonly isAutomatic: boolean;
}
/** A scroll bar takes some of its defaults from a parent with this role. */
export const BAR_HOLDER = new RoleKey<BarHolder>("barHolder");

/** A main window takes a child with this role for its command window. */
export const COMMAND_LINE = new RoleKey<true>("commandLine");
