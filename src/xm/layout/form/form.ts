import type { Size } from "../../../render/rect.js";
import { XtGeometryDone, XtGeometryNo, XtGeometryYes } from "../../../xt/geometry-results.js";
import {
  differences,
  geometryOf,
  negotiate,
  requestGeometry,
  type Geometry,
  type GeometryAnswer,
} from "../../../xt/geometry.js";
import {
  resource,
  type Resources,
  type ResourceTable,
  type ResourceType,
} from "../../../xt/resources/resource.js";
import { boolean, expected, int } from "../../../xt/resources/types.js";

import { RectObj } from "../../../xt/widgets/rect-obj.js";
import type { Given, Widget } from "../../../xt/widgets/widget.js";
import { XmRESIZE_GROW, XmRESIZE_NONE } from "../../constants.js";
import { hasChanged } from "../../core/visuals.js";
import { classTest, creatorsOf } from "../../creators.js";
import { horizontalDimension, verticalDimension } from "../../units.js";
import { BulletinBoard } from "../bulletin-board.js";
import { Arrangement, soleWish } from "./arrangement.js";
import { attachToSiblings, namesSibling } from "./attachments.js";
import { AXES, constraintResources, constraintsOf } from "./constraints.js";
import { MARGINS_CHANGED } from "../members.js";
import { GIVEN_MARGINS } from "./members.js";
import { provideRole, type RoleEntry } from "../../../xt/roles.js";
import { FORM } from "./form-role.js";

const nonZero = (value: number): number => value || expected("a number other than 0", "0");

const denominator: ResourceType<number> = {
  name: int.name,
  fromString: (text, conversion) => nonZero(int.fromString(text, conversion)),
  accept: (value, widget) => nonZero(int.accept(value, widget)),
};

const resources = {
  marginWidth: resource("MarginWidth", horizontalDimension, 0),
  marginHeight: resource("MarginHeight", verticalDimension, 0),
  horizontalSpacing: resource("Spacing", horizontalDimension, 0),
  verticalSpacing: resource("Spacing", verticalDimension, 0),
  fractionBase: resource("MaxValue", denominator, 100),
  rubberPositioning: resource("RubberPositioning", boolean, false),
};

const LAYOUT_NAMES = [
  "marginWidth",
  "marginHeight",
  "horizontalSpacing",
  "verticalSpacing",
  "fractionBase",
] as const;

export interface Form extends Resources<typeof resources> {}

/** A container that holds each side of a child to itself, to a sibling or to a fraction of its size. */
export class Form extends BulletinBoard {
  static override readonly className: string = "XmForm";
  static override readonly roles: readonly RoleEntry[] = [provideRole(FORM, (form: Form) => form)];
  static override readonly resources: ResourceTable = resources;
  static override readonly constraintResources: ResourceTable = constraintResources;

  /** @internal A margin that was given, even as 0, takes the place of the spacing. */
  readonly [GIVEN_MARGINS] = new Set<string>();
  readonly #arrangement = new Arrangement(this);
  /** Until the first layout, children that are managers have yet to find their own sizes. */
  #isLaidOut = false;

