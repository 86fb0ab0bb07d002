import { type Rect, inset, rect } from "../../render/rect.js";
import type { Region } from "../../render/region.js";
import type { XEvent } from "../../xlib/event.js";
import { resource, type Resources, type ResourceTable } from "../../xt/resources/resource.js";
import { boolean } from "../../xt/resources/types.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import type { Given } from "../../xt/widgets/widget.js";
import { XmALIGNMENT_CENTER } from "../constants.js";
import { Primitive } from "../core/primitive.js";
import { isRightToLeft } from "../direction.js";
import { painterOf, inkOf } from "../drawing/ink.js";
import { fontResources } from "../strings/font-list.js";
import { TextLayout } from "../strings/text-layout.js";
import { xmString, XmString } from "../strings/xm-string.js";
import { alignment } from "../types.js";
import { horizontalDimension, verticalDimension } from "../units.js";

const resources = {
  ...fontResources("label"),
  labelString: resource("XmString", xmString, null),
  alignment: resource("Alignment", alignment, XmALIGNMENT_CENTER),
  marginWidth: resource("MarginWidth", horizontalDimension, 2),
  marginLeft: resource("MarginLeft", horizontalDimension, 0),
  marginRight: resource("MarginRight", horizontalDimension, 0),
  marginHeight: resource("MarginHeight", verticalDimension, 2),
  marginTop: resource("MarginTop", verticalDimension, 0),
  marginBottom: resource("MarginBottom", verticalDimension, 0),
  highlightThickness: resource("HighlightThickness", horizontalDimension, 0),
  shadowThickness: resource("ShadowThickness", horizontalDimension, 0),
  traversalOn: resource("TraversalOn", boolean, false),
};

export interface TipLabel extends Resources<typeof resources> {}

/**
 * The text of a tool tip. A resource file can turn tips on in any program, so every bundle has this:
 * it answers to XmLabel's class and text resources, without bringing the rest of XmLabel.
 */
export class TipLabel extends Primitive {
  static override readonly className: string = "XmLabel";
  static override readonly resources: ResourceTable = resources;

  override initialize(given: Given): void {
    super.initialize(given);
    this.#fitText();
  }

  override setValues(old: this, given: Given): boolean {
    super.setValues(old, given);
    this.#fitText();
    return true;
  }

  override expose(event: XEvent, region: Region): void {
    super.expose(event, region);
    const { x, y, width } = this.#textBox();
    const painter = painterOf(this, inkOf(this.foreground));
    if (painter) this.#layout().draw(painter, x, y, width, this.alignment, isRightToLeft(this));
  }

  override accessible(): Accessible {
    return { role: "paragraph", text: String(this.labelString ?? "") };
  }

  #layout(): TextLayout {
    return new TextLayout(this.labelString ?? XmString.parse(""), this.fontList);
  }

  /** The room within the margins. */
  #textBox(): Rect {
    const frame = this.highlightThickness + this.shadowThickness;
    const { x, y, width, height } = inset(
      this.bounds,
      frame + this.marginWidth,
      frame + this.marginHeight,
    );
    const { marginLeft, marginRight, marginTop, marginBottom } = this;
    return rect(
      x + marginLeft,
      y + marginTop,
      width - marginLeft - marginRight,
      height - marginTop - marginBottom,
    );
  }

  #fitText(): void {
    const { width, height } = this.#layout();
    const frame = this.highlightThickness + this.shadowThickness;
    this.width = Math.max(
      1,
      width + this.marginLeft + this.marginRight + 2 * (frame + this.marginWidth),
    );
    this.height = Math.max(
      1,
      height + this.marginTop + this.marginBottom + 2 * (frame + this.marginHeight),
    );
  }
}
