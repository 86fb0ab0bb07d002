// The keys of members that the library's own classes share. No subclass can name them, so none can collide.
// Each is described where its class declares it.

// ScrollBar
export const GESTURE = Symbol("gesture");
export const OWNER = Symbol("owner");
export const IS_TROUGH_TILED = Symbol("isTroughTiled");
export const CAN_MOVE = Symbol("canMove");
export const MOVE_BY = Symbol("moveBy");
export const STEP = Symbol("step");
export const MOVE_TO = Symbol("moveTo");

// ScrolledWindow
export const BARS = Symbol("bars");
export const IS_AUTOMATIC = Symbol("isAutomatic");
export const SCROLLED_AREA = Symbol("scrolledArea");
export const LAY_OUT = Symbol("layOut");
export const FORGET_CHILD = Symbol("forgetChild");
export const MARGINS = Symbol("margins");
export const HAS_LAYOUT_CHANGED = Symbol("hasLayoutChanged");
export const NEEDS_NEW_SIZE = Symbol("needsNewSize");
export const DEFAULT_CHILD_TYPE = Symbol("defaultChildType");
export const ASSIGN_AREA = Symbol("assignArea");
export const NATURAL_SIZE = Symbol("naturalSize");
export const PREFERRED_SIZE = Symbol("preferredSize");
export const WITH_MARGINS = Symbol("withMargins");
export const SIZE_TO_SUIT = Symbol("sizeToSuit");
export const LAY_OUT_WITHIN = Symbol("layOutWithin");

// MainWindow
export const SEPARATORS = Symbol("separators");
