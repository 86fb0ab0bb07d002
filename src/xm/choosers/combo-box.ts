import { contains, frameOf, inset, type Point, type Size } from "../../render/rect.js";
import type { XEvent } from "../../xlib/event.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { constraintParent } from "../../xt/create.js";
import { XtGeometryDone, XtGeometryNo, XtGeometryYes } from "../../xt/geometry-results.js";
import {
  configure,
  negotiate,
  preferredGeometry,
  requestGeometry,
  type Geometry,
  type GeometryAnswer,
} from "../../xt/geometry.js";
import type { ArgMap } from "../../xt/resources/args.js";
import type { Resources, ResourceTable } from "../../xt/resources/resource.js";
import type { ActionTable } from "../../xt/translations/table.js";
import { layOutWhileSetting } from "../../xt/while-setting.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { complain } from "../complain.js";
import { XmARROW_DOWN, XmNONE, XmSHADOW_OUT } from "../constants.js";
import type { DialogKey } from "../core/common.js";
import { Manager } from "../core/manager.js";
import { bottomShadowInk, drawShadow, hasChanged, topShadowInk } from "../core/visuals.js";
import { classTest, creatorsOf } from "../creators.js";
import { isRightToLeft } from "../direction.js";
import { drawArrow } from "../drawing/arrows.js";
import { fill, inkOf } from "../drawing/ink.js";
import { reportDefaultAction } from "../list/list-callbacks.js";
import { isWithin } from "../traversal/navigable.js";
import { COMBO_TRANSLATIONS, comboActions, installKeys } from "./combo-actions.js";
import { ComboChoice } from "./combo-choice.js";
import * as Layout from "./combo-layout.js";
import {
  createList,
  createShell,
  createText,
  isResourceOfPart,
  preferredListSize,
} from "./combo-parts.js";
import { comboBoxResources, delegatedResources, UNSPECIFIED_SIZE } from "./combo-resources.js";
import { XmCOMBO_BOX, XmDROP_DOWN_COMBO_BOX, XmDROP_DOWN_LIST } from "./constants.js";
import { delegateFields, givenAmong } from "./delegation.js";
import { DropDown } from "./drop-down.js";
import { RECORD, SHARE_ARGS } from "../../xt/widgets/members.js";
import { EDITOR } from "../text/members.js";
import {
  CHOICE,
  DROP_DOWN,
  IS_ARROW_FIRST,
  IS_ON_ARROW,
  LIST_WENT_DOWN,
  TOGGLE_LIST,
} from "./members.js";
import { type RoleEntry, provideRole } from "../../xt/roles.js";
import { FOCUS_OBSERVER } from "../roles.js";
import { FONT_SOURCE } from "../strings/font-list.js";
import { parentOf } from "../../xt/names.js";
import { TEXT_OWNER } from "../text/roles.js";

const LAYOUT_NAMES = [
  "highlightThickness",
  "shadowThickness",
  "marginWidth",
  "marginHeight",
  "fontList",
] as const;

export interface ComboBox extends Resources<typeof comboBoxResources> {}

