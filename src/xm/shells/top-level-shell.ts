import { IconicState, NormalState, WithdrawnState } from "../../xlib/constants.js";
import { XtDestroyApplicationContext } from "../../xt/api/application.js";
import { opaque, boolean, int, string, widgetReference } from "../../xt/resources/types.js";
import { resource, type Resources, type ResourceTable } from "../../xt/resources/resource.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import type { Given } from "../../xt/widgets/widget.js";
import type { XtAppContext } from "../../xt/app-context.js";
import { TOOL_TIPS } from "../core/control.js";
import { classTest } from "../creators.js";
import { ToolTips } from "./tool-tips.js";
import { VendorShell } from "./vendor-shell.js";
import { DEFAULT_TITLE, STANDS_FOR_APPLICATION } from "../../xt/widgets/members.js";
import { DESTROY_ON_DELETE } from "./members.js";

const topLevelResources = {
  iconName: resource("IconName", string, null),
  iconic: resource("Iconic", boolean, false),
};

export interface TopLevelShell extends Resources<typeof topLevelResources> {}

/** A window that stands by itself. */
export class TopLevelShell extends VendorShell {
  static override readonly className: string = "TopLevelShell";
  static override readonly resources: ResourceTable = topLevelResources;

  static override classInitialize(app: XtAppContext): void {
    app.display?.services.plug(TOOL_TIPS, new ToolTips(TipShell));
  }

  override initialize(given: Given): void {
    this.iconName ??= this.name;
    super.initialize(given);
    if (this.iconic) this.initialState = IconicState;
  }

  override setValues(old: this, given: Given): boolean {
    if (this.iconic !== old.iconic) {
      const { window, iconic } = this;
      if (!window?.managed || window.managed.state === WithdrawnState)
        this.initialState = iconic ? IconicState : NormalState;
      else if (iconic) this.iconic = window.managed.iconify();
      else window.map();
    }
    return super.setValues(old, given);
  }

  /** @internal */
  protected override [DEFAULT_TITLE](): string {
    return this.iconName!;
  }
}

const applicationResources = {
  argc: resource("Argc", int, 0),
  argv: resource("Argv", opaque<readonly string[]>("StringArray"), () => []),
};

export interface ApplicationShell extends Resources<typeof applicationResources> {}

/** An application's main window. Its `argv` holds the words that were not options. */
export class ApplicationShell extends TopLevelShell {
  static override readonly className: string = "ApplicationShell";
  static override readonly resources: ResourceTable = applicationResources;

  /** @internal */
  override get [STANDS_FOR_APPLICATION](): boolean {
    return true;
  }

  /** @internal Where a C program would exit. */
  protected override [DESTROY_ON_DELETE](): void {
    XtDestroyApplicationContext(this.app);
  }
}

/** The main shell of newer programs. There is no session manager for it to talk to. */
export class SessionShell extends ApplicationShell {
  static override readonly className: string = "SessionShell";
}

const transientResources = {
  saveUnder: resource("SaveUnder", boolean, true),
  transient: resource("Transient", boolean, true),
  transientFor: resource("TransientFor", widgetReference, null),
};

export interface TransientShell extends Resources<typeof transientResources> {}

/** A window that belongs to another, as a dialog does. */
export class TransientShell extends VendorShell {
  static override readonly className: string = "TransientShell";
  static override readonly resources: ResourceTable = transientResources;
}

class TipShell extends TransientShell {
  override accessible(): Accessible {
    return { role: "tooltip" };
  }
}

/** Whether a widget is a TopLevelShell, or of a subclass. It narrows the type too. */
export const XtIsTopLevelShell = classTest(TopLevelShell);

/** Whether a widget is an ApplicationShell, or of a subclass. It narrows the type too. */
export const XtIsApplicationShell = classTest(ApplicationShell);

/** Whether a widget is a TransientShell, or of a subclass. It narrows the type too. */
export const XtIsTransientShell = classTest(TransientShell);
export {
  ApplicationShell as applicationShellWidgetClass,
  SessionShell as sessionShellWidgetClass,
  TopLevelShell as topLevelShellWidgetClass,
  TransientShell as transientShellWidgetClass,
};
