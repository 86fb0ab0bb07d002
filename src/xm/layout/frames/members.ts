// The keys of members that the library's own classes share. No subclass can name them, so none can collide.
// Each is described where its class declares it.

// Sash
export const DIVIDER = Symbol("divider");

// PanedWindow
export const PANES = Symbol("panes");
export const TRIM_OF = Symbol("trimOf");
