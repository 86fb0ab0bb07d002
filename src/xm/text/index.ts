export * from "./api.js";
export * from "./constants.js";
export * from "./synonyms.js";
export * from "./text.js";
export * from "./text-field.js";
export type {
  XmTextBlockRec,
  XmTextBlockRecWcs,
  XmTextVerifyCallbackStruct,
  XmTextVerifyCallbackStructWcs,
} from "./callbacks.js";
export type { XmTextSource } from "./source.js";
