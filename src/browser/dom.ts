import type { CanvasContext } from "../render/surfaces/sprites.js";

function requireContext<Context>(context: Context | null): Context {
  if (!context) throw new Error("The browser gave no 2D context for a new canvas");
  return context;
}

/** The context of a new canvas element, which is not in the page yet. */
export function createCanvasElement(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  return requireContext(canvas.getContext("2d"));
}

/** The context of a new canvas to draw on off the screen. A worker has no elements. */
export function createCanvas(width: number, height: number): CanvasContext {
  if (typeof document !== "undefined") return createCanvasElement(width, height);
  return requireContext(new OffscreenCanvas(width, height).getContext("2d"));
}

/** Whether it draws on a canvas element. `instanceof` would be false for one of another frame. */
export function isElementContext(context: CanvasContext): context is CanvasRenderingContext2D {
  return "style" in context.canvas;
}

/** Styles go through the CSSOM, which a Content-Security-Policy allows. */
export function setStyle(element: HTMLElement, style: Partial<CSSStyleDeclaration>): void {
  Object.assign(element.style, style);
}

/** Sets or removes an attribute, touching the DOM only if that changes it. */
export function setAttribute(
  element: Element,
  name: string,
  value: string | number | boolean | undefined,
): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

type Events = GlobalEventHandlersEventMap & WindowEventMap;

/** What has been done to the page, so that it can all be undone. */
export class Cleanup {
  private readonly steps: (() => void)[] = [];

  add(step: () => void): void {
    this.steps.push(step);
  }

  listen<Type extends keyof Events>(
    target: EventTarget,
    type: Type,
    listener: (event: Events[Type]) => void,
    options?: AddEventListenerOptions,
  ): void {
    target.addEventListener(type, listener as EventListener, options);
    this.add(() => target.removeEventListener(type, listener as EventListener, options));
  }

  /** Styles one of the page's own elements until the cleanup. */
  overrideStyle(element: HTMLElement, style: Record<string, string>): void {
    for (const [name, value] of Object.entries(style)) {
      const before = element.style.getPropertyValue(name);
      element.style.setProperty(name, value);
      this.add(() => element.style.setProperty(name, before));
    }
  }

  overrideAttribute(element: Element, name: string, value: string): void {
    const before = element.getAttribute(name) ?? undefined;
    element.setAttribute(name, value);
    this.add(() => setAttribute(element, name, before));
  }

  observeSize(elements: readonly (Element | null)[], listener: () => void): void {
    if (typeof ResizeObserver === "undefined") return;
    const observer = new ResizeObserver(listener);
    for (const element of elements) if (element) observer.observe(element);
    this.add(() => observer.disconnect());
  }

  run(): void {
    for (const step of this.steps.splice(0).reverse()) step();
  }
}

/** The element that lays this one out, across the edge of a shadow root. */
export function containerOf(element: Element): HTMLElement | null {
  return (
    element.parentElement ??
    ((element.parentNode as ShadowRoot | null)?.host as HTMLElement | undefined) ??
    null
  );
}

/** The thickness of the border and the padding on one side. */
function edge(style: CSSStyleDeclaration, side: string): number {
  return (
    (parseFloat(style.getPropertyValue(`border-${side}-width`)) || 0) +
    (parseFloat(style.getPropertyValue(`padding-${side}`)) || 0)
  );
}

/** The size inside the border and the padding, before any transform. */
export function contentSize(
  element: Element,
  style: CSSStyleDeclaration = getComputedStyle(element),
): { width: number; height: number } {
  const isBorderBox = style.boxSizing === "border-box";
  return {
    height:
      (parseFloat(style.height) || 0) -
      (isBorderBox ? edge(style, "top") + edge(style, "bottom") : 0),
    width:
      (parseFloat(style.width) || 0) -
      (isBorderBox ? edge(style, "left") + edge(style, "right") : 0),
  };
}

/** Where that box is in the viewport, after scrolling and scaling. */
export function contentBox(element: Element): {
  x: number;
  y: number;
  width: number;
  height: number;
} {
  const style = getComputedStyle(element);
  const outer = element.getBoundingClientRect();
  const { width, height } = contentSize(element, style);
  const scaleX = outer.width / (edge(style, "left") + width + edge(style, "right")) || 1;
  const scaleY = outer.height / (edge(style, "top") + height + edge(style, "bottom")) || 1;
  // In the order of a Rect's fields, these fractions would make V8 box the numbers of every Rect.
  return {
    width: width * scaleX,
    height: height * scaleY,
    x: outer.left + edge(style, "left") * scaleX,
    y: outer.top + edge(style, "top") * scaleY,
  };
}

/** `instanceof Node` would be false for an element of another frame. */
export function isNode(target: EventTarget | null): target is Node {
  return target !== null && "nodeType" in target;
}
