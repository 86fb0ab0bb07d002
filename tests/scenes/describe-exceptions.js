const PRIMITIVES = [
  "XmArrowButton",
  "XmCascadeButton",
  "XmDrawnButton",
  "XmIconButton",
  "XmLabel",
  "XmList",
  "XmPushButton",
  "XmScrollBar",
  "XmSeparator",
  "XmText",
  "XmTextField",
  "XmToggleButton",
];
const LABEL_GADGETS = [
  "XmCascadeButtonGadget",
  "XmLabelGadget",
  "XmPushButtonGadget",
  "XmToggleButtonGadget",
];
const GADGETS = [...LABEL_GADGETS, "XmArrowButtonGadget", "XmSeparatorGadget"];

const NO_TRANSFER = "Motif's transfer callbacks come with drag and drop, which is absent.";
const RENAMED = "A resource that a subclass renames keeps its old name too.";

/** Every way in which a class's resources differ from Motif's. Each resource differs so in each of the classes. */
export const EXCEPTIONS = [
  {
    classes: [...PRIMITIVES, "XmDrawingArea", "XmScale"],
    resources: ["convertCallback"],
    difference: "is missing",
    reason: NO_TRANSFER,
  },
  {
    classes: ["XmDrawingArea", "XmList", "XmText", "XmTextField"],
    resources: ["destinationCallback"],
    difference: "is missing",
    reason: NO_TRANSFER,
  },
  {
    classes: ["XmMainWindow", "XmScrolledWindow"],
    resources: ["autoDragModel"],
    difference: "is missing",
    reason: "Drag and drop is absent.",
  },
  {
    classes: ["XmText"],
    resources: ["inputCreate", "outputCreate"],
    difference: "is missing",
    reason: "They replace private parts of Motif's text widget.",
  },
  {
    classes: ["XmMenuShell"],
    resources: ["animate"],
    difference: "is missing",
    reason: "Menus appear at once.",
  },
  {
    classes: ["ApplicationShell", "XmMenuShell"],
    resources: ["visual"],
    difference: "is missing",
    reason: "A display has one visual.",
  },
  {
    classes: ["ApplicationShell"],
    resources: [
      "clientLeader",
      "iconNameEncoding",
      "iconWindow",
      "titleEncoding",
      "urgency",
      "useAsyncGeometry",
      "waitforwm",
      "windowGroup",
      "windowRole",
      "wmTimeout",
    ],
    difference: "is missing",
    reason: "They are for talking to a window manager in another process.",
  },
  {
    classes: ["ApplicationShell"],
    resources: ["inputMethod", "inputPolicy", "preeditType", "verifyPreedit"],
    difference: "is missing",
    reason: "Input methods are the browser's.",
  },
  {
    classes: ["ApplicationShell"],
    resources: ["darkThreshold", "foregroundThreshold", "lightThreshold"],
    difference: "is missing",
    reason: "Colours are derived with fixed thresholds.",
  },
  {
    classes: ["ApplicationShell"],
    resources: ["extensionType", "focusMovedCallback", "realizeCallback"],
    difference: "is missing",
    reason:
      "They belong to the extension object that Motif keeps beside a shell. There is none here.",
  },
  {
    classes: [...PRIMITIVES, ...GADGETS],
    resources: ["toolTipString"],
    difference: "is extra",
    reason: "Motif takes it too, but does not list it among the class's resources.",
  },
  {
    classes: ["ApplicationShell"],
    resources: ["toolTipEnable", "toolTipPostDelay", "toolTipPostDuration"],
    difference: "is extra",
    reason: "Motif takes them too, but does not list them among the class's resources.",
  },
  {
    classes: ["XmSeparatorGadget"],
    resources: ["highlightColor", "highlightPixmap"],
    difference: "is extra",
    reason: "All gadgets share one table of colours.",
  },
  {
    classes: ["XmCommand", "XmFileSelectionBox"],
    resources: ["listItemCount", "listItems", "textString"],
    difference: "is extra",
    reason: RENAMED,
  },
  {
    classes: ["XmCommand"],
    resources: ["listVisibleItemCount", "selectionLabelString"],
    difference: "is extra",
    reason: RENAMED,
  },
  {
    classes: ["XmFileSelectionBox"],
    resources: ["listLabelString"],
    difference: "is extra",
    reason: RENAMED,
  },
  {
    classes: LABEL_GADGETS,
    resources: ["layoutDirection"],
    difference: "is 206, not 96",
    reason: "Motif's label gadgets report a value that is not a direction.",
  },
];
