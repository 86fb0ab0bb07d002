import type { Point } from "../../render/rect.js";
import type { Accessible, AccessiblePart } from "../../xt/widgets/accessible.js";
import { setStyle } from "../dom.js";

type Attributes = Record<string, string | number | boolean | undefined>;

const DESCRIBED = Symbol("described");

/** Gives an element a role, a name, states and text, and takes away the states that it no longer has. */
export function describeElement(
  element: HTMLElement & { [DESCRIBED]?: Attributes },
  { role, name, states, text }: Partial<Accessible>,
): void {
  // Asking the DOM what it has costs as much as telling it, so that is remembered on this side.
  const before = element[DESCRIBED];
  const now: Attributes = { role, "aria-label": name };
  for (const state in states) if (states[state] !== undefined) now[`aria-${state}`] = states[state];
  for (const attribute in before)
    if (now[attribute] === undefined) element.removeAttribute(attribute);
  for (const attribute in now) {
    const value = now[attribute];
    if (value !== undefined && value !== before?.[attribute])
      element.setAttribute(attribute, String(value));
  }
  element[DESCRIBED] = now;
  if (text === undefined || element.textContent === text) return;
  setStyle(element, {
    color: "transparent",
    overflow: "clip",
    whiteSpace: "pre",
    userSelect: "none",
  });
  element.textContent = text;
}

/** The elements for the parts of one widget, such as the rows of a list. */
export class MirrorParts {
  private elements = new Map<AccessiblePart["key"], HTMLElement>();
  private readonly parts = new WeakMap<Node, AccessiblePart>();

  constructor(private readonly owner: HTMLElement) {}

  partOf(target: Node): AccessiblePart | undefined {
    return this.parts.get(target);
  }

  /** `origin` is where the widget's own corner is within its element, which may be clipped. */
  update(parts: readonly AccessiblePart[], origin: Point): void {
    const { owner, elements: old } = this;
    const placed = parts.map((part) => ({
      part,
      element: old.get(part.key) ?? owner.ownerDocument.createElement("div"),
    }));
    this.elements = new Map(placed.map(({ part, element }) => [part.key, element]));
    for (const [key, element] of old) if (!this.elements.has(key)) element.remove();
    let next = owner.firstElementChild;
    let current: Element | null = null;
    for (const { part, element } of placed) {
      const { x, y, width, height } = part.bounds;
      setStyle(element, {
        position: "absolute",
        pointerEvents: "auto",
        left: `${origin.x + x}px`,
        top: `${origin.y + y}px`,
        width: `${width}px`,
        height: `${height}px`,
      });
      describeElement(element, part);
      this.parts.set(element, part);
      if (element === next) next = element.nextElementSibling;
      else owner.insertBefore(element, next);
      if (part.isCurrent) current = element;
    }
    // A reference to the element needs no id, which two applications in a page could both choose.
    owner.ariaActiveDescendantElement = current;
    owner.style.overflow = "clip";
  }
}
