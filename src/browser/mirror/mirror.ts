import {
  boundsOf,
  intersection,
  isEmpty,
  overlaps,
  rect,
  type Point,
  type Rect,
} from "../../render/rect.js";
import { xmString } from "../../xm/strings/xm-string.js";
import { canHaveFocus } from "../../xm/traversal/focus.js";
import { isReachable } from "../../xt/events/dispatch.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import { Composite } from "../../xt/widgets/composite.js";
import { Core } from "../../xt/widgets/core.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { isNode, setAttribute, setStyle } from "../dom.js";
import { describeElement, MirrorParts } from "./mirror-parts.js";
import { TextElement, type TextHost } from "../text/text-element.js";
import { TextStandIn } from "../text/text-stand-in.js";
import { resourceOf } from "../../xt/resources/lookup.js";

/** The element that stands for a widget. */
interface Twin {
  readonly element: HTMLElement;
  /** Its place in its parent element. The shell's own element is not placed by the mirror. */
  box: Rect | undefined;
  /** Where the widget's own corner is within the element, which is cut to what shows. */
  corner: Point;
  parts?: MirrorParts;
  readonly text?: TextElement;
  /** The label just before it. */
  caption?: Twin;
  /** Of a label: its text, and the widget that goes by that. */
  words?: string;
  captioned?: RectObj;
}

/** One pass over the widgets: where it has got to among the children of one element. */
interface Cursor {
  readonly parent: HTMLElement;
  /** The parent's place in the shell. */
  readonly origin: Rect;
  last: Element | null;
  /** The latest label, until something else follows it. */
  caption?: Twin;
}

/** Roles that have no text of their own to be known by. */
const CAPTIONED_ROLES = /^(textbox|listbox|slider|radiogroup|combobox|spinbutton)$/;

/** A text widget that has changed its mode needs another kind of element. */
function canReuse({ text }: Twin, { entry }: Accessible): boolean {
  return !entry || entry.isMultiLine === (text?.element.localName === "textarea");
}

/** A container lets the pointer through to the canvas, and has no highlight of its own. */
function styleTwin(element: HTMLElement, isContainer: boolean): HTMLElement {
  setStyle(element, { position: "absolute", margin: "0", touchAction: "manipulation" });
  if (!isContainer) setStyle(element, { pointerEvents: "auto", outline: "none" });
  return element;
}

/** Invisible elements, one over each visible widget, that give it a role, a name and a state. */
export class Mirror {
  private twins = new Map<Widget, Twin>();
  private readonly widgets = new WeakMap<Node, RectObj>();
  private readonly controlled = new Map<Widget, Widget>();
  private readonly standIn: TextStandIn;
  /** Cloning a styled element is quicker than styling a new one. */
  private readonly models: Readonly<Record<"control" | "container", HTMLElement>>;

  constructor(
    private readonly root: HTMLElement,
    private readonly textHost: TextHost,
  ) {
    this.standIn = new TextStandIn(root, textHost);
    const model = (isContainer: boolean): HTMLElement =>
      styleTwin(root.ownerDocument.createElement("div"), isContainer);
    this.models = { control: model(false), container: model(true) };
  }

  /** The element that should have the page's focus while the widget has X's. */
  focusElementOf(widget: RectObj | null): HTMLElement | undefined {
    const element = this.elementOf(widget);
    return this.standIn.follow(element ? null : widget) ?? element;
  }

  elementOf(widget: Widget | null): HTMLElement | undefined {
    return widget ? this.twins.get(widget)?.element : undefined;
  }

  widgetOf(target: EventTarget | null): RectObj | undefined {
    if (!isNode(target)) return undefined;
    const { parentNode } = target;
    return this.widgets.get(target) ?? (parentNode ? this.widgets.get(parentNode) : undefined);
  }

  /** Does what a screen reader's click on `target` asks, unless its widget is closed to input. */
  activate(widget: RectObj, target: Node): void {
    if (!widget.isSensitive || widget.beingDestroyed || !isReachable(widget)) return;
    const subject = this.twins.get(widget)?.parts?.partOf(target) ?? widget.accessible();
    widget.app.holdDestruction(() =>
      widget.app.guard("activation", widget, () => subject?.activate?.()),
    );
  }

  /** Follows a change in the tree or in its layout. Without `withChildren`, only the shell is described. */
  rebuild(shell: Core, withChildren: boolean, frame?: Core): void {
    const old = this.twins;
    const own = { element: this.root, box: undefined, corner: { x: 0, y: 0 } };
    this.twins = new Map([[shell, old.get(shell) ?? own]]);
    this.widgets.set(this.root, shell);
    this.refresh(shell);
    const { x, y } =
      frame && shell.window ? shell.window : { x: shell.borderWidth, y: shell.borderWidth };
    const inside = rect(x, y, shell.width, shell.height);
    const whole = boundsOf(frame ?? shell);
    const cursor: Cursor = { parent: this.root, origin: whole, last: null };
    const framing = withChildren && frame?.accessible();
    if (frame && framing) this.place(frame, framing, whole, whole, cursor, old.get(frame));
    if (withChildren) this.visit(shell, inside, inside, cursor, old);
    for (const [widget, { element }] of old)
      if (this.elementOf(widget) !== element && element !== this.root) element.remove();
  }

