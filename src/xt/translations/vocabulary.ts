import * as X from "../../xlib/constants.js";
import { buttonMask } from "../../xlib/event.js";
import type { Pattern } from "./pattern.js";

/** The names of each event type, from KeyPress (2) on. */
const EVENT_NAMES = `KeyPress,Key,KeyDown KeyRelease,KeyUp ButtonPress,BtnDown ButtonRelease,BtnUp
  MotionNotify,Motion,PtrMoved,MouseMoved EnterNotify,Enter,EnterWindow LeaveNotify,Leave,LeaveWindow
  FocusIn FocusOut KeymapNotify,Keymap Expose GraphicsExpose,GrExp NoExpose,NoExp VisibilityNotify,Visible
  CreateNotify,Create DestroyNotify,Destroy UnmapNotify,Unmap MapNotify,Map MapRequest,MapReq
  ReparentNotify,Reparent ConfigureNotify,Configure ConfigureRequest,ConfigureReq GravityNotify,Grav
  ResizeRequest,ResReq CirculateNotify,Circ CirculateRequest,CircReq PropertyNotify,Prop SelectionClear,SelClr
  SelectionRequest,SelReq SelectionNotify,Select ColormapNotify,Clrmap ClientMessage,Message MappingNotify,Mapping`;

const MODIFIERS: Readonly<Record<string, number>> = {
  Shift: X.ShiftMask,
  s: X.ShiftMask,
  Lock: X.LockMask,
  l: X.LockMask,
  Ctrl: X.ControlMask,
  c: X.ControlMask,
  Meta: X.Mod1Mask,
  m: X.Mod1Mask,
  Alt: X.Mod1Mask,
  a: X.Mod1Mask,
  Super: X.Mod4Mask,
  su: X.Mod4Mask,
  Hyper: X.Mod4Mask,
  h: X.Mod4Mask,
  Any: 0,
};

export function modifierNamed(name: string): number | undefined {
  const [, kind, number] = /^(Mod|Button)([1-5])$/.exec(name) ?? [];
  if (kind) return kind === "Mod" ? X.Mod1Mask << (Number(number) - 1) : buttonMask(Number(number));
  return Object.hasOwn(MODIFIERS, name) ? MODIFIERS[name] : undefined;
}

/** What the name between angle brackets stands for. */
export function eventNamed(name: string): (Partial<Pattern> & { type: number }) | undefined {
  const [, button, action] = /^Btn([1-9])(Down|Up|Motion)$/.exec(name) ?? [];
  if (action === "Motion") return { type: X.MotionNotify, required: buttonMask(Number(button)) };
  if (action)
    return { type: action === "Down" ? X.ButtonPress : X.ButtonRelease, detail: Number(button) };
  if (name === "BtnMotion") return { type: X.MotionNotify, needsButton: true };
  if (/^(Ctrl|Meta|Shift)$/.test(name)) return { type: X.KeyPress, required: modifierNamed(name) };
  const index = EVENT_NAMES.split(/\s+/).findIndex((names) => names.split(",").includes(name));
  return index < 0 ? undefined : { type: X.KeyPress + index };
}

/** The words that may follow an event of this type as its detail, in the order of their values. */
export function detailNames(type: number): readonly string[] {
  if (type === X.MotionNotify) return ["Normal", "Hint"];
  if (type >= X.EnterNotify && type <= X.FocusOut)
    return ["Normal", "Grab", "Ungrab", "WhileGrabbed"];
  return type === X.ClientMessage + 1 ? ["Modifier", "Keyboard", "Pointer"] : [];
}

/** PropertyNotify, the selection events and ClientMessage. */
export function takesAtom(type: number): boolean {
  return (type >= 28 && type <= 31) || type === X.ClientMessage;
}
