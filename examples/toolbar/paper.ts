import {
  CapRound,
  JoinRound,
  resource,
  XClearArea,
  XCreateGC,
  XDrawLine,
  XDrawLines,
  XDrawString,
  XmCreateDrawingArea,
  XmNexposeCallback,
  XtAddCallback,
  XtAppAddActions,
  XtGetApplicationResources,
  XtWidgetToApplicationContext,
  XtWindow,
  type DrawingArea,
  type Widget,
  type XPoint,
} from "xm-canvas";

export interface Stroke {
  readonly width: number;
  readonly points: XPoint[];
}

const GRID_STEP = 10;

/** A drawing area that the pointer draws on, with a line of status at its foot. */
export class Paper {
  readonly widget: DrawingArea;
  strokes: Stroke[] = [];
  penWidth = 2;
  showsGrid = false;
  private status = "";
  private readonly colors: { inkColor: number; gridColor: number };

  constructor(parent: Widget, onStroke: () => void) {
    this.widget = XmCreateDrawingArea(parent, "paper");
    this.colors = XtGetApplicationResources(this.widget, {
      inkColor: resource("InkColor", "Pixel", "black"),
      gridColor: resource("GridColor", "Pixel", "gray"),
    });
    XtAddCallback(this.widget, XmNexposeCallback, (_widget, _clientData, { event }) => {
      if (event?.count === 0) this.draw();
    });
    XtAppAddActions(XtWidgetToApplicationContext(parent), {
      StartStroke: (_widget, { x, y }) => {
        this.strokes.push({
          width: this.penWidth,
          points: [
            { x, y },
            { x, y },
          ],
        });
        onStroke();
      },
      ExtendStroke: (_widget, { x, y }) => {
        this.strokes.at(-1)?.points.push({ x, y });
        this.show(this.status);
      },
    });
  }

  /** Draws everything again, with a new status. */
  show(status: string): void {
    this.status = status;
    const window = XtWindow(this.widget);
    if (window) XClearArea(this.widget.display, window, 0, 0, 0, 0, true);
  }

  private draw(): void {
    const { display, width, height } = this.widget;
    const window = XtWindow(this.widget)!;
    const grid = XCreateGC(display, window, { foreground: this.colors.gridColor });
    for (let at = GRID_STEP; this.showsGrid && at < Math.max(width, height); at += GRID_STEP) {
      XDrawLine(display, window, grid, at, 0, at, height);
      XDrawLine(display, window, grid, 0, at, width, at);
    }
    const ink = XCreateGC(display, window, {
      foreground: this.colors.inkColor,
      cap_style: CapRound,
      join_style: JoinRound,
    });
    for (const stroke of this.strokes)
      XDrawLines(display, window, { ...ink, line_width: stroke.width }, stroke.points);
    XDrawString(display, window, ink, 6, height - 6, this.status);
  }
}
