// The keys of members that the library's own classes share. No subclass can name them, so none can collide.
// Each is described where its class declares it.

// TextWidget
export const EDITOR = Symbol("editor");
export const POINTER = Symbol("pointer");
export const IS_LEAVING = Symbol("isLeaving");
export const ESCAPED_AT = Symbol("escapedAt");
export const WANTED_COLUMNS = Symbol("wantedColumns");
export const IS_MULTI_LINE = Symbol("isMultiLine");
export const SHOWS_CURSOR_POSITION = Symbol("showsCursorPosition");
export const IS_FIELD = Symbol("isField");
export const LINE_BREAKING = Symbol("lineBreaking");
export const KEYBOARD_CHANGED = Symbol("keyboardChanged");
export const MAY_LOSE_FOCUS = Symbol("mayLoseFocus");
export const TEXT_CHANGED = Symbol("textChanged");
export const VIEW_CHANGED = Symbol("viewChanged");
export const CURSOR_CHANGED = Symbol("cursorChanged");
export const GROWS_WIDER = Symbol("growsWider");
export const GROWS_TALLER = Symbol("growsTaller");
export const NATURAL_ROWS = Symbol("naturalRows");
export const INITIAL_SOURCE = Symbol("initialSource");
export const NOTE_INITIAL_CELLS = Symbol("noteInitialCells");
export const NOTE_GIVEN_CELLS = Symbol("noteGivenCells");
export const IS_RESHAPED = Symbol("isReshaped");

// Text
export const SCROLL_BARS = Symbol("scrollBars");
