import type { Rect, Size } from "../../../render/rect.js";
import type { Region } from "../../../render/region.js";
import { clearArea } from "../../../xlib/damage.js";
import type { XEvent } from "../../../xlib/event.js";
import { XtGeometryDone, XtGeometryNo, XtGeometryYes } from "../../../xt/geometry-results.js";
import {
  configure,
  differences,
  geometryOf,
  negotiate,
  preferredGeometry,
  requestGeometry,
  type Geometry,
  type GeometryAnswer,
} from "../../../xt/geometry.js";
import {
  resource,
  synonym,
  type Resource,
  type Resources,
  type ResourceTable,
} from "../../../xt/resources/resource.js";
import { enumeration } from "../../../xt/resources/types.js";
import type { Accessible } from "../../../xt/widgets/accessible.js";
import { Core } from "../../../xt/widgets/core.js";
import { RectObj } from "../../../xt/widgets/rect-obj.js";
import { Shell } from "../../../xt/widgets/shell.js";
import type { Given, Widget } from "../../../xt/widgets/widget.js";
import * as Xm from "../../constants.js";
import { LabelBehavior } from "../../buttons/label-behavior.js";
import { Manager } from "../../core/manager.js";
import { drawShadow, hasChanged } from "../../core/visuals.js";
import { classTest, creatorsOf } from "../../creators.js";
import { isRightToLeft } from "../../direction.js";
import { alignment, shadowType } from "../../types.js";
import { horizontalDimension, verticalDimension } from "../../units.js";
import * as Child from "./constants.js";
import {
  placeShadow,
  placeTitle,
  placeWorkArea,
  sizeOfFrame,
  type Bordered,
  type Title,
} from "./frame-layout.js";
import { withGivenSize } from "./given-size.js";
import { layOutWhileSetting } from "../../../xt/while-setting.js";
import { parentOf } from "../../../xt/names.js";
import { behaviorOf } from "../../core/behavior.js";

const DEFAULT_TITLE_SPACING = 10;

const resources = {
  marginWidth: resource("MarginWidth", horizontalDimension, 0),
  marginHeight: resource("MarginHeight", verticalDimension, 0),
  shadowThickness: resource("ShadowThickness", horizontalDimension, ({ parent }: Widget) =>
    parent instanceof Shell ? 1 : 2,
  ),
  shadowType: resource("ShadowType", shadowType, ({ parent }: Widget) =>
    parent instanceof Shell ? Xm.XmSHADOW_OUT : Xm.XmSHADOW_ETCHED_IN,
  ),
};

const childType = enumeration("ChildType", {
  frame_generic_child: Child.XmFRAME_GENERIC_CHILD,
  frame_workarea_child: Child.XmFRAME_WORKAREA_CHILD,
  frame_title_child: Child.XmFRAME_TITLE_CHILD,
});

const verticalAlignment = enumeration("ChildVerticalAlignment", {
  alignment_baseline_top: Xm.XmALIGNMENT_BASELINE_TOP,
  alignment_center: Xm.XmALIGNMENT_CENTER,
  alignment_baseline_bottom: Xm.XmALIGNMENT_BASELINE_BOTTOM,
  alignment_widget_top: Child.XmALIGNMENT_WIDGET_TOP,
  alignment_widget_bottom: Child.XmALIGNMENT_WIDGET_BOTTOM,
  alignment_child_bottom: Child.XmALIGNMENT_CHILD_BOTTOM,
  alignment_child_top: Child.XmALIGNMENT_CHILD_TOP,
});

const titleSpacing: Resource<number> = resource(
  "ChildHorizontalSpacing",
  horizontalDimension,
  (child: Widget): number => Math.max(DEFAULT_TITLE_SPACING, parentOf(child, Frame).marginWidth),
);

