import { inset, rect, type Rect, type Size } from "../../render/rect.js";
import { XmBOTTOM_LEFT, XmTOP_RIGHT } from "./constants.js";

/** What the layout needs to know of a scroll bar. */
export interface BarShape {
  /** Its size across its length. */
  readonly breadth: number;
  readonly highlight: number;
}

/** The two scroll bars of a scrolled window, or something about each. */
export interface Bars<T> {
  readonly horizontal?: T;
  readonly vertical?: T;
}

export interface ScrolledStyle {
  readonly shadowThickness: number;
  readonly spacing: number;
  readonly scrollBarPlacement: number;
}

export interface ScrolledLayout extends Bars<Rect> {
  /** What the shadow goes round: the work window with its border, or the clip window. */
  readonly view: Rect;
}

/** The start and length of the view and of the bar along it, and the start of the bar beside it. */
interface Share {
  readonly view: readonly [number, number];
  readonly along: readonly [number, number];
  readonly beside: number;
}

/** The length of a view for which no room is left. */
const CRAMPED_LENGTH = 2;

function roomFor(bar: BarShape | undefined, { spacing }: ScrolledStyle): number {
  return bar ? bar.breadth + spacing : 0;
}

/** The room that a scrolled window keeps, on each axis, for its bars' highlights. */
export function highlightsOf({ horizontal, vertical }: Bars<BarShape>): number {
  return 2 * ((horizontal?.highlight ?? 0) + (vertical?.highlight ?? 0));
}

/** The size that leaves exactly `view` for the work window. */
export function sizeAroundView(view: Size, bars: Bars<BarShape>, style: ScrolledStyle): Size {
  const { horizontal, vertical } = bars;
  const edges = 2 * style.shadowThickness + highlightsOf(bars);
  return {
    width: view.width + roomFor(vertical, style) + edges,
    height: view.height + roomFor(horizontal, style) + edges,
  };
}

/**
 * What fills the view. A primitive has a highlight of its own. The others keep clear of the bars'
 * highlights, so that the shadows line up.
 */
export type ViewKind = "primitive" | "manager" | "clip";

/** Shares `area` among a view and the bars that show. */
export function layOutScrolled(
  area: Rect,
  { horizontal, vertical }: Bars<BarShape>,
  style: ScrolledStyle,
  kind: ViewKind,
): ScrolledLayout {
  const { shadowThickness: shadow, scrollBarPlacement: placement } = style;
  const isLeft = (placement & XmBOTTOM_LEFT) !== 0;
  const isTop = (placement & XmTOP_RIGHT) !== 0;
  /** One axis: `beside` is the bar that takes room on it, and `along` the one that runs along it. */
  const share = (
    start: number,
    size: number,
    isFirst: boolean,
    beside?: BarShape,
    along?: BarShape,
  ): Share => {
    const besideHighlight = beside?.highlight ?? 0;
    const indent = kind === "primitive" ? 0 : (along?.highlight ?? 0);
    const lost = {
      primitive: 0,
      manager: 2 * (indent + besideHighlight),
      clip: 2 * (beside ? besideHighlight : indent),
    }[kind];
    const from = start + (isFirst ? roomFor(beside, style) : 0);
    const room = size - roomFor(beside, style) - 2 * shadow - lost;
    const hasBars = beside !== undefined || along !== undefined;
    const isCramped = kind === "clip" ? hasBars && room < CRAMPED_LENGTH : room < 0;
    const length = isCramped ? CRAMPED_LENGTH : room;
    return {
      view: [from + shadow + indent, Math.max(1, length)],
      along: [
        from,
        Math.max(1, kind === "clip" && !beside ? size : length + 2 * (shadow + indent)),
      ],
      beside: isFirst ? start : start + size - (beside?.breadth ?? 0),
    };
  };
  const across = share(area.x, area.width, isLeft, vertical, horizontal);
  const down = share(area.y, area.height, isTop, horizontal, vertical);
  return {
    view: rect(across.view[0], down.view[0], across.view[1], down.view[1]),
    horizontal:
      horizontal && rect(across.along[0], down.beside, across.along[1], horizontal.breadth),
    vertical: vertical && rect(across.beside, down.along[0], vertical.breadth, down.along[1]),
  };
}

/** The layout with only the bars that `content` needs. One bar may take the room that spared the other. */
export function layOutAsNeeded(
  area: Rect,
  bars: Bars<BarShape>,
  style: ScrolledStyle,
  content: Size,
): ScrolledLayout {
  const most = inset(area, style.shadowThickness);
  const fits = content.width <= most.width && content.height <= most.height;
  const room = fits ? most : layOutScrolled(area, bars, style, "clip").view;
  const isWide = content.width > Math.min(room.width, most.width);
  const isTall = content.height > Math.min(room.height, most.height);
  const horizontal = isWide ? bars.horizontal : undefined;
  const vertical = isTall ? bars.vertical : undefined;
  const layout = layOutScrolled(area, { horizontal, vertical }, style, "clip");
  const view = { ...layout.view };
  // As in Motif, the highlight of a bar that waits out of sight still changes the view's size.
  const waitingAcross = horizontal ? 0 : (bars.horizontal?.highlight ?? 0);
  const waitingDown = vertical ? 0 : (bars.vertical?.highlight ?? 0);
  if (vertical) view.width += waitingAcross;
  else if (isTall) view.width = Math.max(1, view.width - waitingAcross);
  if (horizontal) view.height += waitingDown;
  else if (isWide) view.height = Math.max(1, view.height - 2 * waitingDown);
  return { ...layout, view };
}
