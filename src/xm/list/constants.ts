// The constants of XmList, with the values of Xm.h and List.h.

export const XmSINGLE_SELECT = 0;
export const XmMULTIPLE_SELECT = 1;
export const XmEXTENDED_SELECT = 2;
export const XmBROWSE_SELECT = 3;

export const XmNORMAL_MODE = 0;
export const XmADD_MODE = 1;

export const XmNO_AUTO_SELECT = 0;
export const XmAUTO_SELECT = 1;

export const XmAUTO_UNSET = 0;
export const XmAUTO_BEGIN = 1;
export const XmAUTO_MOTION = 2;
export const XmAUTO_CANCEL = 3;
export const XmAUTO_NO_CHANGE = 4;
export const XmAUTO_CHANGE = 5;

export const XmINITIAL = 0;
export const XmADDITION = 1;
export const XmMODIFICATION = 2;

export const XmRESIZE_IF_POSSIBLE = 2;

export const XmQUICK_NAVIGATE = 1;

export const XmOWN_NEVER = 0;
export const XmOWN_ALWAYS = 1;
export const XmOWN_MULTIPLE = 2;
export const XmOWN_POSSIBLE_MULTIPLE = 3;
