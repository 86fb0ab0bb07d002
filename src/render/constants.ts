// The X protocol's names for the values in a graphics context.

export const None = 0;

export const GXclear = 0;
export const GXand = 1;
export const GXandReverse = 2;
export const GXcopy = 3;
export const GXandInverted = 4;
export const GXnoop = 5;
export const GXxor = 6;
export const GXor = 7;
export const GXnor = 8;
export const GXequiv = 9;
export const GXinvert = 10;
export const GXorReverse = 11;
export const GXcopyInverted = 12;
export const GXorInverted = 13;
export const GXnand = 14;
export const GXset = 15;

export const AllPlanes = 0xffffffff;

export const LineSolid = 0;
export const LineOnOffDash = 1;
export const LineDoubleDash = 2;

export const CapNotLast = 0;
export const CapButt = 1;
export const CapRound = 2;
export const CapProjecting = 3;

export const JoinMiter = 0;
export const JoinRound = 1;
export const JoinBevel = 2;

export const FillSolid = 0;
export const FillTiled = 1;
export const FillStippled = 2;
export const FillOpaqueStippled = 3;

export const EvenOddRule = 0;
export const WindingRule = 1;

export const ArcChord = 0;
export const ArcPieSlice = 1;

export const ClipByChildren = 0;
export const IncludeInferiors = 1;

export const CoordModeOrigin = 0;
export const CoordModePrevious = 1;

export const Complex = 0;
export const Nonconvex = 1;
export const Convex = 2;

export const Unsorted = 0;
export const YSorted = 1;
export const YXSorted = 2;
export const YXBanded = 3;

export const XYBitmap = 0;
export const XYPixmap = 1;
export const ZPixmap = 2;

export const LSBFirst = 0;
export const MSBFirst = 1;

export const GCFunction = 0x1;
export const GCPlaneMask = 0x2;
export const GCForeground = 0x4;
export const GCBackground = 0x8;
export const GCLineWidth = 0x10;
export const GCLineStyle = 0x20;
export const GCCapStyle = 0x40;
export const GCJoinStyle = 0x80;
export const GCFillStyle = 0x100;
export const GCFillRule = 0x200;
export const GCTile = 0x400;
export const GCStipple = 0x800;
export const GCTileStipXOrigin = 0x1000;
export const GCTileStipYOrigin = 0x2000;
export const GCFont = 0x4000;
export const GCSubwindowMode = 0x8000;
export const GCGraphicsExposures = 0x10000;
export const GCClipXOrigin = 0x20000;
export const GCClipYOrigin = 0x40000;
export const GCClipMask = 0x80000;
export const GCDashOffset = 0x100000;
export const GCDashList = 0x200000;
export const GCArcMode = 0x400000;
