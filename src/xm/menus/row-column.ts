import type { Size } from "../../render/rect.js";
import type { Region } from "../../render/region.js";
import type { XEvent } from "../../xlib/event.js";
import { XtGeometryNo, XtGeometryDone, XtGeometryYes } from "../../xt/geometry-results.js";
import {
  configure,
  geometryOf,
  negotiate,
  outerSize,
  preferredGeometry,
  requestGeometry,
  type Geometry,
  type GeometryAnswer,
} from "../../xt/geometry.js";
import type { Resources, ResourceTable } from "../../xt/resources/resource.js";
import type { ActionTable } from "../../xt/translations/table.js";
import { layOutWhileSetting } from "../../xt/while-setting.js";
import { callCallbacks, type XtCallbackList } from "../../xt/callbacks.js";
import { lineageOf, pathOf } from "../../xt/names.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Given, Widget, WidgetClass } from "../../xt/widgets/widget.js";
import { complain } from "../complain.js";
import * as Xm from "../constants.js";
import { Manager } from "../core/manager.js";
import { drawShadow, hasChanged } from "../core/visuals.js";
import { classTest, creatorsOf } from "../creators.js";
import { isRightToLeft } from "../direction.js";
import { menuActions } from "./actions.js";
import type { Menu } from "./menu.js";
import { MenuBar } from "./menu-bar.js";
import { MenuShell } from "./menu-shell.js";
import { OptionMenu } from "./option-menu.js";
import { Pane, paneOf } from "./pane.js";
import { MENU_TRANSLATIONS, MENU_TRAVERSAL, OPTION_TRANSLATIONS } from "./translations.js";
import type { XmAnyCallbackStruct } from "../types.js";
import { alignEntry, EntryMargins, levelEntries, packedSizeOf } from "../layout/rows/entries.js";
import { LEAST_LENGTH, packColumns, swapAxes, type Packed } from "../layout/rows/packing.js";
import {
  constraintResources,
  hasShadow,
  LAYOUT_NAMES,
  rowColumnResources,
  type RowColumnConstraints,
} from "./row-column-resources.js";
import { placeChild } from "../layout/place-child.js";
import { ARG_NAMES, DEPENDENTS, STANDARD_TRANSLATIONS } from "../../xt/widgets/members.js";
import { TRAVERSAL_TABLE } from "../core/members.js";
import { MENU } from "../layout/members.js";
import { type RoleEntry, provideRole } from "../../xt/roles.js";
import { MENU_HOLDER, ROW_COLUMN } from "../core/in-menu.js";
import { FOCUS_OBSERVER, RADIO_GROUP, ENTRY_LISTENER } from "../roles.js";
import { MENU_SYSTEM } from "./entries.js";

/** By `rowColumnType`. */
const MENU_CLASSES = [undefined, MenuBar, Pane, Pane, OptionMenu];

function placeOf(child: Widget): Partial<Resources<RowColumnConstraints>> {
  return child.constraints ?? {};
}

/** A widget class and its gadget twin count as one. */
function isOfKind({ widgetClass }: Widget, { className }: WidgetClass): boolean {
  const kind = (name: string): string => name.replace(/Gadget$/, "");
  return lineageOf(widgetClass).some((ancestor) => kind(ancestor.className) === kind(className));
}

export interface RowColumn extends Resources<typeof rowColumnResources> {}

/** A container that lines its children up in rows or columns. `rowColumnType` can make it a menu. */
export class RowColumn extends Manager {
  static override readonly className: string = "XmRowColumn";
  static override readonly roles: readonly RoleEntry[] = [
    provideRole(MENU_HOLDER, (box: RowColumn) => box[MENU]),
    provideRole(MENU_SYSTEM, (box: RowColumn) => box[MENU]),
    provideRole(ROW_COLUMN, (box: RowColumn) => box),
    provideRole(FOCUS_OBSERVER, (box: RowColumn) => paneOf(box)?.tearOff),
    provideRole(RADIO_GROUP, (box: RowColumn) => (box.radioBehavior ? box : undefined)),
    provideRole(ENTRY_LISTENER, (box: RowColumn) => ({
      entryFired: (entry, list, data) => box.#entryFired(entry, list, data),
    })),
  ];
  static override readonly resources: ResourceTable = rowColumnResources;
  static override readonly constraintResources: ResourceTable = constraintResources;

  static override readonly actions: ActionTable = menuActions;

  /** @internal */ [MENU]: Menu | undefined = undefined;

  readonly #margins = new EntryMargins(this);

  /** @internal */
  override [DEPENDENTS](): readonly Widget[] {
    const control = paneOf(this)?.tearOff.control;
    return control ? [...super[DEPENDENTS](), control] : super[DEPENDENTS]();
  }

  override readingOrder(): readonly RectObj[] {
    const control = paneOf(this)?.tearOff.shownControl;
    return control ? [control, ...this.managedChildren] : this.managedChildren;
  }

