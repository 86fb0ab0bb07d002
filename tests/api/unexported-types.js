/**
 * The types that exports mention although they cannot be imported. Whatever is exported is promised
 * for good, so a type belongs here only if a program has no need to write its name.
 */
export const UNEXPORTED_TYPES = [
  { reason: "They are read-only forms of XPoint and XRectangle.", names: ["Point", "Rect"] },
  { reason: "Programs draw with Xlib's functions, never on a surface.", names: ["Surface"] },
  {
    reason: "They compute the types of arguments and results from resource tables.",
    names: [
      "ArgObject",
      "CallbackInput",
      "Default",
      "FileCallbacks",
      "Passed",
      "ResourceName",
      "TableOf",
      "ValueOf",
      "Values",
      "ValuesOfTable",
    ],
  },
  {
    reason: "They are merged into ConstraintResources, which is exported.",
    names: [
      "FormConstraints",
      "FrameConstraints",
      "PaneResources",
      "RingResources",
      "RowColumnConstraints",
    ],
  },
  {
    reason: "They abbreviate lists of parameters.",
    names: [
      "Counted",
      "DrawArguments",
      "ExtraArgs",
      "GCArguments",
      "UnusedGrabArguments",
      "VarArgs",
    ],
  },
  {
    reason: "They abbreviate types that a program can write with exported names.",
    names: ["CanvasTarget", "Content", "Items", "OptionalPixmap", "ProtocolName", "ProtocolProc"],
  },
  {
    reason: "They are Creator with further resources, and `typeof` a creator gives them.",
    names: ["DialogCreator", "ScrolledCreator", "SimpleCreator"],
  },
  {
    reason: "They are bases of exported types, which have their members.",
    names: ["DialogBox", "FontOptions", "Injector", "Origin", "PageDisplayOptions", "TextWidget"],
  },
  {
    reason: "They are results that a program takes apart where it gets them.",
    names: ["KeyTranslation"],
  },
  {
    reason: "Only the library makes them, and it stays free to change how.",
    names: ["Files", "FontData", "MemorySurface", "Painter"],
  },
];
