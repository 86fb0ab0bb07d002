// The X protocol's names for events, masks and window attributes.

export const KeyPress = 2;
export const KeyRelease = 3;
export const ButtonPress = 4;
export const ButtonRelease = 5;
export const MotionNotify = 6;
export const EnterNotify = 7;
export const LeaveNotify = 8;
export const FocusIn = 9;
export const FocusOut = 10;
export const Expose = 12;
export const GraphicsExpose = 13;
export const NoExpose = 14;
export const DestroyNotify = 17;
export const UnmapNotify = 18;
export const MapNotify = 19;
export const ConfigureNotify = 22;
export const ClientMessage = 33;

export const NoEventMask = 0;
export const KeyPressMask = 0x1;
export const KeyReleaseMask = 0x2;
export const ButtonPressMask = 0x4;
export const ButtonReleaseMask = 0x8;
export const EnterWindowMask = 0x10;
export const LeaveWindowMask = 0x20;
export const PointerMotionMask = 0x40;
export const PointerMotionHintMask = 0x80;
export const Button1MotionMask = 0x100;
export const Button2MotionMask = 0x200;
export const Button3MotionMask = 0x400;
export const Button4MotionMask = 0x800;
export const Button5MotionMask = 0x1000;
export const ButtonMotionMask = 0x2000;
export const ExposureMask = 0x8000;
export const StructureNotifyMask = 0x20000;
export const SubstructureNotifyMask = 0x80000;
export const FocusChangeMask = 0x200000;
export const OwnerGrabButtonMask = 0x1000000;

export const ShiftMask = 0x1;
export const LockMask = 0x2;
export const ControlMask = 0x4;
export const Mod1Mask = 0x8;
export const Mod2Mask = 0x10;
export const Mod3Mask = 0x20;
export const Mod4Mask = 0x40;
export const Mod5Mask = 0x80;
export const Button1Mask = 0x100;
export const Button2Mask = 0x200;
export const Button3Mask = 0x400;
export const Button4Mask = 0x800;
export const Button5Mask = 0x1000;
export const AnyModifier = 0x8000;

export const AnyButton = 0;
export const Button1 = 1;
export const Button2 = 2;
export const Button3 = 3;
export const Button4 = 4;
export const Button5 = 5;
export const AnyKey = 0;
export const NoSymbol = 0;
export const CurrentTime = 0;

export const NotifyNormal = 0;
export const NotifyGrab = 1;
export const NotifyUngrab = 2;
export const NotifyWhileGrabbed = 3;

export const NotifyAncestor = 0;
export const NotifyVirtual = 1;
export const NotifyInferior = 2;
export const NotifyNonlinear = 3;
export const NotifyNonlinearVirtual = 4;
export const NotifyPointer = 5;

export const RevertToNone = 0;
export const RevertToPointerRoot = 1;
export const RevertToParent = 2;
export const PointerRoot = 1;

export const GrabModeAsync = 1;
export const GrabSuccess = 0;
export const GrabNotViewable = 3;

export const ParentRelative = 1;
export const ForgetGravity = 0;
export const NorthWestGravity = 1;
export const NorthGravity = 2;
export const NorthEastGravity = 3;
export const WestGravity = 4;
export const CenterGravity = 5;
export const EastGravity = 6;
export const SouthWestGravity = 7;
export const SouthGravity = 8;
export const SouthEastGravity = 9;
export const StaticGravity = 10;

export const IsUnmapped = 0;
export const IsUnviewable = 1;
export const IsViewable = 2;

export const CWX = 0x1;
export const CWY = 0x2;
export const CWWidth = 0x4;
export const CWHeight = 0x8;
export const CWBorderWidth = 0x10;

export const WithdrawnState = 0;
export const NormalState = 1;
export const IconicState = 3;
