import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { openHeadlessDisplay, screenshot } from "xm-canvas/node";
import { playScene, STAGE_FONTS } from "./player.js";

export interface SceneRecord {
  readonly lines: string[];
  /** A PNG of the screen for each `snap`. */
  readonly pictures: Uint8Array[];
  /** The first exception, whether it stopped the scene or the toolkit caught it. */
  error?: unknown;
}

export function recordScene(file: string, bitmapPath: readonly string[]): SceneRecord {
  const record: SceneRecord = { lines: [], pictures: [] };
  const display = openHeadlessDisplay({ fonts: STAGE_FONTS, bitmapPath });
  try {
    playScene(readFileSync(file, "latin1"), {
      display,
      resolve: (named) => resolve(dirname(file), named),
      print: (line) => record.lines.push(line),
      snap: () => record.pictures.push(screenshot(display)),
    });
  } catch (error) {
    record.error = error;
  }
  return record;
}