  override initialize(given: Given): void {
    super.initialize(given);
    const isStrayPane =
      MENU_CLASSES[this.rowColumnType] === Pane && !(this.parent instanceof MenuShell);
    // In the arguments it is the programmer's mistake, and the pane throws.
    if (isStrayPane && !this[ARG_NAMES].includes("rowColumnType")) {
      complain(
        this,
        "rowColumnType: only the child of an XmMenuShell can be a pulldown or a popup",
      );
      this.rowColumnType = Xm.XmWORK_AREA;
    }
    const MenuClass = MENU_CLASSES[this.rowColumnType];
    this[MENU] = MenuClass && new MenuClass(this);
    if (!this[MENU] && this.radioBehavior && !given.has("packing")) this.packing = Xm.XmPACK_COLUMN;
    this[MENU]?.initialize();
  }

  override realize(): void {
    super.realize();
    paneOf(this)?.tearOff.showControl();
  }

  override expose(event: XEvent, region: Region): void {
    super.expose(event, region);
    if (hasShadow(this)) drawShadow(this, this.bounds, Xm.XmSHADOW_OUT);
  }

  override destroy(): void {
    this[MENU]?.destroy();
    super.destroy();
  }

  override setValues(old: this, given: Given): boolean {
    this.rowColumnType = old.rowColumnType;
    const redraw = super.setValues(old, given);
    paneOf(this)?.takePlace(old, given);
    if (this[MENU]) layOutWhileSetting(this, old, () => this[MENU]!.setValues(old, given));
    if (hasChanged(this, old, ["isAligned", "entryAlignment"]))
      for (const child of this.children) alignEntry(this, child);
    if (!hasChanged<RowColumn>(this, old, LAYOUT_NAMES)) return redraw;
    // A side that is free to change follows the entries, whatever the program has asked for.
    const packed = this.#pack(this.#elasticRoom());
    Object.assign(this, packed.size);
    if (this.window) this.#arrange(packed);
    return true;
  }

  override insertChild(child: Widget): void {
    if (this.isHomogeneous && this.entryClass && !isOfKind(child, this.entryClass)) {
      const message = `its parent is homogeneous, and takes only children of the class ${this.entryClass.className}`;
      this.app.warn({ name: "wrongChildClass", widgetPath: pathOf(child), message });
    }
    alignEntry(this, child);
    this.#margins.hold(child);
    const { positionIndex = Xm.XmLAST_POSITION } = placeOf(child);
    const wanted = this.insertPosition?.(child) ?? positionIndex;
    const position = wanted < 0 ? this.children.length : Math.min(wanted, this.children.length);
    this.insertChildAt(child, position);
    this.#renumberFrom(position);
  }

  override deleteChild(child: Widget): void {
    super.deleteChild(child);
    if (child === this.menuHistory) this.menuHistory = null;
    if (child === this.menuHelpWidget) this.menuHelpWidget = null;
    this.#renumberFrom(placeOf(child).positionIndex ?? 0);
  }

  override setConstraintValues<W extends Widget>(child: W, old: W): boolean {
    if (child instanceof RectObj && child.isManaged)
      this.#margins.entryChanged(child, old, () => this.managedChildren);
    const from = placeOf(old).positionIndex ?? 0;
    const to = placeOf(child).positionIndex ?? 0;
    if (from === to) return false;
    const last = this.children.length - 1;
    // A place beyond the end is ignored.
    const place = to < 0 ? last : to;
    this.children.splice(place > last ? from : place, 0, ...this.children.splice(from, 1));
    this.#renumberFrom(0);
    if (this.window) this.changeManaged();
    Object.assign(old, geometryOf(child as Widget as RectObj));
    return false;
  }

