import { Bell } from "../xlib/bell.js";
import * as X from "../xlib/constants.js";
import { WINDOW_MANAGER, type Display } from "../xlib/display.js";
import { XEvent } from "../xlib/event.js";
import type { Redirector } from "../xlib/redirection.js";
import type { XWindow } from "../xlib/window.js";
import { XmPOINTER } from "../xm/constants.js";
import { MWM_FUNC_MOVE } from "../xm/shells/constants.js";
import { appOfDisplay } from "../xt/app-context.js";
import { createRootShell } from "../xt/create.js";
import { destroy } from "../xt/destroy.js";
import { XtCreateApplicationContext } from "../xt/startup.js";
import { matches } from "../xt/translations/pattern.js";
import { WMShell } from "../xt/widgets/wm-shell.js";
import { Bindings } from "./bindings.js";
import { Client } from "./client.js";
import { Decoration } from "./decoration.js";
import { unblockedWindowFor, ownersOf, stackingOrder } from "./family.js";
import { FocusKeeper } from "./focus.js";
import type { Edges } from "./frame-layout.js";
import { canPerform, isFunctionName, perform } from "./functions.js";
import { Manipulation } from "./manipulation.js";
import { Settings } from "./settings.js";
import { WindowMenu } from "./window-menu.js";

/**
 * The window manager is an application of its own that reads the program's resources. So a modal
 * dialog does not shut out its own frame, and the program never comes upon the manager's widgets.
 */
function startApplication(display: Display): Settings {
  const program = appOfDisplay(display);
  const app = Object.assign(XtCreateApplicationContext(), {
    name: "mwm",
    className: "Mwm",
    display,
    database: program.database,
    multiClickTime: program.multiClickTime,
    // A display has one set of menus, which must hear of a press on a frame as of any other.
    eventFilters: program.eventFilters,
  });
  app.warningHandler = (message, warning) => program.warningHandler(message, warning);
  return createRootShell(app, app.name, app.className, Settings, new Map());
}

/** Frames a display's top-level windows, stacks them, and passes the keyboard among them. */
export class WindowManager implements Redirector {
  /** In the order in which they came. */
  clients: readonly Client[] = [];
  readonly focus = new FocusKeeper(this);
  readonly bindings = new Bindings();
  private readonly menu = new WindowMenu();
  private top: Settings | undefined;
  private manipulation: Manipulation | undefined;
  private lastClick: { readonly on: Decoration; readonly time: number } | undefined;
  /** Goes up with each mapping, raising and lowering, to put them in order. */
  private count = 0;

  constructor(readonly display: Display) {}

  /** A desktop has its manager before it has a program, so this waits to be needed. */
  get settings(): Settings {
    return (this.top ??= startApplication(this.display));
  }

  /** Takes over, with the windows that are on the screen already. */
  start(): void {
    this.display.services.plug(WINDOW_MANAGER, this);
    for (const window of this.display.root.children.filter(({ isMapped }) => isMapped)) {
      window.managed = this.adopt(window);
      window.managed?.map();
    }
    this.focusChanged();
  }

  adopt(window: XWindow): Client | undefined {
    const { owner, overrideRedirect } = window;
    if (overrideRedirect || !(owner instanceof WMShell)) return undefined;
    this.settings.app.database = owner.app.database;
    const client = new Client(this, owner, window);
    client.raisedAt = ++this.count;
    this.clients = [...this.clients, client];
    return client;
  }

  release(client: Client): void {
    this.clients = this.clients.filter((other) => other !== client);
    this.focus.forget(client);
  }

  /** The client that a window is, or is part of, or is the frame or icon of. */
  clientAt(window: XWindow | null): Client | undefined {
    return this.clients.find(({ topLevel }) => topLevel.encloses(window));
  }

  raise(client: Client): void {
    for (const each of [client, ...ownersOf(client)]) each.raisedAt = ++this.count;
    this.restack();
  }

  lower(client: Client): void {
    for (const each of [client, ...ownersOf(client)]) each.raisedAt = -++this.count;
    this.restack();
  }

  /** Brings the screen and the focus into line with a window's new state. */
  stateChanged(client: Client, isNew: boolean): void {
    const { focus } = this;
    const wasActive = focus.active === client;
    if (isNew) client.mappedAt = ++this.count;
    for (const each of this.clients.filter((other) => other === client || !other.isShown)) {
      if (this.manipulation?.client === each) this.manipulation.end();
      this.menu.unpostFor(each);
    }
    // The focus must have somewhere to go before the window that has it goes.
    for (const window of this.clients.flatMap((each) => each.windowsToBeMapped(true)))
      window.show();
    if (client.isIconic && this.settings.lowerOnIconify) this.lower(client);
    else if (client.isShown) this.raise(client);
    if (isNew) focus.offerToNewWindow(client);
    else if (wasActive && client.isIconic) focus.resume();
    else if (wasActive && client.isShown) focus.give(client);
    focus.leaveIfIneligible();
    for (const window of this.clients.flatMap((each) => each.windowsToBeMapped(false)))
      window.hide();
    this.restack();
  }

