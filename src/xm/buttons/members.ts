// The keys of members that the library's own classes share. No subclass can name them, so none can collide.
// Each is described where its class declares it.

// IconButton
export const INPUT = Symbol("input");
