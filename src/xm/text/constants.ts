export const XmMULTI_LINE_EDIT = 0;
export const XmSINGLE_LINE_EDIT = 1;

export const XmTEXT_FORWARD = 0;
export const XmTEXT_BACKWARD = 1;

export const XmFMT_8_BIT = 31;
export const XmFMT_16_BIT = 2;

export const XmSELECT_POSITION = 0;
export const XmSELECT_WHITESPACE = 1;
export const XmSELECT_WORD = 2;
export const XmSELECT_LINE = 3;
export const XmSELECT_ALL = 4;
export const XmSELECT_PARAGRAPH = 5;
export const XmSELECT_OUT_LINE = 6;

export const XmHIGHLIGHT_NORMAL = 0;
export const XmHIGHLIGHT_SELECTED = 1;
export const XmHIGHLIGHT_SECONDARY_SELECTED = 2;
