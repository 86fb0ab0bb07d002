import type { XEvent } from "../../xlib/event.js";
import { resource, type ResourceTable } from "../../xt/resources/resource.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import { clickOf } from "../buttons/clicker.js";
import { XmSHADOW_ETCHED_OUT_DASH } from "../buttons/constants.js";
import { Separator } from "../buttons/separator.js";
import { SeparatorBehavior, separatorResources } from "../buttons/separator-behavior.js";
import { XmSHADOW_OUT } from "../constants.js";
import type { BehaviorClass } from "../core/behavior.js";
import type { MenuEntry } from "../core/in-menu.js";
import { drawShadow } from "../core/visuals.js";
import { fill, inkOf } from "../drawing/ink.js";
import { frameOf } from "../../render/rect.js";
import { boolean } from "../../xt/resources/types.js";
import { menuOf } from "./entries.js";
import { BEHAVIOR_CLASS } from "../core/members.js";

const HEIGHT = 10;

class TearOffBehavior extends SeparatorBehavior implements MenuEntry {
  readonly entry: MenuEntry = this;
  private isCurrent = false;

  override initialize(): void {
    const { control } = this;
    control.height ||= HEIGHT;
    super.initialize();
  }

  override draw(): void {
    const { control } = this;
    super.draw();
    if (this.isCurrent) drawShadow(control, control.shadowBox, XmSHADOW_OUT);
    else
      fill(
        control,
        inkOf(control.background),
        ...frameOf(control.shadowBox, control.shadowThickness),
      );
  }

  override accessible(): Accessible {
    return { role: "menuitem", name: "Tear off", activate: clickOf(this.control) };
  }

  showCurrent(isCurrent: boolean): void {
    this.isCurrent = isCurrent;
    this.control.redraw();
  }

  choose(event: XEvent): void {
    menuOf(this.control.parent)?.asPane?.tearOff.tear(event);
  }
}

/** The dashed line at the top of a pane that can be torn off. */
export class TearOffButton extends Separator {
  static override readonly className: string = "XmTearOffButton";
  static override readonly resources: ResourceTable = {
    separatorType: { ...separatorResources.separatorType, fallback: XmSHADOW_ETCHED_OUT_DASH },
    traversalOn: resource("TraversalOn", boolean, true),
  };

  /** @internal */ static override readonly [BEHAVIOR_CLASS]: BehaviorClass = TearOffBehavior;
}
