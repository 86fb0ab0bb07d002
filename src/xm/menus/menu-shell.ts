import {
  EnterWindowMask,
  FocusChangeMask,
  KeyPressMask,
  LeaveWindowMask,
} from "../../xlib/constants.js";
import { XtDestroyWidget, XtManageChild } from "../../xt/api/widgets.js";
import { createWidget } from "../../xt/create.js";
import {
  configure,
  XtGeometryDone,
  XtGeometryYes,
  type Geometry,
  type GeometryAnswer,
} from "../../xt/geometry.js";
import { XtPopdown, popUpShell } from "../../xt/popups.js";
import { realize } from "../../xt/realize.js";
import {
  resource,
  type Resources,
  type ResourceTable,
  type ResourceType,
} from "../../xt/resources/resource.js";
import { boolean, dimension } from "../../xt/resources/types.js";
import type { Composite } from "../../xt/widgets/composite.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import { OverrideShell, Shell } from "../../xt/widgets/shell.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { isPaneType } from "../core/in-menu.js";
import { layoutDirectionResource } from "../direction.js";
import type { RowColumn } from "./row-column.js";
import { descendantFontResources, fontList, type XmFontList } from "../strings/font-list.js";
import { menuOf } from "./entries.js";
import type { Pane } from "./pane.js";
import { DEPENDENTS, EVENT_MASK, SHOW_GEOMETRY } from "../../xt/widgets/members.js";
import { FIT, HIDE, IMPLICIT_FOR, IS_IMPLICIT, SHOW } from "./members.js";
import { MENU } from "../layout/members.js";

const { buttonFontList, buttonRenderTable, labelFontList, labelRenderTable } =
  descendantFontResources;

const resources = {
  allowShellResize: resource("AllowShellResize", boolean, true),
  borderWidth: resource("BorderWidth", dimension, 0),
  defaultFontList: resource("DefaultFontList", fontList as ResourceType<XmFontList | null>, null),
  buttonFontList,
  buttonRenderTable,
  labelFontList,
  labelRenderTable,
  layoutDirection: layoutDirectionResource,
};

function isPane(widget: Widget): widget is RowColumn {
  const type = menuOf(widget)?.box.rowColumnType;
  return type !== undefined && isPaneType(type);
}

/** Gives a pane another shell. Its windows are made anew. */
export function rehouse(box: RowColumn, shell: Composite): void {
  const forget = (widget: Widget): void => {
    if ("window" in widget) widget.window = null;
    for (const inner of widget[DEPENDENTS]()) if (!(inner instanceof Shell)) forget(inner);
  };
  box.window?.destroy();
  forget(box);
  Object.assign(box, { parent: shell });
  if (!shell.children.includes(box)) shell.numChildren = shell.children.push(box);
  if (shell.window) realize(box);
}

export interface MenuShell extends Resources<typeof resources> {}

/** The shell of one or more menu panes, which shows one of them at a time. */
export class MenuShell extends OverrideShell {
  static override readonly className: string = "XmMenuShell";
  static override readonly resources: ResourceTable = resources;

  /** @internal Whether the toolkit made it, and may share it and destroy it. */
  [IS_IMPLICIT] = false;
  #shown: RowColumn | undefined = undefined;

  /** @internal */
  static [IMPLICIT_FOR](paneName: string, parent: Widget): MenuShell {
    const size = new Map([
      ["width", 5],
      ["height", 5],
    ]);
    const shell = createWidget(`popup_${paneName}`, MenuShell, parent, size);
    shell[IS_IMPLICIT] = true;
    return shell;
  }

  /** @internal A pane that cascades from one with the same shell needs another. */
  static [SHOW](box: RowColumn): void {
    let shell = box.parent as MenuShell;
    if (shell.#shown && shell.#shown !== box) {
      shell.deleteChild(box);
      rehouse(box, (shell = MenuShell[IMPLICIT_FOR](box.name, shell.parent!)));
      realize(shell);
    }
    // As in Motif, the pane that is showing is the first child.
    shell.children[shell.children.indexOf(box)] = shell.children[0]!;
    shell.children[0] = shell.#shown = box;
    shell[FIT]();
    box.window!.map();
    popUpShell(shell);
  }

  override get child(): RectObj | undefined {
    return this.#shown ?? this.#plainChild;
  }

  /** A child that is no pane. The program pops the shell up itself to show it. */
  get #plainChild(): RectObj | undefined {
    return this.managedChildren.find((child) => !isPane(child));
  }

  /** Panes are laid out from the start, so that a program can ask their sizes. */
  override insertChild(child: Widget): void {
    super.insertChild(child);
    realize(this);
    if (!isPane(child)) return;
    realize(child);
    if (!menuOf(child)?.isPopup) XtManageChild(child);
  }

  override deleteChild(child: Widget): void {
    super.deleteChild(child);
    if (this[IS_IMPLICIT] && this.children.length === 0) XtDestroyWidget(this);
  }

  /** Managing a popup pane posts it. */
  override changeManaged(): void {
    if (!this.children.every(isPane)) this.#followPlainChild();
    for (const box of this.children.filter(isPane)) {
      const pane = box[MENU] as Pane;
      if (!pane.isPopup || box.parent !== this || box.isManaged === pane.isPosted) continue;
      if (box.isManaged) pane.tracker.popUp(pane);
      else pane.dismiss(null);
    }
  }

  override resize(): void {
    if (!this.#shown) super.resize();
  }

  override geometryManager(
    child: RectObj,
    request: Partial<Geometry>,
    isQueryOnly: boolean,
  ): GeometryAnswer {
    if (isQueryOnly || child !== this.child) return XtGeometryYes;
    if (child !== this.#shown) {
      configure(this, request);
      return XtGeometryDone;
    }
    const before = child.bounds;
    Object.assign(child, request);
    child[SHOW_GEOMETRY](before);
    this[FIT]();
    return XtGeometryDone;
  }

  /** @internal Takes the place and size of the pane that it shows. */
  [FIT](): void {
    const box = this.#shown;
    if (!box) return;
    const { width, height, borderWidth } = box;
    configure(box, { x: 0 - borderWidth, y: 0 - borderWidth });
    configure(this, { ...(box[MENU] as Pane).place, width, height, borderWidth });
  }

  /** @internal */
  [HIDE](box: RowColumn): void {
    if (this.#shown !== box) return;
    this.#shown = undefined;
    XtPopdown(this);
    box.window?.unmap();
  }

  /** @internal */
  override [EVENT_MASK](): number {
    return super[EVENT_MASK]() | FocusChangeMask | KeyPressMask | EnterWindowMask | LeaveWindowMask;
  }

  #followPlainChild(): void {
    const child = this.#plainChild;
    if (!child) return XtPopdown(this);
    const { x, y, width, height } = child;
    configure(this, { x, y, width: width || this.width, height: height || this.height });
    this.resize();
  }
}
