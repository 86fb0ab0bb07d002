import { FillOpaqueStippled } from "../../render/constants.js";
import { contains, rect, type Point, type Rect, type Size } from "../../render/rect.js";
import type { Region } from "../../render/region.js";
import { isKeyEvent, type XEvent } from "../../xlib/event.js";
import { XtInstallAccelerators } from "../../xt/api/translations.js";
import { requireAlive } from "../../xt/create.js";
import { XtGeometryDone, XtGeometryNo, XtGeometryYes } from "../../xt/geometry-results.js";
import {
  configure,
  geometryOf,
  negotiate,
  requestGeometry,
  type Geometry,
  type GeometryAnswer,
} from "../../xt/geometry.js";
import { parentOf, requireClass } from "../../xt/names.js";
import type { Resources, ResourceTable } from "../../xt/resources/resource.js";
import type { ActionTable } from "../../xt/translations/table.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { complain } from "../complain.js";
import * as Xm from "../constants.js";
import { Manager } from "../core/manager.js";
import { bottomShadowInk, drawShadow, hasChanged, topShadowInk } from "../core/visuals.js";
import { classTest, creatorsOf } from "../creators.js";
import { isRightToLeft } from "../direction.js";
import { drawArrow } from "../drawing/arrows.js";
import { inkOf } from "../drawing/ink.js";
import { halfTone } from "../pixmaps.js";
import { TextWidget } from "../text/text-widget.js";
import * as Spin from "./constants.js";
import { SPIN_TRANSLATIONS, spinActions } from "./spin-actions.js";
import { layOutSpinBox, spinBoxSize, type SpinLayout } from "./spin-layout.js";
import { ringResources, spinBoxResources, type Ring } from "./spin-resources.js";
import {
  checkRing,
  endsOf,
  isNumeric,
  numberAt,
  validate,
  valueAt,
  type ValidatedPosition,
} from "./spin-ring.js";
import { ringOf, Spinner, type Way } from "./spinner.js";
import { EDITOR } from "../text/members.js";
import {
  ARROW_AT,
  DESCRIBE_TEXT,
  IS_ARROW_SENSITIVE,
  MARKS_START_OF_SPIN,
  RING_CHANGED,
  SHOW_VALUE,
  SPINNER,
  TEXT_TO_SPIN,
} from "./members.js";
import { type RoleEntry, provideRole } from "../../xt/roles.js";
import { FOCUS_OBSERVER } from "../roles.js";
import { TEXT_OWNER } from "../text/roles.js";

const LAYOUT_NAMES = [
  "arrowLayout",
  "arrowSize",
  "marginWidth",
  "marginHeight",
  "shadowThickness",
  "spacing",
] as const;

const LOOK_NAMES = [
  "arrowOrientation",
  "defaultArrowSensitivity",
  "detailShadowThickness",
  "isSensitive",
] as const;

const VALUE_NAMES = [
  "spinBoxChildType",
  "values",
  "numValues",
  "minimumValue",
  "maximumValue",
  "incrementValue",
  "decimalPoints",
] as const;

const WAYS = [1, -1] as const;

/** An arrow is drawn a pixel smaller than its place, and takes presses from a pixel more. */
function grown({ x, y, width, height }: Rect, pixels: number): Rect {
  return rect(x, y, width + pixels, height + pixels);
}

export interface SpinBox extends Resources<typeof spinBoxResources> {}

/** A row of children and two arrows, which step the value of the text that last had the focus. */
export class SpinBox extends Manager {
  static override readonly className: string = "XmSpinBox";
  static override readonly roles: readonly RoleEntry[] = [
    provideRole(FOCUS_OBSERVER, (widget: SpinBox) => ({
      focusMovedTo: (item) => widget.#focusMovedTo(item),
    })),
    provideRole(TEXT_OWNER, (box: SpinBox) => ({
      describeText: (text) => box[DESCRIBE_TEXT](text),
    })),
  ];
  static override readonly resources: ResourceTable = spinBoxResources;
  static override readonly constraintResources: ResourceTable = ringResources;
  static override readonly translations: string = SPIN_TRANSLATIONS;
  /** The arrow keys spin, and do not move the focus. */
  static override readonly traversalTranslations: string = "";
  static override readonly actions: ActionTable = spinActions;

  /** @internal */ readonly [SPINNER] = new Spinner(this);
  /** The text that the arrows work on. */
  #current: TextWidget | undefined = undefined;
  /** The size that it last asked for, with 0 for a side that the program has chosen. */
  #wanted: Size = { width: 0, height: 0 };
  /** The last layout, which the arrows keep to, as the children do, if the parent refuses a new size. */
  #placed: SpinLayout<RectObj> | undefined = undefined;

