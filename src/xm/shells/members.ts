// The keys of members that the library's own classes share. No subclass can name them, so none can collide.
// Each is described where its class declares it.

// VendorShell
export const PROTOCOLS = Symbol("protocols");
export const UNMAP_ON_DELETE = Symbol("unmapOnDelete");
export const DESTROY_ON_DELETE = Symbol("destroyOnDelete");
