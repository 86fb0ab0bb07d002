// The keys of members that the library's own classes share. No subclass can name them, so none can collide.
// Each is described where its class declares it.

// MenuShell
export const IS_IMPLICIT = Symbol("isImplicit");
export const SHOWN = Symbol("shown");
export const FIT = Symbol("fit");
export const HIDE = Symbol("hide");
