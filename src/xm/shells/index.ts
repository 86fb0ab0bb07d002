export {
  XGetAtomName as XmGetAtomName,
  XInternAtom as XmInternAtom,
} from "../../xlib/api/atoms.js";
export * from "./constants.js";
export * from "./protocol-api.js";
export * from "./top-level-shell.js";
export * from "./vendor-shell.js";