  /** @internal Whether XmCR_OK is the reason of a spin's first step, rather than of a call after its last. */
  get [MARKS_START_OF_SPIN](): boolean {
    return false;
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    if (!this.isSensitive) this[SPINNER].stop();
    const isReshaped = hasChanged(this, old, LAYOUT_NAMES);
    if (isReshaped && this.window) {
      const { width, height } = (this.#wanted = this.queryGeometry());
      if (this.width === old.width) this.width = width;
      if (this.height === old.height) this.height = height;
      this.resize();
    } else if (isRightToLeft(this) !== isRightToLeft(old)) this.resize();
    return redraw || isReshaped || hasChanged(this, old, LOOK_NAMES);
  }

  override initializeConstraints(child: Widget, given: Given): void {
    if (!(child instanceof TextWidget)) return;
    checkRing(ringOf(child), given, (message) => complain(child, message));
    XtInstallAccelerators(child, this);
    this.#current = child;
  }

  override setConstraintValues<W extends Widget>(child: W, old: W, given: Given): boolean {
    if (child instanceof TextWidget)
      this[RING_CHANGED](child, old.constraints as Ring, given, child);
    return false;
  }

  override deleteChild(child: Widget): void {
    super.deleteChild(child);
    if (child !== this.#current) return;
    this[SPINNER].stop();
    this.#current = this.children.findLast((other) => other instanceof TextWidget);
  }

  override changeManaged(): void {
    const { width, height } = spinBoxSize(this, this.managedChildren);
    const size = this.queryGeometry();
    this.#wanted = {
      width: size.width === width ? width : 0,
      height: size.height === height ? height : 0,
    };
    negotiate(this, size);
    this.resize();
    const texts = this.managedChildren.filter((child) => child instanceof TextWidget);
    if (!this.#current?.isManaged) this.#current = texts.at(-1);
    for (const text of texts) this[SHOW_VALUE](text);
  }

  override geometryManager(
    child: RectObj,
    request: Partial<Geometry>,
    isQueryOnly: boolean,
  ): GeometryAnswer {
    if (request.x !== undefined || request.y !== undefined) return XtGeometryNo;
    const wanted = { ...geometryOf(child), ...request };
    const size = spinBoxSize(
      this,
      this.managedChildren.map((other) => (other === child ? wanted : other)),
    );
    const answer = requestGeometry(this, size, isQueryOnly);
    const fits = size.width <= this.width && size.height <= this.height;
    if (answer !== XtGeometryYes && answer !== XtGeometryDone && !fits) return XtGeometryNo;
    if (isQueryOnly) return XtGeometryYes;
    this.#wanted = size;
    configure(child, request);
    this.resize();
    return XtGeometryDone;
  }

  /** A size that was given holds until the box is on the screen. */
  override queryGeometry(): Size {
    const { width, height } = spinBoxSize(this, this.managedChildren);
    if (this.window) return { width, height };
    return { width: this.width || width, height: this.height || height };
  }

  override resize(): void {
    this.#placed = undefined;
    for (const [child, place] of this.#layout().children) configure(child, place);
    this.redraw();
  }

  override expose(event: XEvent, region: Region): void {
    const width = Math.min(this.width, this.#wanted.width || this.width);
    drawShadow(this, rect(0, 0, width, this.height), Xm.XmSHADOW_OUT);
    for (const way of WAYS) this.#drawArrow(way);
    super.expose(event, region);
  }

  override destroy(): void {
    this[SPINNER].stop();
    super.destroy();
  }

  #focusMovedTo(item: Widget | null): void {
    if (item !== this.#current) this[SPINNER].stop();
    if (item?.parent === this && item instanceof TextWidget) this.#makeCurrent(item);
  }

  /** @internal The text that an event is to spin: the one that a key was pressed in, or else the current one. */
  [TEXT_TO_SPIN](event: XEvent): TextWidget | undefined {
    const { owner } = event.window;
    const isTypedIn =
      isKeyEvent(event) && owner instanceof TextWidget && owner[EDITOR].caret.hasFocus;
    if (isTypedIn && owner.parent === this) this.#makeCurrent(owner);
    return this.#current;
  }

  /** @internal */
  [ARROW_AT]({ x, y }: Point): Way | undefined {
    const { increment, decrement } = this.#layout();
    return WAYS.find((way) => contains(grown(way > 0 ? increment : decrement, 1), x, y));
  }

  /** @internal */
  [IS_ARROW_SENSITIVE](way: Way): boolean {
    const own = this.#current && ringOf(this.#current).arrowSensitivity;
    const sensitivity =
      own === undefined || own === Spin.XmARROWS_DEFAULT_SENSITIVITY
        ? this.defaultArrowSensitivity
        : own;
    const bit = way > 0 ? Spin.XmARROWS_INCREMENT_SENSITIVE : Spin.XmARROWS_DECREMENT_SENSITIVE;
    return this.isSensitive && (sensitivity & bit) !== 0;
  }

  /** @internal Makes a text show the value at its position. */
  [SHOW_VALUE](text: TextWidget): void {
    const ring = ringOf(text);
    const value = valueAt(ring, ring.position);
    if (value) text[EDITOR].setText(String(value));
    this.display.ownerChanged(text);
  }

  /** @internal What one of its texts stands for to a screen reader. */
  [DESCRIBE_TEXT](text: TextWidget): Partial<Accessible> {
    const ring = ringOf(text);
    const amount = (position: number): number =>
      isNumeric(ring) ? numberAt(ring, position) / 10 ** ring.decimalPoints : position;
    const ends = endsOf(ring).map(amount);
    const valuemin = Math.min(...ends);
    const valuemax = Math.max(...ends);
    const valuetext = valueAt(ring, ring.position)?.toString();
    return {
      role: "spinbutton",
      states: { valuemin, valuemax, valuenow: amount(ring.position), valuetext },
    };
  }

  /** @internal Follows a change in a text's constraints, and names `culprit` in any warning. */
  protected [RING_CHANGED](text: TextWidget, old: Ring, given: Given, culprit: Widget): void {
    const ring = ringOf(text);
    checkRing(ring, given, (message) => complain(culprit, message), old);
    const isStale = String(valueAt(ring, ring.position)) !== text.value;
    const isMeant = given.has("position") || hasChanged(ring, old, VALUE_NAMES);
    if (ring.position !== old.position || (isStale && isMeant)) this[SHOW_VALUE](text);
    this.display.ownerChanged(text);
    if (ring.arrowSensitivity !== old.arrowSensitivity) this.redraw();
  }

  #makeCurrent(text: TextWidget): void {
    if (text !== this.#current) this.redraw();
    this.#current = text;
  }

  #layout(): SpinLayout<RectObj> {
    this.#placed ??= layOutSpinBox(
      this,
      this.managedChildren,
      this,
      this.#wanted,
      isRightToLeft(this),
    );
    return this.#placed;
  }

  #drawArrow(way: Way): void {
    if (!this.window) return;
    const { increment, decrement } = this.#layout();
    const isHeld = this[SPINNER].way === way;
    const upper = isHeld ? bottomShadowInk(this) : topShadowInk(this);
    const lower = isHeld ? topShadowInk(this) : bottomShadowInk(this);
    const stipple = { fill_style: FillOpaqueStippled, stipple: halfTone(this.display) };
    const ink = this[IS_ARROW_SENSITIVE](way)
      ? inkOf(this.background)
      : Object.assign(inkOf(this.foreground, undefined, this.background), stipple);
    const sideways = way > 0 !== isRightToLeft(this) ? Xm.XmARROW_RIGHT : Xm.XmARROW_LEFT;
    const upright = way > 0 ? Xm.XmARROW_UP : Xm.XmARROW_DOWN;
    const direction = this.arrowOrientation === Spin.XmARROWS_VERTICAL ? upright : sideways;
    const area = grown(way > 0 ? increment : decrement, -1);
    drawArrow(this.window, upper, lower, ink, area, this.detailShadowThickness, direction);
  }
}

/**
 * Checks the number that a spin box's text shows now, and returns the nearest position with a
 * status, where C returns only the status. It does not go there.
 */
export function XmSpinBoxValidatePosition(textField: Widget): ValidatedPosition {
  requireAlive(textField, "XmSpinBoxValidatePosition");
  const text = requireClass(textField, TextWidget, "XmSpinBoxValidatePosition");
  requireClass(
    parentOf(text, RectObj),
    SpinBox,
    "XmSpinBoxValidatePosition, for the text's parent,",
  );
  return validate(ringOf(text), text.value);
}

export const [
  /** Makes a SpinBox, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateSpinBox,
  /** Makes a SpinBox, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateSpinBox,
  /** Makes and manages a SpinBox, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedSpinBox,
] = creatorsOf(SpinBox);

/** Whether a widget is a SpinBox, or of a subclass. It narrows the type too. */
export const XmIsSpinBox = classTest(SpinBox);
export { SpinBox as xmSpinBoxWidgetClass };
