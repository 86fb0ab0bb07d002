// The capabilities that Motif's widgets ask of each other, and that an application's widgets may have too.
import type { XPoint } from "../render/rect.js";
import type { XtCallbackList } from "../xt/callbacks.js";
import { RoleKey } from "../xt/roles.js";
import type { Widget } from "../xt/widgets/widget.js";
import type { XmAnyCallbackStruct } from "./types.js";

/** A button with an `activateCallback`. */
export interface Activatable {
  /** Whether activating it closes a bulletin board dialog that has `autoUnmanage`. */
  readonly dismissesDialog: boolean;
}
/** A message or selection box puts a child with this role in its row of buttons. */
export const ACTIVATABLE = new RoleKey<Activatable>("activatable");

/** A widget in which text is typed. */
export interface TextInput {
  /** How far the baselines of its first and last rows are from its top. */
  baselines(): { firstBaseline: number; lastBaseline: number };
}
/** A child with this role gets its bulletin board's `textTranslations`, and a row's labels line up with it. */
export const TEXT_INPUT = new RoleKey<TextInput>("textInput");

/** A parent that hears of its buttons. */
export interface EntryListener {
  /** A button is about to call `list`. Says true if this has taken the place of that. */
  entryFired(entry: Widget, list: XtCallbackList<never>, data: XmAnyCallbackStruct): boolean;
}
/** A button tells a parent with this role when it is activated or changes its state. */
export const ENTRY_LISTENER = new RoleKey<EntryListener>("entryListener");

/** A parent in which one toggle at a time is set. */
export interface RadioGroup {
  /** Whether a click on the toggle that is set leaves it set. */
  readonly radioAlwaysOne: boolean;
}
/** The toggles of a parent with this role are radio buttons. */
export const RADIO_GROUP = new RoleKey<RadioGroup>("radioGroup");

/** A container that follows the keyboard focus. */
export interface FocusObserver {
  /** The focus is, or was, within it. `item` has it now; null if the whole window has lost it. */
  focusMovedTo(item: Widget | null): void;
}
/** Each ancestor with this role is told when the focus moves. */
export const FOCUS_OBSERVER = new RoleKey<FocusObserver>("focusObserver");

/** A parent that shows a part of its children at a time. */
export interface Viewport {
  /** Scrolls to a descendant that is about to get the focus. `direction` is an XmTRAVERSE_ constant. */
  reveal(destination: Widget, direction: number): void;
}
/** The keyboard can reach what a parent with this role hides. */
export const VIEWPORT = new RoleKey<Viewport>("viewport");

/** A shell whose place is its child's to choose. */
export interface DialogHost extends Readonly<XPoint> {
  placeDialog(place: Partial<XPoint>): void;
}
/** A bulletin board whose parent has this role is a dialog. */
export const DIALOG_HOST = new RoleKey<DialogHost>("dialogHost");
