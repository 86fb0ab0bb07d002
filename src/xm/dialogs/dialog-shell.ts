import type { Point, Rect, Size } from "../../render/rect.js";
import { XtTranslateCoords } from "../../xt/api/geometry.js";
import { callCallbacks } from "../../xt/callbacks.js";
import { XtGeometryDone, XtGeometryNo, XtGeometryYes } from "../../xt/geometry-results.js";
import { configure, differences, type Geometry, type GeometryAnswer } from "../../xt/geometry.js";
import { nearest, pathOf } from "../../xt/names.js";
import { XtPopdown, popUpShell } from "../../xt/popups.js";
import { changeManaged, realize } from "../../xt/realize.js";
import type { ResourceTable } from "../../xt/resources/resource.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import { Core } from "../../xt/widgets/core.js";
import { RectObj } from "../../xt/widgets/rect-obj.js";
import { Shell } from "../../xt/widgets/shell.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { XmCR_MAP, XmCR_UNMAP } from "../constants.js";
import { classTest } from "../creators.js";
import { BulletinBoard } from "../layout/bulletin-board.js";
import { MWM_INPUT_MODELESS, XmUNMAP } from "../shells/constants.js";
import { TransientShell } from "../shells/top-level-shell.js";
import { VendorShell } from "../shells/vendor-shell.js";
import { joinCascade, leaveCascade } from "./modality.js";
import {
  DEFAULT_TITLE,
  DEPENDENTS,
  SHOW_GEOMETRY,
  SHOW_MANAGED,
} from "../../xt/widgets/members.js";
import { UNMAP_ON_DELETE } from "../shells/members.js";
import { ANNOUNCEMENT } from "../layout/members.js";
import { type RoleEntry, provideRole } from "../../xt/roles.js";
import { DIALOG_HOST } from "../roles.js";

/** The size of a shell that has not yet been fitted to its child. */
const UNFITTED = 5;

/** Where a box lies in the middle of `over` but within `area`; or, if too large, shows its top left. */
function centered({ width, height }: Size, over: Rect, area: Rect): Point {
  const x = over.x + Math.trunc((over.width - width) / 2);
  const y = over.y + Math.trunc((over.height - height) / 2);
  return {
    x: Math.max(area.x, Math.min(x, area.x + area.width - width)),
    y: Math.max(area.y, Math.min(y, area.y + area.height - height)),
  };
}

function closeDialogsWithin(widget: Widget): void {
  for (const inner of [...widget[DEPENDENTS]()]) {
    closeDialogsWithin(inner);
    if (inner instanceof DialogShell && inner.child) changeManaged([inner.child], []);
  }
}

/** The window of a dialog. It is up for as long as its child is managed. */
export class DialogShell extends TransientShell {
  static override readonly className: string = "XmDialogShell";
  static override readonly roles: readonly RoleEntry[] = [
    provideRole(DIALOG_HOST, (shell: DialogShell) => ({
      x: shell.x,
      y: shell.y,
      placeDialog: (place) => shell.#placeDialog(place),
    })),
  ];
  static override readonly resources: ResourceTable = {
    deleteResponse: { ...VendorShell.resources.deleteResponse!, fallback: XmUNMAP },
  };

  /** The child that it has been opened for. */
  #shown: RectObj | undefined = undefined;
  /** As `mwmInputMode` was when it popped up. */
  #isModal = false;

