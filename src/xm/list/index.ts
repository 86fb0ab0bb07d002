export * from "./constants.js";
export {
  XmListAddItem,
  XmListAddItemUnselected,
  XmListAddItems,
  XmListAddItemsUnselected,
  XmListDeleteAllItems,
  XmListDeleteItem,
  XmListDeleteItems,
  XmListDeleteItemsPos,
  XmListDeletePos,
  XmListDeletePositions,
  XmListGetMatchPos,
  XmListItemExists,
  XmListItemPos,
  XmListReplaceItems,
  XmListReplaceItemsPos,
  XmListReplaceItemsPosUnselected,
  XmListReplaceItemsUnselected,
  XmListReplacePositions,
} from "./item-api.js";
export type { XmListCallbackStruct } from "./list-resources.js";
export * from "./list.js";
export * from "./selection-api.js";
