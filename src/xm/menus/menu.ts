import { contains } from "../../render/rect.js";
import type { XEvent } from "../../xlib/event.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import type { InputAction } from "../core/behavior.js";
import { XmMENU_OPTION, XmMENU_POPUP } from "../constants.js";
import { isMenuBar, type MenuHolder } from "../core/in-menu.js";
import { chordOf, patternsOf } from "../core/trigger.js";
import type { RowColumn } from "./row-column.js";
import type { OptionMenu } from "./option-menu.js";
import type { Pane } from "./pane.js";
import { MenuTracker } from "./tracker.js";
import { ENTRY_TRANSLATIONS, ENTRY_TRAVERSAL } from "./translations.js";
import { BEHAVIOR } from "../core/members.js";
import { type Entry, isUsable, boxOnScreen } from "./entries.js";

/** What a RowColumn does as a menu bar, a pane or an option menu. */
export abstract class Menu implements MenuHolder {
  readonly entryTranslations = ENTRY_TRANSLATIONS;
  readonly entryTraversal = ENTRY_TRAVERSAL;
  /** The entry that the pointer or the keys are on. */
  current: Entry | undefined;

  constructor(readonly box: RowColumn) {}

  get tracker(): MenuTracker {
    return this.box.display.extension(MenuTracker);
  }

  get isBar(): boolean {
    return isMenuBar(this.box);
  }

  get isOption(): boolean {
    return this.box.rowColumnType === XmMENU_OPTION;
  }

  get isPopup(): boolean {
    return this.box.rowColumnType === XmMENU_POPUP;
  }

  /** Itself, if it is a pane. For the modules that Pane imports, which cannot use `instanceof`. */
  get asPane(): Pane | undefined {
    return undefined;
  }

  /** Itself, if it is an option menu. */
  get asOption(): OptionMenu | undefined {
    return undefined;
  }

  /** Whether it is a pane that is in a window of its own now. */
  get isTornOff(): boolean {
    return false;
  }

  /** The entries that can be chosen. */
  get entries(): Entry[] {
    return this.box.readingOrder().filter(isUsable);
  }

  /** The entry that the keys start from. */
  get startEntry(): Entry | undefined {
    return this.entries.find((entry) => entry.traversalOn);
  }

  /** Whether it is on the screen and can be used. */
  get isShowing(): boolean {
    const { box } = this;
    return !box.beingDestroyed && box.isSensitive && box.window?.isViewable === true;
  }

  abstract accessible(): Accessible | undefined;

  /** Runs once the RowColumn is ready for children. */
  abstract initialize(): void;

  setValues(_old: RowColumn, _given: Given): void {}

  /** Runs after each layout. */
  entriesChanged(): void {
    if (!this.current || isUsable(this.current)) return;
    if (this.isBar) this.dismiss(null);
    else this.tracker.leave(this, null);
  }

  destroy(): void {
    this.tracker.forget(this);
  }

  /** Whether the pointer was over it. */
  holds({ x_root, y_root }: XEvent): boolean {
    return contains(boxOnScreen(this.box), x_root, y_root);
  }

  entryAt({ x_root, y_root }: XEvent): Entry | undefined {
    return this.entries.find((entry) => contains(boxOnScreen(entry), x_root, y_root));
  }

  /** Whether the event is of the button and modifiers that `menuPost` or `whichButton` names. */
  isPostedBy(event: XEvent): boolean {
    const { menuPost, whichButton } = this.box;
    const patterns = patternsOf(menuPost);
    return patterns.length === 0
      ? event.button === whichButton
      : patterns.some(
          ({ detail, required }) =>
            detail === event.button && (chordOf(event) & required) === required,
        );
  }

  /** Makes an entry the current one, or with undefined leaves none. */
  arm(entry: Entry | undefined, event: XEvent | null): void {
    const old = this.current;
    if (entry === old) return;
    this.current = entry;
    old?.[BEHAVIOR].entry.showCurrent(false, event);
    if (this.current === entry) entry?.[BEHAVIOR].entry.showCurrent(true, event);
  }

  /** Runs for each menu that was in use, after the callbacks of the entry that was chosen. */
  choiceMade(_event: XEvent): void {}

  /** Records what was last chosen in this menu, or in one that was posted from it. */
  remember(entry: Widget): void {
    this.box.menuHistory = entry;
  }

  takeInput(entry: Widget, action: InputAction, event: XEvent): void {
    if (action === "armAndActivate" && isUsable(entry)) this.tracker.select(this, entry, event);
  }

  dismiss(event: XEvent | null): void {
    this.tracker.dismiss(event);
  }
}