const constraintResources = {
  childType: resource("ChildType", childType, Child.XmFRAME_WORKAREA_CHILD),
  frameChildType: synonym("childType", "FrameChildType", childType),
  childHorizontalAlignment: resource(
    "ChildHorizontalAlignment",
    { ...alignment, name: "ChildHorizontalAlignment" },
    Xm.XmALIGNMENT_BEGINNING,
  ),
  childHorizontalSpacing: titleSpacing,
  childVerticalAlignment: resource(
    "ChildVerticalAlignment",
    verticalAlignment,
    Xm.XmALIGNMENT_CENTER,
  ),
};

type FrameConstraints = typeof constraintResources;

declare module "../../../xt/resources/resource.js" {
  interface ConstraintResources extends FrameConstraints {}
}

const TITLE_NAMES = [
  "childHorizontalAlignment",
  "childHorizontalSpacing",
  "childVerticalAlignment",
] as const;

function constraintsOf(child: Widget): Resources<FrameConstraints> {
  return child.constraints as Resources<FrameConstraints>;
}

export interface Frame extends Resources<typeof resources> {}

/** A shadow around one child, with another as its title. */
export class Frame extends Manager {
  static override readonly className: string = "XmFrame";
  static override readonly resources: ResourceTable = resources;
  static override readonly constraintResources: ResourceTable = constraintResources;

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    if (hasChanged(this, old, ["marginWidth", "marginHeight", "shadowThickness"]) && this.window)
      layOutWhileSetting(this, old, () => this.#refit());
    return redraw || this.shadowType !== old.shadowType;
  }

