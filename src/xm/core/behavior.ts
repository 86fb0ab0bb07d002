import type { Rect, Size } from "../../render/rect.js";
import type { XEvent } from "../../xlib/event.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import type { Navigable } from "../traversal/navigable.js";
import { menuAround, type MenuEntry } from "./in-menu.js";
import type { Visual } from "./visuals.js";
import { BEHAVIOR } from "./members.js";
import { RoleKey, roleOf } from "../../xt/roles.js";

/** A primitive or a gadget. */
export type Control = Visual &
  Navigable & {
    readonly highlightThickness: number;
    readonly highlightOnEnter: boolean;
    /** The rectangle that the shadow lies just within. */
    readonly shadowBox: Rect;
    readonly [BEHAVIOR]: Behavior | undefined;
    isHighlighted: boolean;
  };

/** What can happen to a button. A widget hears of it from its translations, and a gadget from its parent's. */
export type InputAction =
  | "arm"
  | "multiArm"
  | "activate"
  | "multiActivate"
  | "disarm"
  | "armAndActivate"
  | "enter"
  | "leave";

export type InputHandler = Partial<Record<InputAction, (event: XEvent) => void>>;

/**
 * All that a class does beyond being a primitive or a gadget. A widget class and its gadget twin
 * name the same one, and so share one implementation.
 */
export interface Behavior extends InputHandler {
  /** Takes the input, for the buttons that are simply clicked. Other behaviours take it themselves. */
  readonly clicker?: InputHandler;
  /** Present if it can be an entry of a menu. */
  readonly entry?: MenuEntry;
  initialize(given: Given): void;
  /** Says whether the control must be drawn again. */
  setValues(old: never, given: Given): boolean;
  preferredSize(): Partial<Size>;
  draw(event: XEvent): void;
  /** Draws what goes over the highlight. */
  drawLast?(): void;
  accessible(): Accessible | undefined;
  /** The rectangle that the highlight lies just within, if that is not the edge. */
  highlightBox?(): Rect | undefined;
  resize?(): void;
  destroy?(): void;
  /** Makes room for the ring of a default button. Present if it is a button that can have one. */
  prepareAsDefault?(): void;
  /** Shows or hides that ring, if there is room for it. */
  showAsDefault?(isDefault: boolean): void;
}

export type BehaviorClass = new (control: never) => Behavior;

/** Passes input to a control's behaviour. Says false if that has no use for it. */
export function sendInput(control: Control, action: InputAction, event: XEvent): boolean {
  const behavior = control[BEHAVIOR];
  const menu = behavior?.entry && menuAround(control);
  if (menu) {
    menu.takeInput(control, action, event);
    return true;
  }
  const handler = behavior?.clicker ?? behavior;
  handler?.[action]?.(event);
  return handler?.[action] !== undefined;
}

/** A primitive or a gadget. */
export const CONTROL = new RoleKey<Control>("control");

export function behaviorOf(widget: Widget | null | undefined): Behavior | undefined {
  return roleOf(widget, CONTROL)?.[BEHAVIOR];
}