  get #board(): BulletinBoard | undefined {
    return this.#shown instanceof BulletinBoard ? this.#shown : undefined;
  }

  override initialize(given: Given): void {
    super.initialize(given);
    this.width ||= UNFITTED;
    this.height ||= UNFITTED;
    this.transientFor ??= nearest(this.parent, Shell) ?? null;
    const join = (): void => {
      this.#isModal = this.mwmInputMode > MWM_INPUT_MODELESS;
      joinCascade(this, this.#isModal);
    };
    this.popupCallback = [{ callback: join }, ...this.popupCallback];
    this.popdownCallback = [{ callback: () => leaveCascade(this) }, ...this.popdownCallback];
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    if (this.mappedWhenManaged && !old.mappedWhenManaged && this.#shown) {
      const requested = differences(old, this);
      this.#popUp();
      Object.assign(this, requested);
    }
    return redraw;
  }

  override insertChild(child: Widget): void {
    if (
      child instanceof RectObj &&
      this.children.some((other) => other instanceof RectObj && !other.beingDestroyed)
    )
      throw new Error(`${pathOf(child)}: a dialog shell can have only one child`);
    // Only a realized parent hears that its child has been managed.
    realize(this);
    super.insertChild(child);
  }

  override changeManaged(): void {
    const { child } = this;
    const shown = this.#shown;
    if (child === shown) return;
    this.app.holdDestruction(() => {
      if (shown) this.#close();
      if (child && child === this.child && !this.#shown) this.#open(child);
    });
  }

  override geometryManager(
    child: RectObj,
    request: Partial<Geometry>,
    isQueryOnly: boolean,
  ): GeometryAnswer {
    if (child !== this.#shown) return XtGeometryYes;
    const { x, y, ...changes } = differences(child, request) ?? {};
    if (Object.keys(changes).length > 0 && !this.allowShellResize) return XtGeometryNo;
    if (isQueryOnly) return XtGeometryYes;
    // The child's place and border are really the shell's.
    const { borderWidth, ...size } = changes;
    Object.assign(child, size);
    configure(this, { ...size, borderWidth });
    child[SHOW_GEOMETRY](child.bounds);
    if (x === undefined && y === undefined && borderWidth === undefined) return XtGeometryYes;
    this.#placeDialog({ x, y });
    if (Object.keys(size).length > 0) child.resize();
    return XtGeometryDone;
  }

  override accessible(): Accessible {
    const { role = "dialog", description } = this.#board?.[ANNOUNCEMENT]() ?? {};
    const own = super.accessible();
    return { ...own, role, states: { ...own.states, modal: this.#isModal, description } };
  }

  override destroy(): void {
    leaveCascade(this);
    super.destroy();
  }

  #placeDialog(place: Partial<Point>): void {
    // A dialog that the program has placed is not centred again.
    if (this.#board && (place.x ?? place.y) !== undefined) this.#board.defaultPosition = false;
    configure(this, place);
  }

  /** @internal */
  protected override [DEFAULT_TITLE](): string {
    return this.name;
  }

  /** @internal */
  protected override [UNMAP_ON_DELETE](): void {
    if (this.child) changeManaged([this.child], []);
    else super[UNMAP_ON_DELETE]();
  }

  #open(child: RectObj): void {
    // A place that the child was given while unmanaged is meant for the shell.
    const place = { x: child.x || undefined, y: child.y || undefined };
    if (child instanceof Core) realize(child);
    configure(child, { x: 0, y: 0, borderWidth: 0 });
    this.#shown = child;
    configure(this, { ...place, width: child.width, height: child.height });
    if (child instanceof Core) {
      this.background = child.background;
      if (this.window) this.window.background = child.background;
    }
    child[SHOW_MANAGED]();
    if (this.mappedWhenManaged) this.#popUp();
  }

  #popUp(): void {
    const { parent } = this;
    const shown = this.#shown;
    const board = this.#board;
    if (board) callCallbacks(board, board.mapCallback, { reason: XmCR_MAP, event: null });
    if (!shown || this.#shown !== shown || shown.beingDestroyed) return;
    if (board?.defaultPosition && parent instanceof RectObj) {
      const over = {
        ...XtTranslateCoords(parent, 0, 0),
        width: parent.width,
        height: parent.height,
      };
      configure(this, centered(this, over, this.display.visibleArea()));
    }
    popUpShell(this);
  }

  #close(): void {
    const board = this.#board;
    this.#shown = undefined;
    closeDialogsWithin(this);
    leaveCascade(this);
    XtPopdown(this);
    if (board && !board.beingDestroyed)
      callCallbacks(board, board.unmapCallback, { reason: XmCR_UNMAP, event: null });
  }
}

/** Whether a widget is a DialogShell, or of a subclass. It narrows the type too. */
export const XmIsDialogShell = classTest(DialogShell);
export { DialogShell as xmDialogShellWidgetClass };
