// Motif's constants, with the values of Xm.h.

export const XmUNSPECIFIED_PIXMAP = 2;

export const XmCR_NONE = 0;
export const XmCR_HELP = 1;
export const XmCR_VALUE_CHANGED = 2;
export const XmCR_INCREMENT = 3;
export const XmCR_DECREMENT = 4;
export const XmCR_PAGE_INCREMENT = 5;
export const XmCR_PAGE_DECREMENT = 6;
export const XmCR_TO_TOP = 7;
export const XmCR_TO_BOTTOM = 8;
export const XmCR_DRAG = 9;
export const XmCR_ACTIVATE = 10;
export const XmCR_ARM = 11;
export const XmCR_DISARM = 12;
export const XmCR_MAP = 16;
export const XmCR_UNMAP = 17;
export const XmCR_FOCUS = 18;
export const XmCR_LOSING_FOCUS = 19;
export const XmCR_MODIFYING_TEXT_VALUE = 20;
export const XmCR_MOVING_INSERT_CURSOR = 21;
export const XmCR_EXECUTE = 22;
export const XmCR_SINGLE_SELECT = 23;
export const XmCR_MULTIPLE_SELECT = 24;
export const XmCR_EXTENDED_SELECT = 25;
export const XmCR_BROWSE_SELECT = 26;
export const XmCR_DEFAULT_ACTION = 27;
export const XmCR_CASCADING = 30;
export const XmCR_OK = 31;
export const XmCR_CANCEL = 32;
export const XmCR_APPLY = 34;
export const XmCR_NO_MATCH = 35;
export const XmCR_COMMAND_ENTERED = 36;
export const XmCR_COMMAND_CHANGED = 37;
export const XmCR_EXPOSE = 38;
export const XmCR_RESIZE = 39;
export const XmCR_INPUT = 40;
export const XmCR_GAIN_PRIMARY = 41;
export const XmCR_LOSE_PRIMARY = 42;
export const XmCR_TEAR_OFF_ACTIVATE = 44;
export const XmCR_TEAR_OFF_DEACTIVATE = 45;
export const XmCR_OBSCURED_TRAVERSAL = 46;
export const XmCR_REPOST = 54;
export const XmCR_SELECT = 57;
export const XmCR_POST = 61;
export const XmCR_SPIN_NEXT = 62;
export const XmCR_SPIN_PRIOR = 63;
export const XmCR_SPIN_FIRST = 64;
export const XmCR_SPIN_LAST = 65;
export const XmCR_PROTOCOLS = 6666;

export const XmPIXELS = 0;
export const Xm100TH_MILLIMETERS = 1;
export const Xm1000TH_INCHES = 2;
export const Xm100TH_POINTS = 3;
export const Xm100TH_FONT_UNITS = 4;
export const XmINCHES = 5;
export const XmCENTIMETERS = 6;
export const XmMILLIMETERS = 7;
export const XmPOINTS = 8;
export const XmFONT_UNITS = 9;

export const XmVERTICAL = 1;
export const XmHORIZONTAL = 2;

export const XmALIGNMENT_BEGINNING = 0;
export const XmALIGNMENT_CENTER = 1;
export const XmALIGNMENT_END = 2;

export const XmSTRING_DIRECTION_L_TO_R = 0;
export const XmSTRING_DIRECTION_R_TO_L = 1;
export const XmSTRING_DIRECTION_DEFAULT = 255;

export const XmRIGHT_TO_LEFT_TOP_TO_BOTTOM = 69;
export const XmLEFT_TO_RIGHT_TOP_TO_BOTTOM = 70;
export const XmRIGHT_TO_LEFT_BOTTOM_TO_TOP = 73;
export const XmLEFT_TO_RIGHT_BOTTOM_TO_TOP = 74;
export const XmTOP_TO_BOTTOM_RIGHT_TO_LEFT = 133;
export const XmTOP_TO_BOTTOM_LEFT_TO_RIGHT = 134;
export const XmBOTTOM_TO_TOP_RIGHT_TO_LEFT = 137;
export const XmBOTTOM_TO_TOP_LEFT_TO_RIGHT = 138;
export const XmTOP_TO_BOTTOM = 199;
export const XmBOTTOM_TO_TOP = 203;
export const XmRIGHT_TO_LEFT = 205;
export const XmLEFT_TO_RIGHT = 206;
export const XmDEFAULT_DIRECTION = 255;

