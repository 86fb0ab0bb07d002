// The workload that every contender draws: buttons with an icon and a label, 40 to a row.

export const VIEW = { width: 1920, height: 1080 };
export const COLUMNS = 40;
export const CELL = { width: 48, height: 43 };
export const ICON_SIZE = 16;

/** Builds the grid in the page. What it returns is kept alive. */
export type Contender = (count: number) => unknown;

export function labelOf(at: number): string {
  return `b${at}`;
}

export function cornerOf(at: number): { x: number; y: number } {
  return { x: (at % COLUMNS) * CELL.width, y: Math.floor(at / COLUMNS) * CELL.height };
}

/** A ring of gold on blue. */
export function iconCanvas(): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement("canvas"), {
    width: ICON_SIZE,
    height: ICON_SIZE,
  });
  const context = canvas.getContext("2d")!;
  context.fillStyle = "navy";
  context.fillRect(0, 0, ICON_SIZE, ICON_SIZE);
  context.strokeStyle = "gold";
  context.arc(8, 8, 5, 0, 2 * Math.PI);
  context.stroke();
  return canvas;
}

export function addCanvas(): HTMLCanvasElement {
  return document.body.appendChild(Object.assign(document.createElement("canvas"), VIEW));
}

/** Waits for the frame that shows what has been done, and for each canvas to have been rastered. */
export async function painted(): Promise<void> {
  await new Promise(requestAnimationFrame);
  // A message that is posted during a frame arrives after it.
  await new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  for (const canvas of Array.from(document.querySelectorAll("canvas")))
    canvas.getContext("2d")!.getImageData(0, 0, 1, 1);
  await new Promise(requestAnimationFrame);
}