  override changeManaged(): void {
    this.#margins.adjust(this.managedChildren);
    negotiate(this, this.#pack(this.#elasticRoom()).size);
    this.resize();
    this[MENU]?.entriesChanged();
  }

  override resize(): void {
    this.#arrange(this.#pack(this));
  }

  override queryGeometry(intended: Partial<Geometry>): Partial<Geometry> {
    const room = this.#elasticRoom();
    return this.#pack({
      width: intended.width ?? room.width,
      height: intended.height ?? room.height,
    }).size;
  }

  override geometryManager(
    child: RectObj,
    request: Partial<Geometry>,
    isQueryOnly: boolean,
  ): GeometryAnswer {
    const wanted = { ...geometryOf(child), ...request };
    const measure = (entry: RectObj): Geometry =>
      entry === child ? wanted : preferredGeometry(entry);
    const { size } = this.#pack(this.#elasticRoom(), measure);
    // A parent may make room, and still say no to the size as a whole.
    const fits = (): boolean => size.width <= this.width && size.height <= this.height;
    if (isQueryOnly)
      return fits() || requestGeometry(this, size, true) === XtGeometryYes
        ? XtGeometryYes
        : XtGeometryNo;
    if (!negotiate(this, size) && !fits()) return XtGeometryNo;
    this.#arrange(this.#pack(this, measure));
    this[MENU]?.entriesChanged();
    return XtGeometryDone;
  }

  override accessible(): Accessible | undefined {
    if (this[MENU]) return this[MENU].accessible();
    return this.radioBehavior ? { role: "radiogroup", name: this.name } : undefined;
  }

  /** Says true if `entryCallback` has taken the place of the entry's own callbacks. */
  #entryFired(
    widget: Widget,
    list: XtCallbackList<never>,
    callbackstruct: XmAnyCallbackStruct,
  ): boolean {
    if (!this.radioBehavior || Reflect.get(callbackstruct, "set") !== 0) {
      this.menuHistory = widget;
      this[MENU]?.remember(widget);
    }
    if (this.entryCallback.length === 0) return false;
    for (const { closure: data = null } of list.length > 0 ? list : [{ closure: null }]) {
      callCallbacks(this, this.entryCallback, {
        reason: Xm.XmCR_ACTIVATE,
        event: callbackstruct.event,
        widget,
        data,
        callbackstruct,
      });
    }
    return true;
  }

  /** @internal */
  protected override [STANDARD_TRANSLATIONS](): string | undefined {
    if (this.rowColumnType === Xm.XmWORK_AREA) return super[STANDARD_TRANSLATIONS]();
    return hasShadow(this) ? MENU_TRANSLATIONS : OPTION_TRANSLATIONS;
  }

  /** @internal */
  protected override [TRAVERSAL_TABLE](): string {
    return hasShadow(this) ? MENU_TRAVERSAL : super[TRAVERSAL_TABLE]();
  }

  #renumberFrom(first: number): void {
    for (let at = first; at < this.children.length; at++)
      placeOf(this.children[at]!).positionIndex = at;
  }

  /** The present size, with 0 for whichever sides are free to change. */
  #elasticRoom(): Size {
    return {
      width: this.resizeWidth ? 0 : this.width,
      height: this.resizeHeight ? 0 : this.height,
    };
  }

  #pack(room: Size, measure: (child: RectObj) => Geometry = preferredGeometry): Packed {
    const option = this[MENU] instanceof OptionMenu ? this[MENU].pack(room, measure) : undefined;
    if (option) return option;
    const { packing, numColumns, spacing, adjustLast, entryBorder } = this;
    const { width, height } = room;
    const isVertical = this.orientation === Xm.XmVERTICAL;
    const turnBox = isVertical ? geometryOf : swapAxes;
    const turn = (size: Size): Size =>
      isVertical ? size : { width: size.height, height: size.width };
    const entries = this.managedChildren;
    levelEntries(this, entries);
    const boxes = entries.map((child) => {
      const box = turnBox(
        packing === Xm.XmPACK_NONE ? measure(child) : packedSizeOf(child, measure(child)),
      );
      box.borderWidth = entryBorder || box.borderWidth;
      return box;
    });
    const shadow = hasShadow(this) ? this.shadowThickness : 0;
    const margin = turn({ width: this.marginWidth + shadow, height: this.marginHeight + shadow });
    const head = this.#tearOffRoom();
    const packed = packColumns(
      boxes,
      {
        packing,
        numColumns,
        spacing,
        margin,
        adjustLast,
        isAcross: this.orientation === Xm.XmHORIZONTAL,
        atFarEnd:
          this.rowColumnType === Xm.XmMENU_BAR
            ? entries.indexOf(this.menuHelpWidget as RectObj)
            : -1,
      },
      turn({ width, height: height && Math.max(1, height - head) }),
    );
    const size = turn(packed.size);
    return {
      boxes: packed.boxes.map((packedBox) => {
        const box = turnBox(packedBox);
        box.y += head;
        return box;
      }),
      size: {
        width: width || Math.max(LEAST_LENGTH, size.width),
        height: height || Math.max(LEAST_LENGTH, size.height + head),
      },
    };
  }

  #tearOffRoom(): number {
    const control = paneOf(this)?.tearOff.shownControl;
    return control ? outerSize(control).height : 0;
  }

  #arrange({ boxes, size }: Packed): void {
    const { width } = this[MENU] instanceof OptionMenu ? size : this;
    const isMirrored = isRightToLeft(this) && this.packing !== Xm.XmPACK_NONE;
    const control = paneOf(this)?.tearOff.shownControl;
    if (control) {
      const x = this.marginWidth + this.shadowThickness;
      const y = this.marginHeight + this.shadowThickness;
      configure(control, { x, y, width: Math.max(1, this.width - 2 * x) });
    }
    this.managedChildren.forEach((child, at) => {
      const box = boxes[at]!;
      placeChild(child, isMirrored ? { ...box, x: width - box.x - outerSize(box).width } : box);
    });
  }
}

export const [
  /** Makes a RowColumn, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateRowColumn,
  /** Makes a RowColumn, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateRowColumn,
  /** Makes and manages a RowColumn, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedRowColumn,
] = creatorsOf(RowColumn);

/** Whether a widget is a RowColumn, or of a subclass. It narrows the type too. */
export const XmIsRowColumn = classTest(RowColumn);
export { RowColumn as xmRowColumnWidgetClass, XmCreateRowColumn as XmCreateWorkArea };
