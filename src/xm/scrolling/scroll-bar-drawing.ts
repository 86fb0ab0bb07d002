import { FillStippled } from "../../render/constants.js";
import type { GC } from "../../render/gc.js";
import { inset, intersection, rect, type Rect } from "../../render/rect.js";
import * as Xm from "../constants.js";
import { bottomShadowInk, drawShadow, topShadowInk } from "../core/visuals.js";
import { drawArrow } from "../drawing/arrows.js";
import { clipped, fill, inkOf } from "../drawing/ink.js";
import { halfTone } from "../pixmaps.js";
import {
  XmETCHED_LINE,
  XmFOREGROUND_COLOR,
  XmROUND_MARK,
  XmSHADOWED_BACKGROUND,
  XmTHUMB_MARK,
  XmTROUGH_COLOR,
} from "./constants.js";
import { boxOf, trackOf } from "./scroll-bar-layout.js";
import type { ScrollBar } from "./scroll-bar.js";
import { isReversed, isThermometer } from "./slider-resources.js";
import { GESTURE, IS_TROUGH_TILED } from "./members.js";

/** For a shadow that is 1, 2, or 3 and more thick. `T` is lit and `b` is in shade. */
const ROUND_MARKS = [
  [" TTTT ", "TT  bb", "T    b", "T    b", "Tb  bb", " bbbb "],
  ["   T  ", " TTTTb", " TT bb", "TT  bb", " Tbbbb", " bbbbb"],
  [" TTTT ", "TTTTbb", "TTTbbb", "TTbbbb", "Tbbbbb", " bbbb "],
];

function faceInk(bar: ScrollBar): GC {
  return inkOf(bar.background);
}

function troughInk(bar: ScrollBar): GC {
  const showsBackground = bar[IS_TROUGH_TILED] || bar.sliderVisual === XmTROUGH_COLOR;
  return showsBackground ? inkOf(bar.background, bar.backgroundPixmap) : inkOf(bar.troughColor);
}

function drawMark(bar: ScrollBar, box: Rect): void {
  const lit = clipped(topShadowInk(bar), box);
  const shaded = clipped(bottomShadowInk(bar), box);
  const isHorizontal = bar.orientation === Xm.XmHORIZONTAL;
  const length = isHorizontal ? box.width : box.height;
  const across = isHorizontal ? box.height : box.width;
  const fromFreeEnd = (distance: number): number =>
    isReversed(bar) ? distance : length - distance;
  const middle = (distance: number): number =>
    isThermometer(bar) ? fromFreeEnd(distance) : length >> 1;
  const line = (ink: GC, at: number, margin: number): void =>
    fill(
      bar,
      ink,
      isHorizontal
        ? rect(box.x + at, box.y + margin, 1, across - 2 * margin)
        : rect(box.x + margin, box.y + at, across - 2 * margin, 1),
    );
  if (bar.sliderMark === XmETCHED_LINE) {
    line(shaded, middle(4) - 1, 1);
    line(lit, middle(4), 1);
  } else if (bar.sliderMark === XmTHUMB_MARK) {
    for (const offset of [-4, 0, 4]) {
      line(lit, middle(5) + offset, 2);
      line(shaded, middle(5) + offset + 1, 2);
    }
  } else if (bar.sliderMark === XmROUND_MARK) {
    const x = isHorizontal ? middle(5) : across >> 1;
    const y = isHorizontal ? across >> 1 : middle(5);
    ROUND_MARKS[Math.min(bar.shadowThickness, ROUND_MARKS.length) - 1]?.forEach((row, down) =>
      [...row].forEach((tone, right) => {
        const pixel = rect(box.x + x - 3 + right, box.y + y - 3 + down, 1, 1);
        if (tone !== " ") fill(bar, tone === "T" ? lit : shaded, pixel);
      }),
    );
  }
}

function drawSlider(bar: ScrollBar): void {
  const box = boxOf(bar, bar[GESTURE].slider);
  const { sliderVisual: visual } = bar;
  if (visual === XmTROUGH_COLOR) fill(bar, inkOf(bar.troughColor), box);
  else fill(bar, visual === XmFOREGROUND_COLOR ? inkOf(bar.foreground) : faceInk(bar), box);
  if (visual === XmSHADOWED_BACKGROUND) drawShadow(bar, box, Xm.XmSHADOW_OUT);
  drawMark(bar, box);
}

function drawArrows(bar: ScrollBar): void {
  const { window } = bar;
  if (!window) return;
  const isHorizontal = bar.orientation === Xm.XmHORIZONTAL;
  const backward = isHorizontal ? Xm.XmARROW_LEFT : Xm.XmARROW_UP;
  const forward = isHorizontal ? Xm.XmARROW_RIGHT : Xm.XmARROW_DOWN;
  trackOf(bar).arrows.forEach((span, at) => {
    const inks: [GC, GC] = [topShadowInk(bar), bottomShadowInk(bar)];
    if (at === bar[GESTURE].pressedArrow) inks.reverse();
    const area = inset(boxOf(bar, span), -1);
    const direction = at === 0 ? backward : forward;
    drawArrow(window, ...inks, faceInk(bar), area, bar.shadowThickness, direction);
  });
}

/** Draws all that lies within the highlight. */
export function drawScrollBar(bar: ScrollBar): void {
  const inside = intersection(inset(bar.shadowBox, bar.shadowThickness), bar.bounds);
  fill(bar, troughInk(bar), bar.shadowBox);
  drawShadow(bar, bar.shadowBox, Xm.XmSHADOW_IN);
  drawSlider(bar);
  drawArrows(bar);
  if (bar.isSensitive) return;
  const veil: Partial<GC> = { fill_style: FillStippled, stipple: halfTone(bar.display) };
  fill(bar, Object.assign(inkOf(bar.foreground), veil), inside);
}
