/// <reference lib="dom" preserve="true" />
// The public API. Whatever is exported here is promised for good.

// Pixels
export * from "./render/constants.js";
export { DataError } from "./render/data-error.js";
export type { Pixel } from "./render/color.js";
export type { Drawable, Pixmap } from "./render/drawable.js";
export type { Font, Font as XFontStruct, FontPack, XCharStruct } from "./render/fonts/font.js";
export type { GC, XGCValues } from "./render/gc.js";
export type { Point as XPoint, Rect as XRectangle } from "./render/rect.js";
export type { Region } from "./render/region.js";
export type { XArc } from "./render/shapes/arc.js";
export type { RgbaImage } from "./render/surfaces/memory-surface.js";

// Xlib
export * from "./xlib/constants.js";
export * from "./xlib/keysyms.generated.js";
export * from "./xlib/api/atoms.js";
export * from "./xlib/api/copying.js";
export * from "./xlib/api/cursors.js";
export * from "./xlib/cursor-shapes.js";
export * from "./xlib/api/display.js";
export * from "./xlib/api/drawing.js";
export * from "./xlib/api/gc.js";
export * from "./xlib/api/image-files.js";
export * from "./xlib/api/images.js";
export * from "./xlib/api/input.js";
export * from "./xlib/api/text.js";
export * from "./xlib/api/windows.js";
export { systemClock, VirtualClock, type Clock } from "./xlib/clock.js";
export type { Display, DisplayOptions } from "./xlib/display.js";
export type { XEvent } from "./xlib/event.js";
export {
  FileError,
  type FileContent,
  type FileSource,
  type FileStatus,
  type FileSystem,
} from "./xlib/files.js";
export {
  IsFunctionKey,
  IsKeypadKey,
  IsModifierKey,
  XConvertCase,
  XKeysymToString,
  XStringToKeysym,
  type KeySym,
} from "./xlib/keysyms.js";
export type { XWindow } from "./xlib/window.js";

// The Intrinsics
export * from "./xt/api/application.js";
export * from "./xt/api/callbacks.js";
export * from "./xt/api/database.js";
export * from "./xt/api/events.js";
export * from "./xt/api/geometry.js";
export * from "./xt/api/resources.js";
export * from "./xt/api/translations.js";
export * from "./xt/api/widgets.js";
export * from "./xt/timers.js";
export type { XtActionHookProc, XtAppContext, XtKeyProc } from "./xt/app-context.js";
export {
  callbackList,
  type XtCallbackList,
  type XtCallbackProc,
  type XtCallbackRec,
} from "./xt/callbacks.js";
export type { XrmDatabase } from "./xt/database/database.js";
export {
  XrmoptionIsArg,
  XrmoptionNoArg,
  XrmoptionResArg,
  XrmoptionSepArg,
  XrmoptionSkipArg,
  XrmoptionSkipLine,
  XrmoptionSkipNArgs,
  XrmoptionStickyArg,
  type XrmOption,
  type XrmOptionDescRec,
} from "./xt/database/options.js";
export type { XtEventHandler } from "./xt/events/handlers.js";
export {
  XtGeometryAlmost,
  XtGeometryDone,
  XtGeometryNo,
  XtGeometryYes,
  type Geometry,
  type GeometryAnswer,
} from "./xt/geometry.js";
export {
  XtAddGrab,
  XtGrabExclusive,
  XtGrabNone,
  XtGrabNonexclusive,
  XtPopdown,
  XtPopupSpringLoaded,
  XtRemoveGrab,
} from "./xt/popups.js";
export {
  XtMergeArgLists,
  XtNumber,
  XtSetArg,
  XtVaCreateArgsList,
  XtVaNestedList,
  XtVaTypedArg,
  type Arg,
  type ArgList,
  type Args,
} from "./xt/resources/args.js";
export type { XtTypeConverter } from "./xt/resources/converters.js";
export {
  resource,
  type ConstraintResources,
  type Conversion,
  type Resource,
  type Resources,
  type ResourceTable,
  type ResourceType,
  type ResourceTypes,
} from "./xt/resources/resource.js";
export { enumeration, XtUnspecifiedPixmap } from "./xt/resources/types.js";
export {
  XtCreateApplicationContext,
  XtDisplayInitialize,
  type ResourceSources,
} from "./xt/startup.js";
export { TestUser } from "./xt/test-user.js";
export {
  XtUnused,
  type ActionTable,
  type XtActionProc,
  type XtTranslations,
} from "./xt/translations/table.js";
export type { Warning, XtErrorHandler } from "./xt/warning.js";
export type { Scroller } from "./xt/events/scrolling.js";
export type {
  Accessible,
  AccessiblePart,
  TextEntry,
  TextExcerpt,
} from "./xt/widgets/accessible.js";
export {
  Composite,
  Composite as compositeWidgetClass,
  Constraint,
  Constraint as constraintWidgetClass,
  type XtOrderProc,
} from "./xt/widgets/composite.js";
export { Core, Core as coreWidgetClass, Core as widgetClass } from "./xt/widgets/core.js";
export { RectObj, RectObj as rectObjClass } from "./xt/widgets/rect-obj.js";
export {
  OverrideShell,
  OverrideShell as overrideShellWidgetClass,
  Shell,
  Shell as shellWidgetClass,
} from "./xt/widgets/shell.js";
export {
  Widget,
  Widget as objectClass,
  type Given,
  type WidgetClass,
} from "./xt/widgets/widget.js";
export {
  WMShell,
  WMShell as wmShellWidgetClass,
  XtUnspecifiedShellInt,
} from "./xt/widgets/wm-shell.js";