  override setConstraintValues<W extends Widget>(child: W, old: W): boolean {
    if (!this.window || !(child instanceof RectObj) || !child.isManaged) return false;
    const is = constraintsOf(child);
    const was = constraintsOf(old);
    if (
      is.childType !== was.childType ||
      (child === this.#title && hasChanged(is, was, TITLE_NAMES))
    ) {
      layOutWhileSetting(child, old as Widget as RectObj, () => this.#refit());
    }
    return false;
  }

  override realize(): void {
    if (this.width === 0 || this.height === 0) negotiate(this, this.#neededSize());
    super.realize();
  }

  override changeManaged(): void {
    const title = this.#title;
    // A size that was given holds until the frame is on the screen.
    const isSizeGiven = !this.window && this.width > 0 && this.height > 0;
    if (!isSizeGiven) negotiate(this, this.#neededSize(title, title && preferredGeometry(title)));
    this.resize();
    this.display.ownerChanged(this);
  }

  override geometryManager(
    child: RectObj,
    request: Partial<Geometry>,
    isQueryOnly: boolean,
  ): GeometryAnswer {
    if (child !== this.#title && child !== this.#workArea) return XtGeometryNo;
    const wanted = { ...geometryOf(child), ...request, x: child.x, y: child.y };
    if (!differences(child, wanted)) return XtGeometryNo;
    if (differences(wanted, request)) return differences(child, wanted)!;
    const needed = this.#neededSize(child, wanted);
    const answer = requestGeometry(this, needed, isQueryOnly);
    if (answer === XtGeometryNo || typeof answer === "object") {
      const size = answer === XtGeometryNo ? this : { ...needed, ...answer };
      const { width, height } = this.#boxOf(child, wanted, size);
      if (width !== wanted.width || height !== wanted.height)
        return differences(child, { ...wanted, width, height }) ?? XtGeometryNo;
      if (!isQueryOnly) requestGeometry(this, { width: size.width, height: size.height });
    }
    return isQueryOnly ? XtGeometryYes : this.#layOutAroundRequest(child, wanted);
  }

  override queryGeometry(): Partial<Geometry> {
    const title = this.#title;
    // Motif leaves room even for a work area that is not managed.
    const work = this.#workArea ?? this.#childOfType(Child.XmFRAME_WORKAREA_CHILD, this.children);
    const size = sizeOfFrame(
      this,
      title && this.#describeTitle(title, preferredGeometry(title)),
      work && preferredGeometry(work),
    );
    return withGivenSize(this, size);
  }

  override resize(): void {
    const title = this.#title;
    const workArea = this.#workArea;
    if (title) configure(title, this.#boxOf(title, preferredGeometry(title), this));
    if (workArea) configure(workArea, this.#boxOf(workArea, workArea, this));
    this.redraw();
  }

  override expose(event: XEvent, region: Region): void {
    const title = this.#title;
    drawShadow(this, placeShadow(this, this, title && this.#describeTitle(title)), this.shadowType);
    if (title && !(title instanceof Core)) clearArea(this.window!, title.bounds);
    super.expose(event, region);
  }

  override accessible(): Accessible {
    const heading = this.#title?.accessible();
    return { role: "group", name: heading?.name ?? heading?.text };
  }

  get #title(): RectObj | undefined {
    return this.#childOfType(Child.XmFRAME_TITLE_CHILD);
  }

  get #workArea(): RectObj | undefined {
    return this.#childOfType(Child.XmFRAME_WORKAREA_CHILD);
  }

  #childOfType(type: number, among: readonly Widget[] = this.managedChildren): RectObj | undefined {
    return among.findLast(
      (child): child is RectObj =>
        child instanceof RectObj && constraintsOf(child).childType === type,
    );
  }

  #describeTitle(title: RectObj, { width, height, borderWidth }: Bordered = title): Title {
    const constraints = constraintsOf(title);
    const behavior = behaviorOf(title);
    const label = behavior instanceof LabelBehavior ? behavior : undefined;
    const side = constraints.childHorizontalAlignment;
    return {
      width,
      height,
      borderWidth,
      side: isRightToLeft(this) ? Xm.XmALIGNMENT_END - side : side,
      spacing: constraints.childHorizontalSpacing,
      verticalAlignment: constraints.childVerticalAlignment,
      firstBaseline: label?.heightsAround("firstBaseline")?.above,
      lastBaseline: label?.heightsAround("lastBaseline")?.above,
    };
  }

  /** The title and the work area as they are, or as they would be if `changed` had `size`. */
  #contents(changed?: RectObj, size?: Bordered): [Title | undefined, Bordered | undefined] {
    const title = this.#title;
    const workArea = this.#workArea;
    return [
      title && this.#describeTitle(title, title === changed ? size : title),
      workArea === changed ? size : workArea,
    ];
  }

  #neededSize(changed?: RectObj, size?: Bordered): Size {
    return sizeOfFrame(this, ...this.#contents(changed, size));
  }

  #boxOf(
    child: RectObj,
    own: Bordered,
    frame: Size,
    changed: RectObj = child,
    size: Bordered = own,
  ): Rect {
    const [title] = this.#contents(changed, size);
    return child === this.#title
      ? placeTitle(this, frame, title!)
      : placeWorkArea(this, frame, title, own.borderWidth);
  }

  /** Lays the frame out around a child's new size. A parent that agreed may yet have given another. */
  #layOutAroundRequest(child: RectObj, wanted: Geometry): GeometryAnswer {
    const box = this.#boxOf(child, wanted, this);
    const isAsWanted = box.width === wanted.width && box.height === wanted.height;
    configure(child, isAsWanted ? { x: box.x, y: box.y } : { ...wanted, ...box });
    const other = child === this.#title ? this.#workArea : this.#title;
    if (other) configure(other, this.#boxOf(other, other, this, child, wanted));
    this.redraw();
    return isAsWanted ? XtGeometryYes : XtGeometryDone;
  }

  #refit(): void {
    negotiate(this, this.#neededSize());
    this.resize();
  }
}

export const [
  /** Makes a Frame, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateFrame,
  /** Makes a Frame, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateFrame,
  /** Makes and manages a Frame, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedFrame,
] = creatorsOf(Frame);

/** Whether a widget is a Frame, or of a subclass. It narrows the type too. */
export const XmIsFrame = classTest(Frame);
export { Frame as xmFrameWidgetClass };
