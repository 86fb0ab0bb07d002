import {
  NotifyAncestor,
  NotifyInferior,
  NotifyNonlinear,
  NotifyNonlinearVirtual,
  NotifyVirtual,
} from "./constants.js";
import type { XWindow } from "./window.js";

/** A window that the pointer or the focus leaves or enters on its way. */
export interface Crossing {
  readonly window: XWindow;
  readonly isEntering: boolean;
  readonly detail: number;
}

/** A window and its ancestors, innermost first, up to but without `stop`. */
export function chainOf(window: XWindow | null, stop: XWindow | null = null): XWindow[] {
  const chain: XWindow[] = [];
  for (; window && window !== stop; window = window.parent) chain.push(window);
  return chain;
}

/** The way from one window to another, in the order in which X reports it. */
export function crossingsBetween(from: XWindow | null, to: XWindow | null): Crossing[] {
  if (from === to) return [];
  const common = chainOf(from).find((window) => window.encloses(to)) ?? null;
  const isLinear = common !== null && (common === from || common === to);
  const side = (end: XWindow | null, isEntering: boolean): Crossing[] => {
    if (end && end === common) return [{ window: end, isEntering, detail: NotifyInferior }];
    const atEnd = isLinear ? NotifyAncestor : NotifyNonlinear;
    const between = isLinear ? NotifyVirtual : NotifyNonlinearVirtual;
    return chainOf(end, common).map((window) => ({
      window,
      isEntering,
      detail: window === end ? atEnd : between,
    }));
  };
  return [...side(from, false), ...side(to, true).reverse()];
}
