// The keys of members that the library's own classes share. No subclass can name them, so none can collide.
// Each is described where its class declares it.

// ComboBox
export const CHOICE = Symbol("choice");
export const DROP_DOWN = Symbol("dropDown");
export const IS_ARROW_FIRST = Symbol("isArrowFirst");
export const IS_ON_ARROW = Symbol("isOnArrow");
export const TOGGLE_LIST = Symbol("toggleList");
export const LIST_WENT_DOWN = Symbol("listWentDown");

// SpinBox
export const SPINNER = Symbol("spinner");
export const MARKS_START_OF_SPIN = Symbol("marksStartOfSpin");
export const TEXT_TO_SPIN = Symbol("textToSpin");
export const DESCRIBE_TEXT = Symbol("describeText");
export const ARROW_AT = Symbol("arrowAt");
export const IS_ARROW_SENSITIVE = Symbol("isArrowSensitive");
export const SHOW_VALUE = Symbol("showValue");
export const RING_CHANGED = Symbol("ringChanged");

// GrabShell
export const PLACE_FOR = Symbol("placeFor");
export const IS_POSTED = Symbol("isPosted");
export const SIZE_AROUND = Symbol("sizeAround");
export const POST = Symbol("post");
export const UNPOST = Symbol("unpost");
export const PASS_GRAB_TO = Symbol("passGrabTo");
