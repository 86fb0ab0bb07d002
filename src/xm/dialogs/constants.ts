// The parts of a box.
export const XmDIALOG_NONE = 0;
export const XmDIALOG_APPLY_BUTTON = 1;
export const XmDIALOG_CANCEL_BUTTON = 2;
export const XmDIALOG_DEFAULT_BUTTON = 3;
export const XmDIALOG_OK_BUTTON = 4;
export const XmDIALOG_FILTER_LABEL = 5;
export const XmDIALOG_FILTER_TEXT = 6;
export const XmDIALOG_HELP_BUTTON = 7;
export const XmDIALOG_LIST = 8;
export const XmDIALOG_HISTORY_LIST = 8;
export const XmDIALOG_FILE_LIST = 8;
export const XmDIALOG_LIST_LABEL = 9;
export const XmDIALOG_FILE_LIST_LABEL = 9;
export const XmDIALOG_MESSAGE_LABEL = 10;
export const XmDIALOG_SELECTION_LABEL = 11;
export const XmDIALOG_PROMPT_LABEL = 11;
export const XmDIALOG_SYMBOL_LABEL = 12;
export const XmDIALOG_TEXT = 13;
export const XmDIALOG_VALUE_TEXT = 13;
export const XmDIALOG_COMMAND_TEXT = 13;
export const XmDIALOG_SEPARATOR = 14;
export const XmDIALOG_DIR_LIST = 15;
export const XmDIALOG_DIR_LIST_LABEL = 16;

// The types of message box.
export const XmDIALOG_TEMPLATE = 0;
export const XmDIALOG_ERROR = 1;
export const XmDIALOG_INFORMATION = 2;
export const XmDIALOG_MESSAGE = 3;
export const XmDIALOG_QUESTION = 4;
export const XmDIALOG_WARNING = 5;
export const XmDIALOG_WORKING = 6;

// The types of selection box, besides XmDIALOG_WORK_AREA.
export const XmDIALOG_PROMPT = 1;
export const XmDIALOG_SELECTION = 2;
export const XmDIALOG_COMMAND = 3;
export const XmDIALOG_FILE_SELECTION = 4;

export const XmPLACE_TOP = 0;
export const XmPLACE_ABOVE_SELECTION = 1;
export const XmPLACE_BELOW_SELECTION = 2;

export const XmFILE_DIRECTORY = 1;
export const XmFILE_REGULAR = 2;
export const XmFILE_ANY_TYPE = 3;

export const XmPATH_MODE_FULL = 0;
export const XmPATH_MODE_RELATIVE = 1;

export const XmFILTER_NONE = 0;
export const XmFILTER_HIDDEN_FILES = 1;