// Motif
export * from "./xm/constants.js";
export * from "./xm/names.generated.js";
export * from "./xm/application.js";
export * from "./xm/buttons/index.js";
export * from "./xm/layout/bulletin-board.js";
export * from "./xm/layout/drawing-area.js";
export * from "./xm/layout/radio-box.js";
export * from "./xm/layout/row-column.js";
export * from "./xm/layout/form/index.js";
export * from "./xm/layout/frames/index.js";
export * from "./xm/scrolling/index.js";
export * from "./xm/list/index.js";
export * from "./xm/text/index.js";
export * from "./xm/choosers/index.js";
export * from "./xm/menus/index.js";
export * from "./xm/dialogs/index.js";
export * from "./xm/shells/index.js";
export * from "./xm/strings/font-list-api.js";
export * from "./xm/strings/string-api.js";
export * from "./xm/traversal/api.js";
export { XmGetColors, type XmColors } from "./xm/colors.js";
export type { InputAction } from "./xm/core/behavior.js";
export type { XmPopupHandlerCallbackStruct } from "./xm/core/common.js";
export { XmChangeColor } from "./xm/core/change-color.js";
export { Gadget, Gadget as xmGadgetClass, XmIsGadget } from "./xm/core/gadget.js";
export { XmGetToolTipString, XmSetToolTipString } from "./xm/shells/tool-tips.js";
export { Manager, XmIsManager, Manager as xmManagerWidgetClass } from "./xm/core/manager.js";
export {
  Primitive,
  XmIsPrimitive,
  Primitive as xmPrimitiveWidgetClass,
} from "./xm/core/primitive.js";
export {
  XmDisplay,
  XmDisplay as xmDisplayClass,
  XmGetXmDisplay,
  XmIsDisplay,
} from "./xm/display.js";
export { XmDirectionToStringDirection, XmStringDirectionToDirection } from "./xm/direction.js";
export { XmeDrawHighlight, XmeDrawShadows } from "./xm/drawing/shadows.js";
export {
  XmDestroyPixmap,
  XmGetPixmap,
  XmGetPixmapByDepth,
  XmInstallImage,
  XmUninstallImage,
} from "./xm/pixmaps.js";
export type {
  XmFontList,
  XmFontList as XmRenderTable,
  XmFontListEntry,
} from "./xm/strings/font-list.js";
export type { XmString } from "./xm/strings/xm-string.js";
export type { XmAnyCallbackStruct } from "./xm/types.js";
export { XmConvertStringToUnits, XmConvertUnits } from "./xm/units.js";
export { XmTranslateKey } from "./xm/virtual-keys.js";

// CDE
export * from "./dt/names.generated.js";
export * from "./dt/choosers/index.js";
export * from "./dt/menu-button.js";
export * from "./dt/editor/index.js";

// The window manager
export * from "./mwm/index.js";
// These take the place of the functions of the same names above.
export {
  XmCreateBulletinBoardDialog,
  XmCreateCommandDialog,
  XmCreateDialogShell,
  XmCreateErrorDialog,
  XmCreateFileSelectionDialog,
  XmCreateFormDialog,
  XmCreateInformationDialog,
  XmCreateMessageDialog,
  XmCreatePopupMenu,
  XmCreatePromptDialog,
  XmCreatePulldownMenu,
  XmCreateQuestionDialog,
  XmCreateSelectionDialog,
  XmCreateSimpleOptionMenu,
  XmCreateSimplePopupMenu,
  XmCreateSimplePulldownMenu,
  XmCreateTemplateDialog,
  XmCreateWarningDialog,
  XmCreateWorkingDialog,
  XmVaCreateSimpleOptionMenu,
  XmVaCreateSimplePopupMenu,
  XmVaCreateSimplePulldownMenu,
  XtAppCreateShell,
  XtCreatePopupShell,
  XtPopup,
  XtVaAppCreateShell,
  XtVaCreatePopupShell,
} from "./mwm/second-windows.js";

// The browser
export { XOpenDisplay, type BrowserDisplayOptions } from "./browser/browser-display.js";
export { XOpenDesktop, type DesktopOptions } from "./browser/desktop-display.js";
export {
  fetchResources,
  type FetchedResources,
  type FetchOptions,
} from "./browser/fetch-resources.js";
