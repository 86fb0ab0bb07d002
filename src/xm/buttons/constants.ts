export const XmPIXMAP = 1;
export const XmSTRING = 2;
export const XmPIXMAP_AND_STRING = 3;

export const XmPIXMAP_TOP = 0;
export const XmPIXMAP_BOTTOM = 1;
export const XmPIXMAP_RIGHT = 2;
export const XmPIXMAP_LEFT = 3;

export const XmMULTICLICK_DISCARD = 0;
export const XmMULTICLICK_KEEP = 1;

export const XmUNSET = 0;
export const XmSET = 1;
export const XmINDETERMINATE = 2;

export const XmTOGGLE_BOOLEAN = 0;
export const XmTOGGLE_INDETERMINATE = 1;

export const XmN_OF_MANY = 1;
export const XmONE_OF_MANY = 2;
export const XmONE_OF_MANY_ROUND = 3;
export const XmONE_OF_MANY_DIAMOND = 4;

export const XmINDICATOR_NONE = 0x00;
export const XmINDICATOR_FILL = 0x01;
export const XmINDICATOR_BOX = 0xff;
export const XmINDICATOR_CHECK = 0x10;
export const XmINDICATOR_CHECK_BOX = 0x11;
export const XmINDICATOR_CROSS = 0x20;
export const XmINDICATOR_CROSS_BOX = 0x21;

export const XmDEFAULT_SELECT_COLOR = -1;
export const XmREVERSED_GROUND_COLORS = -2;
export const XmHIGHLIGHT_COLOR = -3;

export const XmNO_LINE = 0;
export const XmSINGLE_LINE = 1;
export const XmDOUBLE_LINE = 2;
export const XmSINGLE_DASHED_LINE = 3;
export const XmDOUBLE_DASHED_LINE = 4;
export const XmSHADOW_ETCHED_IN_DASH = 7;
export const XmSHADOW_ETCHED_OUT_DASH = 8;
