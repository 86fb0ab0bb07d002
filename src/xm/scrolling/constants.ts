// The constants of the scrolling widgets, with the values of Xm.h.

export const XmMAX_ON_TOP = 0;
export const XmMAX_ON_BOTTOM = 1;
export const XmMAX_ON_LEFT = 2;
export const XmMAX_ON_RIGHT = 3;

export const XmEACH_SIDE = 1;
export const XmMAX_SIDE = 2;
export const XmMIN_SIDE = 3;

export const XmSLIDER = 0;
export const XmTHERMOMETER = 1;

export const XmBACKGROUND_COLOR = 0;
export const XmFOREGROUND_COLOR = 1;
export const XmTROUGH_COLOR = 2;
export const XmSHADOWED_BACKGROUND = 3;

export const XmETCHED_LINE = 1;
export const XmTHUMB_MARK = 2;
export const XmROUND_MARK = 3;

export const XmNEAR_SLIDER = 1;
export const XmNEAR_BORDER = 2;

export const XmAUTOMATIC = 0;
export const XmAPPLICATION_DEFINED = 1;

export const XmVARIABLE = 0;
export const XmCONSTANT = 1;

export const XmSTATIC = 0;
export const XmAS_NEEDED = 1;

export const XmBOTTOM_RIGHT = 0;
export const XmTOP_RIGHT = 1;
export const XmBOTTOM_LEFT = 2;
export const XmTOP_LEFT = 3;

export { XmMENU_BAR } from "../constants.js";
export const XmHOR_SCROLLBAR = 2;
export const XmVERT_SCROLLBAR = 3;
export const XmCOMMAND_WINDOW = 4;
export const XmSEPARATOR = 5;
export const XmMESSAGE_WINDOW = 6;
export const XmSCROLL_HOR = 7;
export const XmSCROLL_VERT = 8;
export const XmNO_SCROLL = 9;
export const XmCLIP_WINDOW = 10;
export const XmGENERIC_CHILD = 11;

export const XmCOMMAND_ABOVE_WORKSPACE = 0;
export const XmCOMMAND_BELOW_WORKSPACE = 1;