/** A text field with a list of choices for it, which is either always below it or drops down. */
export class ComboBox extends Manager {
  static override readonly className: string = "XmComboBox";
  static override readonly roles: readonly RoleEntry[] = [
    provideRole(FOCUS_OBSERVER, (widget: ComboBox) => ({
      focusMovedTo: (item) => widget.#focusMovedTo(item),
    })),
    provideRole(TEXT_OWNER, (box: ComboBox) => ({
      describeText: (text) => (text === box.textField ? box.#describeText() : {}),
      textLosingFocus: (text) => text === box.textField && box.#textLosingFocus(),
    })),
    provideRole(FONT_SOURCE, ({ fontList }: ComboBox) => ({ text: fontList })),
  ];
  static override readonly resources: ResourceTable = comboBoxResources;
  static override readonly translations: string = COMBO_TRANSLATIONS;
  static override readonly actions: ActionTable = comboActions;

  /** @internal */ [CHOICE]!: ComboChoice;
  /** @internal Absent if the list is always shown. */
  [DROP_DOWN]: DropDown | undefined = undefined;
  #creationArgs: ArgMap = new Map();
  /** Values on their way to the text and the list. */
  readonly #passing = new Map<string, unknown>();
  #hasFocus = false;

  /** @internal */
  protected get [IS_ARROW_FIRST](): boolean {
    return isRightToLeft(this);
  }

  /** @internal */
  override [SHARE_ARGS](args: ArgMap): ArgMap {
    this.#creationArgs = args;
    const isOwn = (name: string): boolean =>
      this[RECORD].resources.byName.has(name) ||
      Boolean(constraintParent(this)?.[RECORD].constraints.byName.has(name));
    return new Map([...args].filter(([name]) => isOwn(name) || !isResourceOfPart(this, name)));
  }

  override initialize(given: Given): void {
    super.initialize(given);
    this.#checkMatchBehavior();
    const args = this.#creationArgs;
    this.#creationArgs = new Map();
    this.textField = createText(this, args, given);
    const shell = this.comboBoxType === XmCOMBO_BOX ? undefined : createShell(this, args);
    this.list = createList(this, shell, args, given);
    this[CHOICE] = new ComboChoice(this);
    this[DROP_DOWN] = shell && new DropDown(this, shell);
    installKeys(this);
    this[CHOICE].initialize(given);
    delegateFields(this, Object.keys(delegatedResources), this.#passing);
    if (shell && this.arrowSize === UNSPECIFIED_SIZE)
      this.arrowSize = Layout.defaultArrowSize(this.textField);
    Object.assign(this, this.queryGeometry());
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    for (const name of ["comboBoxType", "positionMode"] as const) {
      if (this[name] !== old[name]) complain(this, `${name} cannot change after creation`);
      this[name] = old[name];
    }
    this.#checkMatchBehavior();
    if (!this.isSensitive) this[DROP_DOWN]?.unpost();
    const isReshaped =
      hasChanged(this, old, LAYOUT_NAMES) ||
      (this[DROP_DOWN] !== undefined && hasChanged(this, old, ["arrowSize", "arrowSpacing"]));
    layOutWhileSetting(this, old, () => {
      const forList = givenAmong(this, given, [
        "fontList",
        "items",
        "itemCount",
        "visibleItemCount",
        "matchBehavior",
      ]);
      XtSetValues(this.list, forList);
      XtSetValues(this.textField, givenAmong(this, given, ["fontList", "columns"]));
      if (this.textField.editable && this.shadowThickness !== old.shadowThickness)
        XtSetValues(this.textField, { shadowThickness: `${this.shadowThickness}pixels` });
      if (this.window && (isReshaped || given.has("columns"))) this.#fit();
      this[CHOICE].setValues(given);
      this.#passing.clear();
    });
    return redraw || isReshaped;
  }

  override insertChild(child: Widget): void {
    super.insertChild(child);
    if (this[CHOICE]) complain(child, "a combo box lays out only its own text and list");
  }

  override changeManaged(): void {
    this.resize();
  }

  override geometryManager(
    child: RectObj,
    request: Partial<Geometry>,
    isQueryOnly: boolean,
  ): GeometryAnswer {
    if (request.x !== undefined || request.y !== undefined) return XtGeometryNo;
    const answer = requestGeometry(this, this.#sizeToSuit(child, request), isQueryOnly);
    if (answer !== XtGeometryYes && answer !== XtGeometryDone) return XtGeometryNo;
    if (isQueryOnly) return XtGeometryYes;
    if (child === this.textField) configure(child, request);
    this.resize();
    return XtGeometryDone;
  }

  /** The size that it has at creation holds until realizing, whatever changes meanwhile. */
  override queryGeometry(): Size {
    const { width, height } = this.#naturalSize();
    if (this.window) return { width, height };
    return { width: this.width || width, height: this.height || height };
  }

  override resize(): void {
    const { textField } = this;
    const dropDown = this[DROP_DOWN];
    if (dropDown) {
      configure(textField, this.#arrowLayout().text);
      if (dropDown.isPosted) dropDown.place();
    } else {
      const { text, list } = Layout.layOutWithList(this, this, preferredGeometry(textField).height);
      configure(textField, text);
      configure(parentOf(this.list, RectObj), list);
    }
    this.redraw();
  }

  override expose(): void {
    const { bounds, highlightThickness } = this;
    const ink = inkOf(this.highlightColor, this.highlightPixmap, this.background);
    if (this.#hasFocus || this[DROP_DOWN]?.isPosted)
      fill(this, ink, ...frameOf(bounds, highlightThickness));
    drawShadow(this, inset(bounds, highlightThickness), XmSHADOW_OUT);
    if (this[DROP_DOWN]) this.#drawGlyph(this[DROP_DOWN].isArmed);
  }

  override takeDialogKey(key: DialogKey, event: XEvent): boolean {
    const { list } = this;
    const choice = this[CHOICE];
    const dropDown = this[DROP_DOWN];
    const wasPosted = dropDown?.isPosted ?? false;
    dropDown?.unpost();
    if (key === "activate") {
      choice.matchText();
      if ((wasPosted || !dropDown) && choice.index !== undefined)
        reportDefaultAction(list, choice.index, event);
      choice.report(event);
    }
    return wasPosted;
  }

  override destroy(): void {
    this[DROP_DOWN]?.detach();
    super.destroy();
  }

  #focusMovedTo(item: Widget | null): void {
    this.#hasFocus = isWithin(item, this);
    this.redraw();
  }

  /** @internal */
  [IS_ON_ARROW]({ x, y }: Point): boolean {
    return this[DROP_DOWN] !== undefined && contains(this.#arrowLayout().target, x, y);
  }

  /** @internal */
  [TOGGLE_LIST](): void {
    const dropDown = this[DROP_DOWN];
    if (dropDown?.isPosted) dropDown.unpost();
    else dropDown?.post();
  }

  /** @internal */
  [LIST_WENT_DOWN](): void {
    const { textField } = this;
    this[CHOICE].reportIfChanged();
    if (textField[EDITOR].caret.hasFocus && !this.#hasFocus) textField.focusChanged(false);
    this.redraw();
    this.display.ownerChanged(textField);
  }

  /** An editable text keeps its cursor while the list, which passes it the keys, has the focus. */
  #textLosingFocus(): boolean {
    if (this[DROP_DOWN]?.isPosted) return this.comboBoxType === XmDROP_DOWN_COMBO_BOX;
    // A dialog that has been cancelled has chosen nothing.
    if (this.window?.isViewable) this[CHOICE].reportIfChanged();
    return false;
  }

  #describeText(): Partial<Accessible> {
    const states = { expanded: this[DROP_DOWN]?.isPosted ?? true, haspopup: "listbox" };
    return {
      role: "combobox",
      name: this.name,
      states,
      controls: this.list,
      activate: () => this[TOGGLE_LIST](),
    };
  }

  #naturalSize(): Size {
    const text = preferredGeometry(this.textField);
    const list = preferredListSize(this.list);
    return (this[DROP_DOWN] ? Layout.sizeWithArrow : Layout.sizeWithList)(this, text, list);
  }

  /** The size in which a part would get what it asks for. The text is not held back by the items or the arrow. */
  #sizeToSuit(part: RectObj, request: Partial<Size>): Size {
    const { textField } = this;
    const { width = part.width, height = part.height } = request;
    if (part !== textField) {
      const least = width === part.width ? 0 : preferredGeometry(textField).width;
      return Layout.framed(this, Math.max(width, least), textField.height + height);
    }
    const below = this.list.parent;
    if (!this[DROP_DOWN] && below instanceof RectObj)
      return Layout.framed(this, width, height + below.height);
    const arrow = this.arrowSpacing + this.arrowSize;
    return Layout.framed(
      this,
      width + arrow,
      request.height ?? preferredGeometry(textField).height,
    );
  }

  /** Asks for the size that the parts need, and lays them out in what it gets. */
  #fit(): void {
    negotiate(this, this.#naturalSize());
    this.resize();
  }

  #arrowLayout(): Layout.ArrowLayout {
    return Layout.layOutWithArrow(this, this, this[IS_ARROW_FIRST]);
  }

  #drawGlyph(isArmed: boolean): void {
    const { window, shadowThickness } = this;
    if (!window) return;
    const { triangle, bar } = Layout.glyphWithin(this.#arrowLayout().arrow);
    const upper = isArmed ? bottomShadowInk(this) : topShadowInk(this);
    const lower = isArmed ? topShadowInk(this) : bottomShadowInk(this);
    const face = inkOf(this.background);
    drawArrow(window, upper, lower, face, triangle, shadowThickness, XmARROW_DOWN);
    drawShadow(this, bar, XmSHADOW_OUT);
  }

  #checkMatchBehavior(): void {
    if (this.matchBehavior === XmNONE || this.comboBoxType === XmDROP_DOWN_LIST) return;
    complain(this, "matchBehavior must be none where the text can be edited");
    this.matchBehavior = XmNONE;
  }
}

export const [
  /** Makes a ComboBox, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateComboBox,
  /** Makes a ComboBox, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateComboBox,
  /** Makes and manages a ComboBox, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedComboBox,
] = creatorsOf(ComboBox);

/** Whether a widget is a ComboBox, or of a subclass. It narrows the type too. */
export const XmIsComboBox = classTest(ComboBox);
export { ComboBox as xmComboBoxWidgetClass };
