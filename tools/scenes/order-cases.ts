// Scenes that give one resource the same value at three moments, for every class that a scene can create.
import * as Xm from "xm-canvas";
import { widgetClasses } from "../classes.js";

export const LATER_MOMENTS = ["after creation", "after realizing"] as const;
export type Moment = "at creation" | (typeof LATER_MOMENTS)[number];

/** One resource of one class, or one constraint that the class gives its children, with a value. */
export interface OrderCase {
  readonly className: string;
  readonly resource: string;
  readonly value: string;
  /** The value as a C program would pass it, if that is a number. */
  readonly number: number | undefined;
  readonly isConstraint: boolean;
}

export const ORDER_STAGE = { width: 420, height: 400 };

const LENGTHS = ["0", "1", "3", "6", "13"];
const SIDES = ["90", "141", "200"];
const TEXTS = ['"Other words"', "X", '"Two\\nlines"'];
const COLORS = ["#000080", "#ffa500", "#ffffff"];
const IMAGES = ["flag.xbm", "ring.xbm"];
const FONTS = ["9x15", "-adobe-helvetica-bold-r-normal--14-140-75-75-p-82-iso8859-1"];

/** By a resource's name, or else by the end of its type's name. A type without samples is left out. */
const SAMPLES_BY_NAME: Readonly<Record<string, readonly string[]>> = {
  width: SIDES,
  height: SIDES,
  x: ["15", "40"],
  y: ["15", "40"],
  scaleWidth: SIDES,
  scaleHeight: SIDES,
  maximum: ["50", "1000"],
  maximumValue: ["50", "1000"],
  paneMaximum: ["12", "500"],
  mnemonic: ["e", "t"],
  geometry: ["200x100"],
  accelerator: ["Ctrl<Key>a"],
  menuAccelerator: ["Ctrl<Key>a"],
  menuPost: ["<Btn2Down>"],
  directory: ["/no/such/folder"],
  // These count a list that is given with them.
  ...Object.fromEntries(
    [
      ...["itemCount", "selectedItemCount", "selectedPositionCount", "selectionArrayCount"],
      ...["listItemCount", "historyItemCount", "dirListItemCount", "fileListItemCount"],
      ...["numValues", "argc"],
    ].map((name) => [name, []]),
  ),
};
const SAMPLES_BY_TYPE: readonly (readonly [RegExp, readonly string[]])[] = [
  [/^Bool(ean)?$/, ["true", "false"]],
  [/Dimension$/, LENGTHS],
  [/(Int|Short|Cardinal|Position)$/, ["1", "2", "3"]],
  [/^(Pixel|SelectColor)$/, COLORS],
  [/Pixmap$/, IMAGES],
  [/^XmString$/, TEXTS],
  [/^String$/, TEXTS.slice(0, 2)],
  [/^FontList$/, FONTS],
];

const ITEMS = "red,green,blue,yellow";
const TWO_CHILDREN = ["XmCreatePushButton", "XmCreateLabelGadget"];

/** What a class needs in order to show something. */
interface Fixture {
  readonly args?: string;
  readonly children?: readonly string[];
  /** What it must be the child of. */
  readonly holder?: string;
}

const FIXTURES: Readonly<Record<string, Fixture>> = {
  DtEditor: { args: "columns=30 rows=8" },
  XmBulletinBoard: { children: TWO_CHILDREN },
  XmCascadeButton: { holder: "XmCreateMenuBar" },
  XmCascadeButtonGadget: { holder: "XmCreateMenuBar" },
  XmComboBox: { args: `items=${ITEMS} itemCount=4 visibleItemCount=4` },
  XmDialogShell: { children: ["XmCreateMessageBox"] },
  XmDrawingArea: { children: TWO_CHILDREN },
  XmFileSelectionBox: { args: "directory=/no/such/place" },
  XmForm: { children: TWO_CHILDREN },
  XmFrame: { children: ["XmCreatePushButton"] },
  XmList: { args: `items=${ITEMS} itemCount=4 visibleItemCount=3` },
  XmMainWindow: { children: ["XmCreatePushButton"] },
  XmPanedWindow: { children: ["XmCreatePushButton", "XmCreateLabel"] },
  XmRowColumn: { children: [...TWO_CHILDREN, "XmCreateToggleButton"] },
  XmScrolledWindow: { children: ["XmCreatePushButton"] },
  XmSpinBox: { children: ["XmCreateTextField"] },
  XmText: { args: 'value="some text"' },
  XmTextField: { args: 'value="some text"' },
};

/** The main shell stands for all the classes that it inherits from. */
const MAIN_SHELL = "ApplicationShell";
/** These show nothing until they are posted, and then have the geometry of their child. */
const POSTED_SHELLS = ["XmMenuShell", "XmGrabShell"];

function creatorOf(className: string): string {
  return className.replace(/^(Xm|Dt)/, "$1Create");
}

function samplesOf(name: string, { type }: Xm.ResourceTable[string]): readonly string[] {
  const typeName = typeof type === "string" ? type : type.name;
  const choices = typeof type === "string" ? undefined : type.choices;
  return (
    SAMPLES_BY_NAME[name] ??
    choices ??
    SAMPLES_BY_TYPE.find(([pattern]) => pattern.test(typeName))?.[1] ??
    []
  );
}

