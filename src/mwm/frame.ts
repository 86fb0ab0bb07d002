import { boundsOf, contains, inset, rect, type Point, type Rect } from "../render/rect.js";
import * as X from "../xlib/constants.js";
import type { XEvent } from "../xlib/event.js";
import { XmSHADOW_IN, XmSHADOW_OUT } from "../xm/constants.js";
import { fill, inkOf } from "../xm/drawing/ink.js";
import { MWM_DECOR_BORDER, MWM_DECOR_RESIZEH } from "../xm/shells/constants.js";
import type { Accessible, AccessiblePart } from "../xt/widgets/accessible.js";
import { Decoration } from "./decoration.js";
import {
  cornerSize,
  handleAt,
  titleParts,
  type FrameStyle,
  type TitlePart,
} from "./frame-layout.js";
import { perform } from "./functions.js";
import { centeredOver } from "./placement.js";

const OUTER_BEVEL = 2;
/** The side of the minimize button's square, and the height of the menu button's bar. */
const SMALL_GLYPH = 4;

/** The window around a client, with its title bar and its resize handles. */
export class Frame extends Decoration {
  static override readonly className: string = "Client";

  /** The button that the pointer went down on, and whether the pointer is still there. */
  private armed: { readonly part: TitlePart; isPressed: boolean } | undefined = undefined;

  get style(): FrameStyle {
    const { decorations, manager } = this.client;
    const { resizeBorderWidth, frameBorderWidth } = manager.settings;
    const border = decorations & MWM_DECOR_RESIZEH ? resizeBorderWidth : frameBorderWidth;
    return {
      decorations,
      border: decorations & MWM_DECOR_BORDER ? border : 0,
      barHeight: this.barHeight,
    };
  }

  override expose(): void {
    const { style } = this;
    const whole = boundsOf(this);
    if (style.border > 0) {
      this.drawBevel(whole, Math.min(OUTER_BEVEL, style.border - 1));
      this.drawBevel(inset(whole, style.border - 1), 1, XmSHADOW_IN);
    }
    if (style.decorations & MWM_DECOR_RESIZEH) this.drawGrooves(style);
    for (const [part, box] of titleParts(this, style)) this.drawPart(part, box);
  }

  override accessible(): Accessible {
    const { client } = this;
    const buttons = titleParts(this, this.style).filter(([part]) => part !== "title");
    const parts = buttons.map(([part, bounds]): AccessiblePart => ({
      key: part,
      role: "button",
      name: this.buttonName(part),
      states: { haspopup: part === "menu" ? "menu" : undefined },
      bounds,
      activate: () => this.activate(part),
    }));
    return { role: "group", name: `Frame of ${client.title}`, parts };
  }

  doubleClickAt(point: Point): (() => void) | undefined {
    const { client } = this;
    const closes = this.partAt(point) === "menu" && client.manager.settings.wMenuButtonClick2;
    return closes ? () => perform("f.kill", client) : undefined;
  }

  protected handle(event: XEvent): void {
    // The release goes astray if the window is unmapped meanwhile.
    if (!(event.state & X.Button1Mask)) this.armed = undefined;
    const { armed } = this;
    if (event.type === X.ButtonPress) return this.press(event);
    if (!armed) return this.showCursor(event);
    const isPressed = this.partAt(event) === armed.part;
    const isOver = event.type === X.ButtonRelease && event.button === X.Button1;
    if (isOver || isPressed !== armed.isPressed) this.redraw();
    armed.isPressed = isPressed;
    if (isOver) this.armed = undefined;
    if (isOver && isPressed) this.activate(armed.part);
  }

  private buttonName(part: TitlePart): string {
    if (part === "menu") return "Window menu";
    if (part === "minimize") return "Minimize";
    return this.client.isMaximized ? "Restore" : "Maximize";
  }

  private partAt({ x, y }: Point): TitlePart | undefined {
    return titleParts(this, this.style).find(([, box]) => contains(box, x, y))?.[0];
  }

  private press(event: XEvent): void {
    const { client } = this;
    const part = this.partAt(event);
    if (this.display.pointer.buttons.size > 1) return;
    if (event.button === X.Button3) client.manager.postMenu(client, event, true);
    if (event.button !== X.Button1) return;
    client.manager.raise(client);
    if (part === "menu") return client.manager.postMenu(client, event);
    if (part === undefined || part === "title")
      return client.manager.drag(client, handleAt(this, this.style, event), event);
    this.armed = { part, isPressed: true };
    this.redraw();
  }

  private activate(part: TitlePart): void {
    const { client } = this;
    if (part === "maximize") perform(client.isMaximized ? "f.normalize" : "f.maximize", client);
    else perform(part === "menu" ? "f.post_wmenu" : "f.minimize", client);
  }

  /** The client would inherit the cursor, so it is taken away when the pointer leaves for there. */
  private showCursor(event: XEvent): void {
    const { isBlocked, manager } = this.client;
    const isOffered = event.type !== X.LeaveNotify && !isBlocked && manager.settings.resizeCursors;
    const edges = isOffered ? handleAt(this, this.style, event) : undefined;
    this.requireWindow().cursor =
      edges && `${["n", "", "s"][edges.y + 1]}${["w", "", "e"][edges.x + 1]}-resize`;
  }

  /** The cuts that part the corner handles from those of the sides. */
  private drawGrooves(style: FrameStyle): void {
    const { width, height } = this;
    const corner = cornerSize(this, style);
    const length = style.border - 1;
    const cuts = (offset: number): Rect[] => [
      ...[corner.width, width - corner.width].flatMap((x) =>
        [1, height - style.border].map((y) => rect(x + offset, y, 1, length)),
      ),
      ...[corner.height, height - corner.height].flatMap((y) =>
        [1, width - style.border].map((x) => rect(x, y + offset, length, 1)),
      ),
    ];
    fill(this, inkOf(this.colors.dark), ...cuts(-1));
    fill(this, inkOf(this.colors.light), ...cuts(0));
  }

  private drawPart(part: TitlePart, box: Rect): void {
    const isPressed = this.armed?.part === part && this.armed.isPressed;
    this.drawBevel(box, 1, isPressed ? XmSHADOW_IN : XmSHADOW_OUT);
    if (part === "title") return this.drawText(this.client.title, box);
    const large = box.height - 2 * (box.height >> 2);
    const width = part === "minimize" ? SMALL_GLYPH : large;
    const height = part === "maximize" ? large : SMALL_GLYPH;
    const isSunken = part === "maximize" && this.client.isMaximized;
    this.drawBevel(centeredOver({ width, height }, box), 1, isSunken ? XmSHADOW_IN : XmSHADOW_OUT);
  }
}
