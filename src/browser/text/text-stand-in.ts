import { chainOf } from "../../xlib/crossing.js";
import { XtTranslateCoords } from "../../xt/api/geometry.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import { setAttribute, setStyle } from "../dom.js";
import { TextElement, type TextHost } from "./text-element.js";

/** The text element of a focused widget that the mirror lacks, because it is turned off or the widget is out of view. */
export class TextStandIn {
  private current: { readonly widget: RectObj; readonly text: TextElement } | undefined;

  constructor(
    private readonly root: HTMLElement,
    private readonly host: TextHost,
  ) {}

  /** The element for the widget, if it edits text. Any other widget's is removed. */
  follow(widget: RectObj | null): HTMLElement | undefined {
    if (this.current?.widget !== widget) {
      this.current?.text.element.remove();
      this.current = undefined;
    }
    const { entry, name } = widget?.accessible() ?? {};
    if (!widget || !entry) return undefined;
    const { text } = (this.current ??= {
      widget,
      text: new TextElement(this.root.ownerDocument, entry, this.host),
    });
    const { root } = widget.display;
    const topLevel = chainOf(widget.drawnIn, root).at(-1) ?? root;
    const { x, y } = XtTranslateCoords(widget, -topLevel.x, -topLevel.y);
    const { element } = text;
    setStyle(element, {
      left: `${x}px`,
      top: `${y}px`,
      width: `${widget.width}px`,
      height: `${widget.height}px`,
    });
    setAttribute(element, "aria-label", name);
    text.update(entry, { x: 0, y: 0 }, widget);
    if (!element.parentNode) this.root.append(element);
    return element;
  }
}
