// The keys of members that the library's own classes share. No subclass can name them, so none can collide.
// Each is described where its class declares it.

// BulletinBoard
export const ANNOUNCEMENT = Symbol("announcement");
export const IS_DISMISSED_BY = Symbol("isDismissedBy");
export const SET_DEFAULT_BUTTON = Symbol("setDefaultButton");
export const STANDING_DEFAULT = Symbol("standingDefault");
export const MARGINS_CHANGED = Symbol("marginsChanged");

// RowColumn
export const MENU = Symbol("menu");
