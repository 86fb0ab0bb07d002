import * as Xm from "xm-canvas";
import { openHeadlessDisplay } from "xm-canvas/node";

const STEPS = 400;
const ROUNDS = 9;

/** Shows a list, and returns a function that says how many milliseconds a scroll step takes in it. */
function scrollTimer(count: number): () => number {
  const display = openHeadlessDisplay();
  const top = Xm.XtAppInitialize("Bench", { display });
  const items = Array.from({ length: count }, (_, at) => `Item ${String(at).padStart(7, "0")}`);
  const list = Xm.XmCreateScrolledList(top, "list", { items, visibleItemCount: 25 });
  Xm.XtManageChild(list);
  Xm.XtRealizeWidget(top);
  const middle = count / 2;
  Xm.XmListSelectPos(list, middle);
  return () => {
    Xm.XmListSetPos(list, middle);
    Xm.XSync(display);
    const start = performance.now();
    for (let step = 1; step <= STEPS; step++) {
      Xm.XmListSetPos(list, middle + step);
      Xm.XSync(display);
    }
    return (performance.now() - start) / STEPS;
  };
}

/** Prints what it costs to scroll a very long list by a row, and to paint that, against a short one. */
export function printListScrolling(): void {
  const timers = [scrollTimer(1_000), scrollTimer(1_000_000)];
  // The two take turns, so that warming up and other work on the machine fall on both alike.
  const rounds = Array.from({ length: ROUNDS }, () => timers.map((time) => time()));
  const [short = 0, long = 0] = timers.map((_, at) =>
    Math.min(...rounds.map((times) => times[at]!)),
  );
  console.log(
    `A scroll step in a list of 1,000,000 items takes ${(long / short).toFixed(2)} times as long as in one of 1,000 (${short.toFixed(3)} ms).`,
  );
}
