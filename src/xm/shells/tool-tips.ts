import { clamp } from "../../render/numbers.js";
import type { XEvent } from "../../xlib/event.js";
import { XtTranslateCoords } from "../../xt/api/geometry.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { XtCreateManagedWidget, XtCreateWidget } from "../../xt/api/widgets.js";
import { nearest } from "../../xt/names.js";
import { XtPopdown, popUpShell } from "../../xt/popups.js";
import { XtRemoveTimeOut, type XtIntervalId } from "../../xt/timers.js";
import { startTimer } from "../../xt/widget-timer.js";
import type { Widget, WidgetClass } from "../../xt/widgets/widget.js";
import { TipLabel } from "./tip-label.js";
import type { Control } from "../core/behavior.js";
import { xmString, type XmString, type XmStringLike } from "../strings/xm-string.js";
import { VendorShell } from "./vendor-shell.js";
import { resourceOf } from "../../xt/resources/lookup.js";
import type { ToolTipService } from "../core/control.js";

/** After one tip has gone, the next comes at once for this long, so that a toolbar can be browsed. */
const BROWSING_TIME = 500;

function tipOf(widget: Widget): XmString | null {
  return resourceOf(widget, "toolTipString", xmString) ?? null;
}

/** Shows a display's tool tips, one at a time, in a TipLabel within a TipShell. */
export class ToolTips implements ToolTipService {
  private subject: Control | undefined;
  private timer: XtIntervalId | undefined;
  private showing: Widget | undefined;
  private hiddenAt = -Infinity;
  private readonly labels = new WeakMap<VendorShell, TipLabel>();

  constructor(private readonly shellClass: WidgetClass<VendorShell>) {}

  pointerEntered(control: Control, event: XEvent): void {
    const shell = nearest(control, VendorShell);
    if (this.subject) this.hide(this.subject);
    if (!shell?.toolTipEnable || !tipOf(control)) return;
    const isBrowsing = event.time - this.hiddenAt < Math.min(BROWSING_TIME, shell.toolTipPostDelay);
    this.subject = control;
    this.timer = startTimer(control.app, isBrowsing ? 0 : shell.toolTipPostDelay, () =>
      this.show(control, shell),
    );
  }

  hide(control: Control): void {
    if (control !== this.subject) return;
    XtRemoveTimeOut(this.timer);
    if (this.showing) {
      XtPopdown(this.showing);
      this.hiddenAt = control.display.clock.now();
    }
    this.subject = this.showing = undefined;
  }

  private labelFor(shell: VendorShell): TipLabel {
    if (!this.labels.has(shell)) {
      const tipShell = XtCreateWidget<VendorShell>("TipShell", this.shellClass, shell, {
        overrideRedirect: true,
        allowShellResize: true,
        title: "",
      });
      this.labels.set(shell, XtCreateManagedWidget("TipLabel", TipLabel, tipShell));
    }
    return this.labels.get(shell)!;
  }

  private show(control: Control, shell: VendorShell): void {
    const labelString = tipOf(control);
    if (!labelString || !control.drawnIn?.isViewable) return;
    const label = this.labelFor(shell);
    XtSetValues(label, { labelString });
    const area = control.display.visibleArea();
    const below = XtTranslateCoords(control, 0, control.height).y;
    const y =
      below + label.height > area.y + area.height ? below - control.height - label.height : below;
    const x = clamp(control.display.pointer.x, area.x, area.x + area.width - label.width);
    this.showing = label.parent!;
    XtSetValues(this.showing, { x: `${x}pixels`, y: `${y}pixels` });
    popUpShell(this.showing);
    if (shell.toolTipPostDuration > 0)
      this.timer = startTimer(control.app, shell.toolTipPostDuration, () => this.hide(control));
  }
}

/** Gives a primitive or a gadget its tool tip. A plain string will do, and null removes it. */
export function XmSetToolTipString(widget: Widget, toolTipString: XmStringLike): void {
  XtSetValues(widget, { toolTipString });
}

/** A widget's tool tip, or null. It need not be freed. */
export function XmGetToolTipString(widget: Widget): XmString | null {
  return tipOf(widget);
}
