import { checkImageSize, MemorySurface } from "../render/surfaces/memory-surface.js";
import { VirtualClock } from "../xlib/clock.js";
import { Display, type DisplayOptions } from "../xlib/display.js";
import { nodeFileSystem } from "./files.js";

export interface HeadlessOptions extends DisplayOptions {
  /** The size of the screen; 640 by 480 unless given. */
  readonly width?: number;
  readonly height?: number;
}

/** A display in memory. Unless it is given another clock, time stands still until a test moves it. */
export class HeadlessDisplay extends Display {
  private cancelFrame: (() => void) | undefined;

  /** @internal */
  constructor({
    width = 640,
    height = 480,
    files = nodeFileSystem(),
    ...options
  }: HeadlessOptions) {
    checkImageSize(width, height);
    super(
      {
        screen: { width, height },
        clock: new VirtualClock(),
        multiClickTime: 200,
        tabLeaves: false,
      },
      { ...options, files },
    );
    this.root.surface = new MemorySurface(width, height);
    this.pointer.moveTo(width - 1, height - 1);
  }

  /** @internal */
  override requestFrame(): void {
    if (!this.isClosed) this.cancelFrame ??= this.clock.schedule(() => this.flush(), 0);
  }

  /** @internal */
  override flush(): void {
    this.dropFrame();
    super.flush();
    if (!this.hasWork) this.dropFrame();
  }

  /** @internal */
  override close(): void {
    super.close();
    this.dropFrame();
  }

  private dropFrame(): void {
    this.cancelFrame?.();
    this.cancelFrame = undefined;
  }
}

/** Opens a display in memory. Its files are the computer's own, unless `files` is given. */
export function openHeadlessDisplay(options: HeadlessOptions = {}): HeadlessDisplay {
  return new HeadlessDisplay(options);
}
