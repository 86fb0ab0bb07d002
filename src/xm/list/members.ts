// The keys of members that the library's own classes share. No subclass can name them, so none can collide.
// Each is described where its class declares it.

// List
export const SELECTION = Symbol("selection");
export const GESTURE = Symbol("gesture");
export const TRANSFER = Symbol("transfer");
export const SIZES = Symbol("sizes");
export const SCROLLING = Symbol("scrolling");
export const SCROLL_OFFSET = Symbol("scrollOffset");
export const ACCESSIBLE_NAME = Symbol("accessibleName");
export const TOP_INDEX = Symbol("topIndex");
export const LAST_TOP_INDEX = Symbol("lastTopIndex");
export const LAYOUT = Symbol("layout");
export const IS_IN_VIEW = Symbol("isInView");
export const INDEX_AT = Symbol("indexAt");
export const SCROLL_TO = Symbol("scrollTo");
export const SCROLL_SIDEWAYS_TO = Symbol("scrollSidewaysTo");
export const REVEAL = Symbol("reveal");
export const CONTENTS_CHANGED = Symbol("contentsChanged");
export const UPDATE_VIEW = Symbol("updateView");
