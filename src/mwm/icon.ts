import { Pixmap } from "../render/drawable.js";
import { inset, isSamePoint, overlaps, rect, type Point, type Rect } from "../render/rect.js";
import * as X from "../xlib/constants.js";
import type { XEvent } from "../xlib/event.js";
import { XmSHADOW_IN } from "../xm/constants.js";
import { drawPixmap, fill, inkOf } from "../xm/drawing/ink.js";
import { TopLevelShell } from "../xm/shells/top-level-shell.js";
import { configure } from "../xt/geometry.js";
import type { Accessible } from "../xt/widgets/accessible.js";
import { XtUnspecifiedShellInt } from "../xt/widgets/wm-shell.js";
import { Decoration } from "./decoration.js";
import { perform } from "./functions.js";
import { centeredOver, iconSlot, keptWithin } from "./placement.js";

const IMAGE_SIZE = 50;
const RIM = 6;
const SIDE = IMAGE_SIZE + 2 * RIM;

/** What stands for a minimized window: a picture above a label. */
export class Icon extends Decoration {
  static override readonly className: string = "Icon";

  /** Whether the user has dragged it somewhere, which is then its place for good. */
  private wasMoved = false;
  /** Where it was when the button went down. */
  private pressedAt: Point | undefined = undefined;

  private get label(): string {
    const { shell, title } = this.client;
    return (shell instanceof TopLevelShell && shell.iconName) || title;
  }

  /** Goes where the user or the program wants it, or else to the first free place. */
  place(): void {
    const { manager, shell } = this.client;
    const { iconPlacement, iconPlacementMargin } = manager.settings;
    const area = this.display.visibleArea();
    const size = { width: SIDE, height: SIDE + this.barHeight };
    const isGiven = shell.iconX !== XtUnspecifiedShellInt && shell.iconY !== XtUnspecifiedShellInt;
    if (this.wasMoved || isGiven) {
      const { x, y } = this.wasMoved ? this : { x: shell.iconX, y: shell.iconY };
      return configure(this, keptWithin({ x, y, ...size }, area));
    }
    const others = manager.clients.flatMap(({ icon }) =>
      icon !== this && icon?.window?.isMapped ? [icon] : [],
    );
    const slotAt = (index: number): Rect =>
      iconSlot(index, size, inset(area, iconPlacementMargin), iconPlacement);
    // An icon that has been dragged can cover four places.
    const slots = Array.from({ length: 4 * others.length + 1 }, (_, index) => slotAt(index));
    const free = slots.find((slot) => !others.some((icon) => overlaps(icon, slot)));
    configure(this, free ?? slotAt(0));
  }

  moveTo({ x, y }: Point): void {
    this.wasMoved = true;
    configure(this, { x, y });
  }

  override expose(): void {
    const top = rect(0, 0, SIDE, SIDE);
    const bottom = rect(0, SIDE, SIDE, this.height - SIDE);
    this.drawBevel(top, 2);
    this.drawBevel(inset(top, RIM - 2), 1, XmSHADOW_IN);
    this.drawBevel(inset(top, RIM - 1));
    this.drawImage(inset(top, RIM));
    this.drawBevel(bottom);
    this.drawText(this.label, bottom);
  }

  override accessible(): Accessible {
    return {
      role: "button",
      name: this.label,
      states: { description: "Minimized window" },
      activate: () => perform("f.normalize", this.client),
    };
  }

  doubleClickAt(): () => void {
    return () => perform("f.normalize", this.client);
  }

  protected handle(event: XEvent): void {
    const { client, pressedAt } = this;
    const { manager } = client;
    if (event.type === X.ButtonPress && this.display.pointer.buttons.size <= 1) {
      if (event.button === X.Button3) manager.postMenu(client, event, true);
      if (event.button !== X.Button1) return;
      this.pressedAt = { x: this.x, y: this.y };
      manager.raise(client);
      manager.drag(client, undefined, event);
    } else if (event.type === X.ButtonRelease && event.button === X.Button1) {
      this.pressedAt = undefined;
      const isClick = isSamePoint(this, pressedAt) && this.display.pointer.window === this.window;
      if (isClick && manager.settings.iconClick) manager.postMenu(client, event);
    }
  }

  private drawImage(area: Rect): void {
    const { shell, settings } = this.client;
    const choices = [shell.iconPixmap, settings.iconImage];
    const image = (settings.useClientIcon ? choices : choices.reverse()).find(
      (choice) => choice instanceof Pixmap,
    );
    if (!image) return this.drawDefaultImage(area);
    const box = centeredOver(image, area);
    const gc = inkOf(this.colors.text, undefined, this.colors.face);
    const mask = image === shell.iconPixmap ? shell.iconMask : 0;
    if (mask instanceof Pixmap && mask.depth === 1)
      Object.assign(gc, { clip_mask: mask, clip_x_origin: box.x, clip_y_origin: box.y });
    this.display.damage.whileConfined(this.requireWindow(), [area], () =>
      drawPixmap(this, image, box, gc),
    );
  }

  /** A small window, with a title bar. */
  private drawDefaultImage(area: Rect): void {
    const outline = inset(area, 7, 10);
    const { x, y, width, height } = inset(outline, 2);
    this.drawBevel(outline, 2);
    fill(this, inkOf(this.colors.dark), rect(x, y, width, 6));
    this.drawBevel(rect(x + 1, y + 7, width - 2, height - 8), 1, XmSHADOW_IN);
  }
}
