export const XmTEAR_OFF_ENABLED = 0;
export const XmTEAR_OFF_DISABLED = 1;

export const XmPOPUP_DISABLED = 0;
export const XmPOPUP_KEYBOARD = 1;
export const XmPOPUP_AUTOMATIC = 2;
export const XmPOPUP_AUTOMATIC_RECURSIVE = 3;

// The kinds of entry in a simple menu. XmSEPARATOR is also a kind of child in a main window.
export const XmPUSHBUTTON = 1;
export const XmTOGGLEBUTTON = 2;
export const XmCHECKBUTTON = 2;
export const XmRADIOBUTTON = 3;
export const XmCASCADEBUTTON = 4;
export const XmDOUBLE_SEPARATOR = 6;
export const XmTITLE = 7;

export const XmVaCASCADEBUTTON = "cascadeButton";
export const XmVaCHECKBUTTON = "checkButton";
export const XmVaDOUBLE_SEPARATOR = "doubleSeparator";
export const XmVaPUSHBUTTON = "pushButton";
export const XmVaRADIOBUTTON = "radioButton";
export const XmVaSEPARATOR = "separator";
export const XmVaSINGLE_SEPARATOR = "singleSeparator";
export const XmVaTITLE = "title";
export const XmVaTOGGLEBUTTON = "checkButton";
