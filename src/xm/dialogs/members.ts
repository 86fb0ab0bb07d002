// The keys of members that the library's own classes share. No subclass can name them, so none can collide.
// Each is described where its class declares it.

// DialogBox
export const PARTS = Symbol("parts");
export const WORK_AREA = Symbol("workArea");
export const KEEPS_BUTTON_ROW = Symbol("keepsButtonRow");
export const PART_FOR = Symbol("partFor");
export const OWN_ROWS = Symbol("ownRows");
export const ADJUST_BOXES = Symbol("adjustBoxes");
export const PLACED_TO_FIT = Symbol("placedToFit");
export const CHANGE_PARTS = Symbol("changeParts");
export const HOLD_LAYOUT = Symbol("holdLayout");
export const REFIT = Symbol("refit");
export const CAN_BE_WORK_AREA = Symbol("canBeWorkArea");
export const CELLS_OF = Symbol("cellsOf");
export const WANTED_GEOMETRY_OF = Symbol("wantedGeometryOf");

// SelectionBox
export const IS_HISTORY = Symbol("isHistory");
export const LIST = Symbol("list");
export const FORWARDING = Symbol("forwarding");
export const REFITS_AT_ANY_CHANGE = Symbol("refitsAtAnyChange");
export const SELECTION_VALUE = Symbol("selectionValue");
export const LIST_FOR_ARROW_KEYS = Symbol("listForArrowKeys");
export const RESTORE_TEXT = Symbol("restoreText");
export const UPDATE_PARTS = Symbol("updateParts");
export const LIST_ROWS = Symbol("listRows");
export const LABELLED_ROWS = Symbol("labelledRows");
export const ITEM_CHOSEN = Symbol("itemChosen");
export const ITEM_ACTIVATED = Symbol("itemActivated");
export const CALL_DATA = Symbol("callData");
export const REPORT = Symbol("report");
export const APPLY_PRESSED = Symbol("applyPressed");
export const LIST_ARGS = Symbol("listArgs");
export const ADD_LIST = Symbol("addList");
export const ADD_FIELD = Symbol("addField");

// Command
export const SHOW_ERROR = Symbol("showError");

// FileSelectionBox
export const LISTED_FILES = Symbol("listedFiles");
export const SEARCH = Symbol("search");
export const SEARCH_AS_TYPED = Symbol("searchAsTyped");
