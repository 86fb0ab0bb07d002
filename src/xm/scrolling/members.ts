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
export const VIEW_SIZE = Symbol("viewSize");
export const LAY_OUT = Symbol("layOut");
export const FORGET = Symbol("forget");
export const MARGINS = Symbol("margins");
export const HAS_LAYOUT_CHANGED = Symbol("hasLayoutChanged");
export const NEEDS_NEW_SIZE = Symbol("needsNewSize");
export const TYPE_FOR = Symbol("typeFor");
export const ASSIGN_ROLE = Symbol("assignRole");
export const SHOWN = Symbol("shown");
export const NATURAL_SIZE = Symbol("naturalSize");
export const PREFERRED_SIZE = Symbol("preferredSize");
export const WITH_MARGINS = Symbol("withMargins");
export const SCROLLED_SIZE = Symbol("scrolledSize");
export const SIZE_TO_SUIT = Symbol("sizeToSuit");
export const SPARE_EDGES = Symbol("spareEdges");
export const LAY_OUT_WITHIN = Symbol("layOutWithin");
export const CLIP = Symbol("clip");

// MainWindow
export const SEPARATORS = Symbol("separators");