export const XmFONTLIST_DEFAULT_TAG = "FONTLIST_DEFAULT_TAG_STRING";
export const XmSTRING_DEFAULT_CHARSET = "";
export const XmFONT_IS_FONT = 0;
export const XmFONT_IS_FONTSET = 1;
export const XmCHARSET_TEXT = 0;
export const XmMULTIBYTE_TEXT = 1;

export const XmSTRING_COMPONENT_TAG = 1;
export const XmSTRING_COMPONENT_TEXT = 2;
export const XmSTRING_COMPONENT_DIRECTION = 3;
export const XmSTRING_COMPONENT_SEPARATOR = 4;
export const XmSTRING_COMPONENT_LOCALE_TEXT = 5;
export const XmSTRING_COMPONENT_TAB = 12;
export const XmSTRING_COMPONENT_END = 126;

export const XmNONE = 0;
export const XmTAB_GROUP = 1;
export const XmSTICKY_TAB_GROUP = 2;
export const XmEXCLUSIVE_TAB_GROUP = 3;

export const XmEXPLICIT = 0;
export const XmPOINTER = 1;

export const XmTRAVERSE_CURRENT = 0;
export const XmTRAVERSE_NEXT = 1;
export const XmTRAVERSE_PREV = 2;
export const XmTRAVERSE_HOME = 3;
export const XmTRAVERSE_NEXT_TAB_GROUP = 4;
export const XmTRAVERSE_PREV_TAB_GROUP = 5;
export const XmTRAVERSE_UP = 6;
export const XmTRAVERSE_DOWN = 7;
export const XmTRAVERSE_LEFT = 8;
export const XmTRAVERSE_RIGHT = 9;
export const XmTRAVERSE_GLOBALLY_FORWARD = 10;
export const XmTRAVERSE_GLOBALLY_BACKWARD = 11;

export const XmVISIBILITY_UNOBSCURED = 0;
export const XmVISIBILITY_PARTIALLY_OBSCURED = 1;
export const XmVISIBILITY_FULLY_OBSCURED = 2;

export const XmSHADOW_ETCHED_IN = 5;
export const XmSHADOW_ETCHED_OUT = 6;
export const XmSHADOW_IN = 7;
export const XmSHADOW_OUT = 8;

export const XmRESIZE_NONE = 0;
export const XmRESIZE_GROW = 1;
export const XmRESIZE_ANY = 2;

export const XmPACK_TIGHT = 1;
export const XmPACK_COLUMN = 2;
export const XmPACK_NONE = 3;

export const XmWORK_AREA = 0;
export const XmMENU_BAR = 1;
export const XmMENU_PULLDOWN = 2;
export const XmMENU_POPUP = 3;
export const XmMENU_OPTION = 4;

export const XmFIRST_POSITION = 0;
export const XmLAST_POSITION = -1;

export const XmIconTop = 0;
export const XmIconLeft = 1;
export const XmIconRight = 2;
export const XmIconBottom = 3;
export const XmIconOnly = 4;
export const XmIconNone = 5;

export const XmARROW_UP = 0;
export const XmARROW_DOWN = 1;
export const XmARROW_LEFT = 2;
export const XmARROW_RIGHT = 3;

export const XmALIGNMENT_BASELINE_TOP = 0;
export const XmALIGNMENT_BASELINE_BOTTOM = 2;
export const XmALIGNMENT_CONTENTS_TOP = 3;
export const XmALIGNMENT_CONTENTS_BOTTOM = 4;

export const XmDIALOG_WORK_AREA = 0;

export const XmEXTERNAL_HIGHLIGHT = 0;
export const XmINTERNAL_HIGHLIGHT = 1;

/** The release of Motif that this follows. */
export const XmVERSION = 2;
export const XmREVISION = 3;
export const XmVersion = 2003;

// The values of `dialogStyle`.
export const XmDIALOG_MODELESS = 0;
export const XmDIALOG_PRIMARY_APPLICATION_MODAL = 1;
export const XmDIALOG_APPLICATION_MODAL = 1;
export const XmDIALOG_FULL_APPLICATION_MODAL = 2;
export const XmDIALOG_SYSTEM_MODAL = 3;