  settle(): void {
    this.focus.leaveIfIneligible();
    this.restack();
  }

  /** Starts to move the window, or with `edges` to resize it. */
  drag(client: Client, edges: Edges | undefined, press?: XEvent): void {
    if (!edges && !(client.functions & MWM_FUNC_MOVE)) return;
    this.manipulation?.end();
    this.manipulation = new Manipulation(
      client,
      edges,
      press,
      () => (this.manipulation = undefined),
    );
  }

  /** Offers a frame's or an icon's event to the move or resize that is under way. Says whether it was used. */
  takesEvent(event: XEvent): boolean {
    return this.manipulation?.handle(event) ?? false;
  }

  postMenu(client: Client, event?: XEvent, isAtPointer: boolean = false): void {
    this.menu.post(client, event, isAtPointer);
  }

  admitsPress(button: number): boolean {
    const { pointer, keyboard } = this.display;
    const client = this.clientAt(pointer.window);
    this.endLostManipulation();
    if (button === X.Button1 && this.takeDoubleClick()) return false;
    if (pointer.grab) return true;
    if (button > X.Button3) return !client?.isBlocked;
    if (!client && !keyboard.focus) this.focus.resume();
    if (!client) return true;
    const open = unblockedWindowFor(client);
    this.focus.give(open);
    if (open.settings.focusAutoRaise || open !== client) this.raise(open);
    if (open !== client) this.display.extension(Bell).ring();
    return open === client;
  }

  pointerCrossed(): void {
    const { pointer, keyboard } = this.display;
    if (this.top?.keyboardFocusPolicy !== XmPOINTER || pointer.grab) return;
    const client = this.clientAt(pointer.window);
    if (client && this.clientAt(keyboard.focus) && !client.isBlocked) this.focus.give(client);
  }

  claimKey(keycode: number): (() => void) | undefined {
    this.endLostManipulation();
    const { manipulation, display } = this;
    const { keyboard, root } = display;
    const event = new XEvent(X.KeyPress, root, { keycode, state: keyboard.modifiers });
    if (manipulation) return () => manipulation.handle(event);
    const client = this.clientAt(keyboard.focus);
    if (!client || display.pointer.grab) return undefined;
    const found = this.bindings
      .keysOf(client)
      .find(
        ({ key }) =>
          key && matches(key.pattern, event, (state) => keyboard.keymap.translate(keycode, state)),
      );
    if (!found) return undefined;
    const { name, argument } = found;
    if (!isFunctionName(name) || !canPerform(name, client, argument)) return undefined;
    return () => perform(name, client, argument);
  }

  focusChanged(): void {
    this.focus.follow();
    if (this.manipulation?.client !== this.focus.active) this.manipulation?.end();
  }

  screenChanged(): void {
    for (const client of this.clients) client.fitToScreen();
  }

  close(): void {
    const { top } = this;
    this.display.services.unplug(WINDOW_MANAGER);
    for (const { window } of this.clients) window.managed = undefined;
    if (!top) return;
    destroy(top);
    for (const cancel of top.app.timers) cancel();
  }

  /** The program can take the pointer, or the window, from under a move. */
  private endLostManipulation(): void {
    const { manipulation, display } = this;
    if (manipulation?.client.topLevel !== display.pointer.grab?.window) manipulation?.end();
  }

  /** The first click has often posted a menu, which would take the second; so it is caught here. */
  private takeDoubleClick(): boolean {
    const { pointer, clock } = this.display;
    const { lastClick } = this;
    const on = pointer.window.owner;
    this.lastClick = undefined;
    if (!(on instanceof Decoration)) return false;
    const action = on.doubleClickAt({ x: pointer.x - on.x, y: pointer.y - on.y });
    if (!action) return false;
    if (lastClick?.on !== on || clock.now() - lastClick.time > this.settings.doubleClickTime) {
      // A press that closes a menu comes a second time, without the grab.
      if (!pointer.grab) this.lastClick = { on, time: clock.now() };
      const closesMenu = on === on.client.frame && this.menu.isPostedFor(on.client);
      if (closesMenu) this.menu.unpostFor(on.client);
      return closesMenu;
    }
    this.menu.unpostFor(on.client);
    action();
    return true;
  }

  /** Menus, tool tips and whatever else is not managed stay above every frame. */
  private restack(): void {
    const { root } = this.display;
    const managed = stackingOrder(this.clients).map(({ topLevel }) => topLevel);
    const unmanaged = root.children.filter(
      (window) => window.isMapped && !window.managed && !(window.owner instanceof Decoration),
    );
    const order = [...managed, ...unmanaged];
    const base = root.children.length - order.length;
    for (const [at, window] of [...order.entries()].reverse()) window.stackAt(base + at);
  }
}
