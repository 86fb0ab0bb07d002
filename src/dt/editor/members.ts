// The keys of members that the library's own classes share. No subclass can name them, so none can collide.
// Each is described where its class declares it.

// DtEditor
export const TEXT = Symbol("text");
export const STATUS_LINE = Symbol("statusLine");
export const PARTS = Symbol("parts");
export const DIALOGS = Symbol("dialogs");
export const LAST_SEARCH = Symbol("lastSearch");
export const HAS_TEXT_COLORS = Symbol("hasTextColors");
export const SUSPENSIONS = Symbol("suspensions");
export const SPELL_CHECKS = Symbol("spellChecks");
export const STATE_CHANGED = Symbol("stateChanged");