  /** Points elements at those that they control, once all the mirrors are up to date. */
  link(find: (widget: Widget) => HTMLElement | undefined): void {
    for (const [widget, other] of this.controlled) {
      const element = this.elementOf(widget);
      const target = find(other);
      if (element) element.ariaControlsElements = target ? [target] : null;
      else this.controlled.delete(widget);
    }
  }

  /** Follows a change in one widget's name or state. */
  refresh(widget: RectObj, description: Accessible | undefined = widget.accessible()): void {
    const twin = this.twins.get(widget);
    if (!twin) return;
    const { element } = twin;
    const tip = resourceOf(widget, "toolTipString", xmString);
    const isUnnamed =
      CAPTIONED_ROLES.test(description?.role ?? "") &&
      [widget.name, widget.parent?.name].includes(description?.name);
    if (description?.controls) this.controlled.set(widget, description.controls);
    describeElement(element, {
      ...description,
      name: (isUnnamed && twin.caption?.words) || description?.name,
      states: {
        description: tip?.toString(),
        ...description?.states,
        disabled: !widget.isSensitive || undefined,
      },
    });
    twin.words = description?.text;
    if (twin.captioned) this.refresh(twin.captioned);
    if (description?.parts)
      (twin.parts ??= new MirrorParts(element)).update(description.parts, twin.corner);
    if (description?.entry && twin.text && twin.box)
      twin.text.update(description.entry, twin.corner, twin.box);
    else if (element !== this.root)
      setAttribute(element, "tabindex", canHaveFocus(widget) ? -1 : undefined);
  }

  /** `inside` is the parent's place in the shell, and `visible` the part of it that shows. */
  private visit(
    parent: RectObj,
    inside: Rect,
    visible: Rect,
    cursor: Cursor,
    old: ReadonlyMap<Widget, Twin>,
  ): void {
    for (const child of parent instanceof Composite ? parent.readingOrder() : []) {
      const box = rect(
        inside.x + child.x + child.borderWidth,
        inside.y + child.y + child.borderWidth,
        child.width,
        child.height,
      );
      if (
        !overlaps(box, visible) ||
        isEmpty(box) ||
        (child instanceof Core && !child.window?.isMapped)
      )
        continue;
      const shown = intersection(box, visible);
      const description = child.accessible();
      if (description) {
        const element = this.place(child, description, box, shown, cursor, old.get(child));
        this.visit(child, box, shown, { parent: element, origin: shown, last: null }, old);
      } else {
        this.visit(child, box, shown, cursor, old);
      }
    }
  }

  private place(
    widget: RectObj,
    description: Accessible,
    whole: Rect,
    shown: Rect,
    cursor: Cursor,
    known: Twin | undefined,
  ): HTMLElement {
    const twin =
      known && canReuse(known, description) ? known : this.createTwin(widget, description);
    twin.caption = cursor.caption;
    twin.captioned = undefined;
    if (twin.caption) twin.caption.captioned = widget;
    if (description.role !== "scrollbar")
      cursor.caption = description.role === "paragraph" ? twin : undefined;
    twin.corner = { x: whole.x - shown.x, y: whole.y - shown.y };
    const { element, box: before } = twin;
    const box = (twin.box = rect(
      shown.x - cursor.origin.x,
      shown.y - cursor.origin.y,
      shown.width,
      shown.height,
    ));
    if (
      before?.x !== box.x ||
      before.y !== box.y ||
      before.width !== box.width ||
      before.height !== box.height
    ) {
      const { style } = element;
      style.left = `${box.x}px`;
      style.top = `${box.y}px`;
      style.width = `${box.width}px`;
      style.height = `${box.height}px`;
    }
    this.twins.set(widget, twin);
    this.refresh(widget, description);

    // Moving an element would take the focus from it, so those that are in order stay put.
    let next = cursor.last ? cursor.last.nextElementSibling : cursor.parent.firstElementChild;
    const isAhead =
      element.parentNode === cursor.parent &&
      next &&
      !(element.compareDocumentPosition(next) & Node.DOCUMENT_POSITION_FOLLOWING);
    if (isAhead) next = element;
    if (next !== element) cursor.parent.insertBefore(element, next);
    return (cursor.last = element);
  }

  private createTwin(widget: RectObj, { role, entry }: Accessible): Twin {
    const text = entry && new TextElement(this.root.ownerDocument, entry, this.textHost);
    const isContainer = /group|paragraph/.test(role);
    const model = isContainer ? this.models.container : this.models.control;
    const element = text?.element ?? (model.cloneNode() as HTMLElement);
    if (text) styleTwin(element, isContainer);
    this.widgets.set(element, widget);
    return { element, box: undefined, corner: { x: 0, y: 0 }, text };
  }
}
