// The keys of members that the library's own classes share. No subclass can name them, so none can collide.
// Each is described where its class declares it.

// Gadget
export const BEHAVIOR_CLASS = Symbol("behaviorClass");
export const BORROWS_BACKGROUND = Symbol("borrowsBackground");
export const BEHAVIOR = Symbol("behavior");
export const CREATE_BEHAVIOR = Symbol("createBehavior");

// Primitive
export const POINTER_CROSSED = Symbol("pointerCrossed");
export const STAYS_CLEAR_OF_HIGHLIGHT = Symbol("staysClearOfHighlight");

// Manager
export const GADGETS = Symbol("gadgets");
export const KEEPS_PIXELS_ON_RESIZE = Symbol("keepsPixelsOnResize");
export const TRAVERSAL_TABLE = Symbol("traversalTable");
