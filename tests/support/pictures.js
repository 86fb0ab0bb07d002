import { decodePng } from "../../src/node/png.js";
import { MemorySurface } from "../../src/render/surfaces/memory-surface.js";

export function surfaceOfPng(bytes) {
  return MemorySurface.fromRgba(decodePng(bytes));
}

export function countDifferences(first, second) {
  let count = Math.abs(first.length - second.length);
  for (let at = 0; at < Math.min(first.length, second.length); at++)
    if (first[at] !== second[at]) count++;
  return count;
}