function numberOf(value: string, { type }: Xm.ResourceTable[string]): number | undefined {
  if (typeof type === "string" || /String$|KeySym/.test(type.name)) return undefined;
  if (type.choices) return Number(type.fromString(value, {} as Xm.Conversion));
  const number = Number(value.replace("#", "0x").replace("true", "1").replace("false", "0"));
  return Number.isNaN(number) ? undefined : number;
}

function tableOf(
  widgetClass: Xm.WidgetClass,
  key: "resources" | "constraintResources",
): Xm.ResourceTable {
  const superclass = Object.getPrototypeOf(widgetClass) as Xm.WidgetClass;
  return { ...(superclass.className ? tableOf(superclass, key) : {}), ...widgetClass[key] };
}

/** Depends only on its text, so a new resource leaves the values of the others as they are. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (const character of text) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return hash >>> 8;
}

/** The classes that have cases, by name. */
export function orderedClasses(): Map<string, Xm.WidgetClass> {
  const isPlayable = ({ className }: Xm.WidgetClass): boolean =>
    className === MAIN_SHELL ||
    (/^(Xm|Dt)/.test(className) &&
      creatorOf(className) in Xm &&
      !POSTED_SHELLS.includes(className));
  return new Map(
    widgetClasses()
      .filter(isPlayable)
      .map((widgetClass) => [widgetClass.className, widgetClass]),
  );
}

/** Both values of each Boolean, and a seeded choice of value for each other resource. */
export function orderCasesOf(widgetClass: Xm.WidgetClass, seed: number): OrderCase[] {
  const { className } = widgetClass;
  const casesOf = (table: Xm.ResourceTable, isConstraint: boolean): OrderCase[] =>
    Object.entries(table).flatMap(([resource, declared]) => {
      const samples = declared.isReadOnly ? [] : samplesOf(resource, declared);
      const chosen = hashOf(`${seed} ${className} ${resource}`) % samples.length;
      const values =
        samples[0] === "true"
          ? samples.filter((value) => value !== String(declared.fallback))
          : samples.slice(chosen, chosen + 1);
      return values.map((value) => ({
        className,
        resource,
        value,
        number: numberOf(value, declared),
        isConstraint,
      }));
    });
  const hasChildren = FIXTURES[className]?.children !== undefined;
  return [
    ...casesOf(tableOf(widgetClass, "resources"), false),
    ...(hasChildren ? casesOf(tableOf(widgetClass, "constraintResources"), true) : []),
  ];
}

/** Names a case at a moment, in reports and in the record of what Motif does. */
export function labelOf({ className, resource, value }: OrderCase, moment: Moment): string {
  return `${className} ${resource}=${value} ${moment}`;
}

/** The scene that gives the case's resource at that moment. A `twin` is another class, with any arguments, to create instead. */
export function orderScene(orderCase: OrderCase, moment: Moment, twin?: string): string {
  const { className, resource, value, number, isConstraint } = orderCase;
  const { args = "", children = [], holder } = FIXTURES[className] ?? {};
  const setting = `${resource}=${value}`;
  const at = (when: Moment, line: string): string => (when === moment ? line : "");
  // Xt converts no strings for the resources that Motif keeps apart from the widget, as a gadget's margins.
  const setOn = (id: string): string =>
    number === undefined
      ? `set ${id} ${setting}`
      : `call XtVaSetValues @${id} s:${resource} ${number}`;
  if (className === MAIN_SHELL)
    return [
      at("at creation", `resource scene.${resource}: ${value.replaceAll('"', "")}`),
      "add box XmCreateRowColumn top",
      "add first XmCreatePushButton box",
      at("after creation", setOn("top")),
      "realize",
      at("after realizing", setOn("top")),
      "snap\n",
    ].join("\n");

  const { width, height } = ORDER_STAGE;
  const [twinClass = className, ...twinArgs] = twin?.split(" ") ?? [];
  const isShell = className === "XmDialogShell";
  const set = setOn(isConstraint ? "child0" : "subject");
  const given = at("at creation", setting);
  const childLines = children.map(
    (creator, index) =>
      `create child${index} ${creator} subject ${isShell ? "" : `y=${30 * index}`} ${isConstraint && index === 0 ? given : ""}`,
  );
  return [
    `add stage XmCreateDrawingArea top width=${width} height=${height} resizePolicy=resize_none marginWidth=0 marginHeight=0`,
    isShell ? "realize" : "",
    holder ? `add holder ${holder} stage` : "",
    `create subject ${creatorOf(twinClass)} ${holder ? "holder" : "stage"} ${twinArgs.join(" ")} ${args} ${isConstraint ? "" : given}`,
    ...childLines,
    at("after creation", set),
    ...children.map((_, index) => `call XtManageChild @child${index}`),
    isShell ? "" : "call XtManageChild @subject\nrealize",
    at("after realizing", set),
    "snap\n",
  ].join("\n");
}
