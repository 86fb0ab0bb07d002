import {
  EnterWindowMask,
  FocusChangeMask,
  KeyPressMask,
  LeaveWindowMask,
} from "../../xlib/constants.js";
import { XtDestroyWidget, XtManageChild } from "../../xt/api/widgets.js";
import { createWidget } from "../../xt/create.js";
import { XtGeometryDone, XtGeometryYes } from "../../xt/geometry-results.js";
import { configure, type Geometry, type GeometryAnswer } from "../../xt/geometry.js";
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
import { Widget } from "../../xt/widgets/widget.js";
import { layoutDirectionResource } from "../direction.js";
import type { RowColumn } from "./row-column.js";
import { descendantFontResources, fontList, type XmFontList } from "../strings/font-list.js";
import { menuOf } from "./entries.js";
import type { Pane } from "./pane.js";
import { DEPENDENTS, EVENT_MASK, SHOW_GEOMETRY } from "../../xt/widgets/members.js";
import { FIT, HIDE, IS_IMPLICIT, SHOWN } from "./members.js";
import { parentOf } from "../../xt/names.js";
import { Core } from "../../xt/widgets/core.js";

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
  return menuOf(widget)?.asPane !== undefined;
}

/** A child that is no pane. The program pops the shell up itself to show it. */
function plainChildOf(shell: MenuShell): RectObj | undefined {
  return shell.managedChildren.find((child) => !isPane(child));
}

/** Gives a pane another shell. Its windows are made anew. */
export function moveToShell(box: RowColumn, shell: Composite): void {
  const forgetWindows = (widget: Widget): void => {
    if (widget instanceof Core) widget.window = null;
    for (const inner of widget[DEPENDENTS]()) if (!(inner instanceof Shell)) forgetWindows(inner);
  };
  box.window?.destroy();
  forgetWindows(box);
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
  /** @internal The pane that is on the screen. */
  [SHOWN]: Pane | undefined = undefined;

  override get child(): RectObj | undefined {
    return this[SHOWN]?.box ?? plainChildOf(this);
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
    for (const pane of this.children.flatMap((child) => menuOf(child)?.asPane ?? [])) {
      const { box } = pane;
      if (!pane.isPopup || box.parent !== this || box.isManaged === pane.isPosted) continue;
      if (box.isManaged) pane.tracker.popUp(pane, this);
      else pane.dismiss(null);
    }
  }

  override resize(): void {
    if (!this[SHOWN]) super.resize();
  }

  override geometryManager(
    child: RectObj,
    request: Partial<Geometry>,
    isQueryOnly: boolean,
  ): GeometryAnswer {
    if (isQueryOnly || child !== this.child) return XtGeometryYes;
    if (child !== this[SHOWN]?.box) {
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
    const pane = this[SHOWN];
    if (!pane) return;
    const { box, place } = pane;
    const { width, height, borderWidth } = box;
    configure(box, { x: 0 - borderWidth, y: 0 - borderWidth });
    configure(this, { ...place, width, height, borderWidth });
  }

  /** @internal Goes down, if this is the pane that it shows. */
  [HIDE](pane: Pane): void {
    if (this[SHOWN] !== pane) return;
    this[SHOWN] = undefined;
    XtPopdown(this);
    pane.box.window?.unmap();
  }

  /** @internal */
  override [EVENT_MASK](): number {
    return super[EVENT_MASK]() | FocusChangeMask | KeyPressMask | EnterWindowMask | LeaveWindowMask;
  }

  #followPlainChild(): void {
    const child = plainChildOf(this);
    if (!child) return XtPopdown(this);
    const { x, y, width, height } = child;
    configure(this, { x, y, width: width || this.width, height: height || this.height });
    this.resize();
  }
}

/** The shell for a pane that the program has not given one. */
export function createImplicitShell(paneName: string, parent: Widget): MenuShell {
  const size = new Map([
    ["width", 5],
    ["height", 5],
  ]);
  const shell = createWidget(`popup_${paneName}`, MenuShell, parent, size);
  shell[IS_IMPLICIT] = true;
  return shell;
}

/** Pops a pane's shell up with that pane in it. If the shell is showing another, the pane gets a new shell. */
export function showPane(pane: Pane): void {
  const { box } = pane;
  let shell = parentOf(box, MenuShell);
  if (shell[SHOWN] && shell[SHOWN] !== pane) {
    shell.deleteChild(box);
    shell = createImplicitShell(box.name, parentOf(shell, Widget));
    moveToShell(box, shell);
    realize(shell);
  }
  // As in Motif, the pane that is showing changes places with the first child.
  const { children } = shell;
  children[children.indexOf(box)] = children[0] ?? box;
  children[0] = box;
  shell[SHOWN] = pane;
  shell[FIT]();
  box.window?.map();
  popUpShell(shell);
}
