import { BLACK } from "../render/color.js";
import { FontCatalog, type FontOptions } from "../render/fonts/font-catalog.js";
import type { Rect, Size } from "../render/rect.js";
import type { CanvasFactory } from "../render/surfaces/sprites.js";
import type { Clock } from "./clock.js";
import { Damage } from "./damage.js";
import type { XEvent } from "./event.js";
import { Files, type FileSource } from "./files.js";
import { Keyboard } from "./keyboard.js";
import { Pointer } from "./pointer.js";
import type { Redirector } from "./redirection.js";
import { ServiceSlot, Services } from "./services.js";
import { XWindow } from "./window.js";

export interface DisplayOptions extends FontOptions {
  readonly clock?: Clock;
  readonly files?: FileSource;
  /** Where to look for images, as in XBMLANGPATH: folders, or patterns in which `%B` is the name. */
  readonly bitmapPath?: readonly string[];
}

/** What a host decides for its display. */
export interface Host {
  readonly screen: Size;
  readonly clock: Clock;
  readonly multiClickTime: number;
  /** Whether Tab leaves for the page after the last tab group, instead of going round. */
  readonly tabLeaves: boolean;
  /** Whether a program with a second window should be given a window manager unasked. */
  readonly wantsFrames?: boolean;
  readonly createCanvas?: CanvasFactory;
}

/** Takes charge of the top-level windows. */
export const WINDOW_MANAGER = new ServiceSlot<Redirector>("window manager");

/** An exposure that causes another is given this many rounds before it must wait a frame. */
const ROUNDS_PER_FRAME = 8;

/** The stand-in for an X server and the connection to it. It has one screen. */
export abstract class Display {
  readonly root: XWindow;
  readonly clock: Clock;
  /** Resource files and images are read from here. */
  readonly files = new Files();
  /** @internal */ readonly bitmapPath: readonly string[];
  /** @internal */ readonly fonts: FontCatalog;
  /** @internal */ readonly pointer: Pointer;
  /** @internal */ readonly keyboard: Keyboard;
  /** @internal */ readonly damage = new Damage(() => this.requestFrame());
  /** @internal Counts changes to the windows' places, which make their views stale. */
  layoutVersion = 0;
  /** @internal Takes each event, and says whether anything made use of it. */
  dispatcher: ((event: XEvent) => boolean) | undefined;
  /** @internal */ readonly services = new Services();
  /** @internal */ isClosed = false;
  /** @internal */ isDispatching = false;
  private queue: XEvent[] = [];
  private hasObeyed = false;
  private isPainting = false;
  private pointerVersion = 0;
  private readonly extensions = new Map<object, unknown>();

  /** @internal */
  protected constructor(
    /** @internal */ readonly host: Host,
    options: DisplayOptions,
  ) {
    this.clock = options.clock ?? host.clock;
    this.bitmapPath = options.bitmapPath ?? [];
    this.fonts = new FontCatalog(options, host.createCanvas);
    if (options.files) this.files.add(options.files);
    const { width, height } = host.screen;
    this.root = new XWindow(this, null, { x: 0, y: 0, width, height, borderWidth: 0 });
    this.root.isMapped = true;
    this.root.background = BLACK;
    this.keyboard = new Keyboard(this);
    this.pointer = new Pointer(this);
  }

  /** @internal The window manager, if one is running. */
  get manager(): Redirector | undefined {
    return this.services.get(WINDOW_MANAGER);
  }

  /** @internal This display's one instance of a higher layer's state. */
  extension<T>(Extension: new (display: Display) => T): T {
    let instance = this.extensions.get(Extension) as T | undefined;
    if (!instance) this.extensions.set(Extension, (instance = new Extension(this)));
    return instance;
  }

  /** @internal The part of the root that the user can see, within which popups should stay. */
  visibleArea(): Rect {
    return { x: 0, y: 0, width: this.root.width, height: this.root.height };
  }

  /** @internal Whether the host has a place of its own for this top-level window, with no frame. */
  embeds(_window: XWindow): boolean {
    return false;
  }

  /** @internal */
  get hasWork(): boolean {
    return this.queue.length > 0 || this.damage.isPending;
  }

  /** @internal */
  enqueue(event: XEvent): void {
    this.queue.push(event);
    if (!this.isDispatching) this.requestFrame();
  }

  /** @internal Runs `input`, delivers what it and its consequences queue, and says if that was used. */
  deliver(input?: () => void): boolean {
    if (this.isDispatching || this.isClosed) {
      if (!this.isClosed) input?.();
      return false;
    }
    this.isDispatching = true;
    try {
      this.drain();
      this.hasObeyed = false;
      input?.();
      return this.drain() || this.hasObeyed;
    } finally {
      this.isDispatching = false;
    }
  }

  /** @internal Runs a command of the window manager's, which counts as using the input that gave it. */
  obey(command: () => void): void {
    this.hasObeyed = true;
    command();
  }

  /** @internal Delivers events and repaints. From within an event's handler it only repaints. */
  flush(): void {
    if (this.isPainting) return;
    for (let round = 0; round < ROUNDS_PER_FRAME && !this.isClosed; round++) {
      this.deliver();
      if (!this.damage.isPending) return;
      this.isPainting = true;
      try {
        this.damage.repaint((exposure) => this.dispatcher?.(exposure));
      } finally {
        this.isPainting = false;
      }
    }
    if (this.hasWork) this.requestFrame();
  }

  /** @internal A window has been mapped, unmapped, configured or destroyed. The root stands for the modal cascade too. */
  layoutChanged(window: XWindow): void {
    this.layoutVersion++;
    if (window === this.root) this.manager?.settle();
  }

  /** @internal Something about a window's owner has changed that a screen reader may care about. */
  ownerChanged(_owner: object): void {}

  /** @internal */
  close(): void {
    this.manager?.close();
    for (const window of [...this.root.children]) window.destroy();
    this.isClosed = true;
    this.queue = [];
    this.dispatcher = undefined;
  }

  /** @internal Asks the host to call `flush` before the user next sees the screen. */
  abstract requestFrame(): void;

  private drain(): boolean {
    let isUsed = false;
    for (let round = 0; !this.isClosed; round++) {
      if (this.pointerVersion !== this.layoutVersion) {
        this.pointerVersion = this.layoutVersion;
        this.pointer.findWindow();
      }
      if (this.queue.length === 0) break;
      if (round === 100 * ROUNDS_PER_FRAME) {
        // Handlers are feeding each other events; let the page breathe.
        this.requestFrame();
        break;
      }
      for (const event of this.queue.splice(0)) {
        const used = this.dispatcher?.(event) ?? false;
        isUsed ||= used && round === 0 && (event.keycode > 0 || event.button > 0);
      }
    }
    return isUsed;
  }
}
