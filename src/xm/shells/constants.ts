// deleteResponse
export const XmDESTROY = 0;
export const XmUNMAP = 1;
export const XmDO_NOTHING = 2;

// audibleWarning, beside XmNONE
export const XmBELL = 1;

export const XmCR_WM_PROTOCOLS = 6666;

// mwmFunctions. With MWM_FUNC_ALL, the other bits name what is taken away.
export const MWM_FUNC_ALL = 0x1;
export const MWM_FUNC_RESIZE = 0x2;
export const MWM_FUNC_MOVE = 0x4;
export const MWM_FUNC_MINIMIZE = 0x8;
export const MWM_FUNC_MAXIMIZE = 0x10;
export const MWM_FUNC_CLOSE = 0x20;

// mwmDecorations. With MWM_DECOR_ALL, the other bits name what is taken away.
export const MWM_DECOR_ALL = 0x1;
export const MWM_DECOR_BORDER = 0x2;
export const MWM_DECOR_RESIZEH = 0x4;
export const MWM_DECOR_TITLE = 0x8;
export const MWM_DECOR_MENU = 0x10;
export const MWM_DECOR_MINIMIZE = 0x20;
export const MWM_DECOR_MAXIMIZE = 0x40;

// mwmInputMode
export const MWM_INPUT_MODELESS = 0;
export const MWM_INPUT_PRIMARY_APPLICATION_MODAL = 1;
export const MWM_INPUT_APPLICATION_MODAL = 1;
export const MWM_INPUT_SYSTEM_MODAL = 2;
export const MWM_INPUT_FULL_APPLICATION_MODAL = 3;

/** The property of the protocols that `f.send_msg` sends. */
export const _XA_MOTIF_WM_MESSAGES = "_MOTIF_WM_MESSAGES";
export const _XA_MWM_MESSAGES = "_MOTIF_WM_MESSAGES";