  override initialize(given: Given): void {
    super.initialize(given);
    this.#noteMargins(given);
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    const hasNewMargin = this.#noteMargins(given);
    if (!this.window) return redraw;
    if (hasNewMargin || hasChanged<Form>(this, old, LAYOUT_NAMES)) {
      const wanted = { ...this.#arrangement.measure(), ...differences(old, this) };
      // The parent may refuse, so the children must first suit the size that the form has.
      Object.assign(this, geometryOf(old));
      this.resize();
      Object.assign(this, wanted);
    }
    return redraw;
  }

  override initializeConstraints(child: Widget): void {
    attachToSiblings(child);
  }

  override setConstraintValues<W extends Widget>(child: W, old: W): boolean {
    attachToSiblings(child);
    if (!(child instanceof RectObj && old instanceof RectObj)) return false;
    const [now, before] = [child.constraints, old.constraints] as Record<string, unknown>[];
    const isReattached = Object.keys(constraintResources).some(
      (name) => name !== "resizable" && now![name] !== before![name],
    );
    if (!isReattached || !this.window || !child.isManaged) return false;

    this.#arrangement.fixInPlace(child);
    const { borderWidth = old.borderWidth, ...size } =
      (constraintsOf(child).resizable && differences(old, child)) || {};
    this.#arrangement.prefer(child, size);
    Object.assign(child, geometryOf(old));
    // New attachments make room for the children as they are, stretched or squeezed.
    const asked = { ...geometryOf(child), ...size, borderWidth };
    const needed = this.#arrangement.measure((other) => (other === child ? asked : other));
    negotiate(this, this.#sizeByPolicy(needed));
    this.#arrangement.apply(soleWish(child, { ...this.#arrangement.wishOf(child), borderWidth }));
    // The child has all that it will get, which leaves XtSetValues nothing to request.
    Object.assign(old, geometryOf(child));
    return false;
  }

  override deleteChild(child: Widget): void {
    super.deleteChild(child);
    const dependents = this.children.filter((other) => namesSibling(other, child));
    for (const other of dependents)
      if (other instanceof RectObj) this.#arrangement.detach(other, child);
    if (this.window && dependents.length > 0 && !this.beingDestroyed) this.changeManaged();
  }

  override changeManaged(): void {
    this.#isLaidOut = true;
    for (const child of this.managedChildren) this.#arrangement.noticeSize(child);
    negotiate(this, this.queryGeometry());
    this.#arrangement.apply();
  }

  override resize(): void {
    if (!this.#isLaidOut) return;
    this.#prepareChildren();
    this.#arrangement.apply();
  }

  override queryGeometry(): Partial<Geometry> {
    this.#prepareChildren();
    return this.#sizeByPolicy(this.#arrangement.measure());
  }

  override geometryManager(
    child: RectObj,
    request: Partial<Geometry>,
    isQueryOnly: boolean,
  ): GeometryAnswer {
    if (!constraintsOf(child).resizable) return XtGeometryNo;
    const arrangement = this.#arrangement;
    const { x, y, ...changes } = differences(child, request) ?? {};
    if (Object.keys(changes).length === 0) return XtGeometryNo;
    const wish = { ...arrangement.wishOf(child), ...changes };
    // What the child leaves unsaid counts as it is now.
    const needed = arrangement.measure(soleWish(child, { ...geometryOf(child), ...changes }));
    const size = this.#sizeByPolicy(needed);
    if (isQueryOnly || x !== undefined || y !== undefined) {
      const box = arrangement.foresee(this.#sizeOnOffer(size), child, wish);
      if (differences(box, request)) {
        const offer = { width: box.width, height: box.height, borderWidth: box.borderWidth };
        return differences(child, offer) ? { ...geometryOf(child), ...offer } : XtGeometryNo;
      }
      if (isQueryOnly) return XtGeometryYes;
    }
    // The form makes what room it can, even if attachments then keep the child from its wish.
    arrangement.prefer(child, changes);
    negotiate(this, size);
    arrangement.apply(soleWish(child, wish));
    return differences(child, changes) ? XtGeometryNo : XtGeometryDone;
  }

  /** @internal A form's margins are only default offsets, so they push no child aside. */
  protected override [MARGINS_CHANGED](): void {}

  /** Says whether a margin is given for the first time. */
  #noteMargins(given: Given): boolean {
    const count = this[GIVEN_MARGINS].size;
    for (const { margin } of AXES) if (given.has(margin)) this[GIVEN_MARGINS].add(margin);
    return this[GIVEN_MARGINS].size > count;
  }

  #prepareChildren(): void {
    for (const child of this.children)
      if (child instanceof RectObj) this.#arrangement.fixInPlace(child);
  }

  /** The size to ask for when the children need `needed`. One that was given holds until realizing. */
  #sizeByPolicy(needed: Size): Size {
    const choose = (present: number, wanted: number): number => {
      if (!this.window || this.resizePolicy === XmRESIZE_NONE) return present || wanted;
      return this.resizePolicy === XmRESIZE_GROW ? Math.max(present, wanted) : wanted;
    };
    return { width: choose(this.width, needed.width), height: choose(this.height, needed.height) };
  }

  /** The size that the form would have after asking its parent for `wanted`. */
  #sizeOnOffer(wanted: Size): Size {
    const answer = requestGeometry(this, wanted, true);
    if (answer === XtGeometryYes || answer === XtGeometryDone) return wanted;
    const { width = this.width, height = this.height } = answer === XtGeometryNo ? this : answer;
    return { width, height };
  }
}

export const [
  /** Makes a Form, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateForm,
  /** Makes a Form, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateForm,
  /** Makes and manages a Form, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedForm,
] = creatorsOf(Form);

/** Whether a widget is a Form, or of a subclass. It narrows the type too. */
export const XmIsForm = classTest(Form);
export { Form as xmFormWidgetClass };
