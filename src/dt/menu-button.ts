import type { Rect, Size } from "../render/rect.js";
import type { XEvent } from "../xlib/event.js";
import { synonym, type Resources, type ResourceTable } from "../xt/resources/resource.js";
import { XtUnused, type ActionTable } from "../xt/translations/table.js";
import type { Accessible } from "../xt/widgets/accessible.js";
import type { Given } from "../xt/widgets/widget.js";
import { clickOf, inputAction } from "../xm/buttons/clicker.js";
import { Label, LABEL_TRANSLATIONS } from "../xm/buttons/label.js";
import { complain } from "../xm/complain.js";
import { XmARROW_DOWN, XmMENU_POPUP, XmSHADOW_OUT } from "../xm/constants.js";
import type { BehaviorClass } from "../xm/core/behavior.js";
import { offerDialogKey } from "../xm/core/common.js";
import { isInMenu } from "../xm/core/in-menu.js";
import { drawShadow } from "../xm/core/visuals.js";
import { classTest, creatorsOf } from "../xm/creators.js";
import { createPopupMenu } from "../xm/menus/api.js";
import {
  OpenerBehavior,
  openerResources,
  type OpenerControl,
} from "../xm/menus/cascade-behavior.js";
import { menuWidget } from "../xm/menus/menu-resources.js";
import { MenuTracker } from "../xm/menus/tracker.js";
import { BEHAVIOR_CLASS } from "../xm/core/members.js";

const resources = {
  ...openerResources,
  /** The spelling in CDE's guide. */
  subMenuID: synonym("subMenuId", "MenuWidget", menuWidget),
};

class MenuButtonBehavior extends OpenerBehavior<OpenerControl> {
  protected readonly paneType = XmMENU_POPUP;
  /** The margins that the program has asked for, without the room that the arrow has added. */
  private readonly askedMargins = { marginRight: 0, marginTop: 0, marginBottom: 0 };

  override initialize(given: Given): void {
    const { control } = this;
    if (isInMenu(control))
      complain(control, "a menu button belongs outside menus; use a cascade button there");
    control.subMenuId ??= createPopupMenu(control, `submenu_${control.name}`);
    super.initialize(given);
  }

  override draw(): void {
    this.drawLabel();
    this.drawGlyph();
    drawShadow(this.control, this.control.shadowBox, XmSHADOW_OUT);
  }

  override accessible(): Accessible {
    return {
      role: "button",
      name: this.name(),
      states: { haspopup: "menu", expanded: this.isExpanded },
      activate: clickOf(this.control),
    };
  }

  arm(event: XEvent): void {
    if (event.button === 1 || this.submenu?.isPostedBy(event))
      this.tracker.pointer.pressButton(this.control, event);
  }

  armAndActivate(event: XEvent): void {
    this.tracker.postByKey(this.control, event);
  }

  /** Starts from the program's margins, so that they shrink again with the arrow. */
  protected override makeRoom(old: OpenerControl | undefined, given: Given): void {
    const { control, askedMargins } = this;
    for (const margin of ["marginRight", "marginTop", "marginBottom"] as const) {
      if (!old || given.has(margin)) askedMargins[margin] = control[margin];
      control[margin] = askedMargins[margin];
    }
    super.makeRoom(old, given);
  }

  protected standardGlyphSize(): Size {
    return this.arrowSize();
  }

  protected drawStandardGlyph(box: Rect): void {
    this.drawArrowGlyph(box, XmARROW_DOWN, this.isExpanded);
  }

  private get tracker(): MenuTracker {
    return this.control.display.extension(MenuTracker);
  }
}

export interface DtMenuButton extends Resources<typeof resources> {}

/** A button that stands outside any menu and posts one: a popup pane of its own, or another that it is given. */
export class DtMenuButton extends Label {
  static override readonly className: string = "DtMenuButton";
  static override readonly resources: ResourceTable = resources;
  static override readonly translations: string = `${LABEL_TRANSLATIONS}
    <Btn1Down>:                  Popup()
    <Btn2Down>:                  Popup()
    <Btn3Down>:                  Popup()
    :<Key>osfSelect:             Select()
    ~Shift ~Meta ~Alt<Key>space: Select()`;
  static override readonly traversalTranslations: string = `
    :<Key>osfCancel: CancelOrSelect()
    ${Label.traversalTranslations}`;
  static override readonly actions: ActionTable = {
    Popup: inputAction("arm"),
    Select: inputAction("armAndActivate"),
    // CDE posts the menu with the Cancel key too, but a dialog's Cancel button comes first.
    CancelOrSelect: (button: DtMenuButton, event) => {
      if (offerDialogKey(button.parent, "cancel", event) === XtUnused)
        inputAction("armAndActivate")(button, event);
    },
  };
  /** @internal */ static override readonly [BEHAVIOR_CLASS]: BehaviorClass = MenuButtonBehavior;
}

/** Makes a DtMenuButton, not yet managed. `args` may be an object, and `count` left out. */
export const DtCreateMenuButton = creatorsOf(DtMenuButton)[0];

/** Whether a widget is a DtMenuButton, or of a subclass. It narrows the type too. */
export const DtIsMenuButton = classTest(DtMenuButton);
export { DtMenuButton as dtMenuButtonWidgetClass };
