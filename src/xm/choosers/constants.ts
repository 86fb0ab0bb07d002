export const XmARROWS_VERTICAL = 0;
export const XmARROWS_HORIZONTAL = 1;

export const XmARROWS_END = 0;
export const XmARROWS_BEGINNING = 1;
export const XmARROWS_SPLIT = 2;
export const XmARROWS_FLAT_END = 3;
export const XmARROWS_FLAT_BEGINNING = 4;

export const XmARROWS_INSENSITIVE = 0;
export const XmARROWS_INCREMENT_SENSITIVE = 1;
export const XmARROWS_DECREMENT_SENSITIVE = 2;
export const XmARROWS_SENSITIVE = 3;
export const XmARROWS_DEFAULT_SENSITIVITY = 4;

export const XmPOSITION_INDEX = 0;
export const XmPOSITION_VALUE = 1;

export const XmNUMERIC = 3;

export const XmVALID_VALUE = 0;
export const XmCURRENT_VALUE = 1;
export const XmMAXIMUM_VALUE = 2;
export const XmMINIMUM_VALUE = 3;
export const XmINCREMENT_VALUE = 4;

export const XmCOMBO_BOX = 0;
export const XmDROP_DOWN_COMBO_BOX = 1;
export const XmDROP_DOWN_LIST = 2;

export const XmZERO_BASED = 0;
export const XmONE_BASED = 1;
