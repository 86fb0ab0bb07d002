import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { median } from "../report.js";

export interface Workload {
  readonly name: string;
  readonly size: number;
  /** Makes the input, and returns the work to measure. What that returns counts as its memory. */
  prepare(size: number): () => unknown;
}

const ROUNDS = 7;
const FACTOR = 10;

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc") as () => void;

function usedBytes(): number {
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Holds each round's result while the heap is measured. */
const kept: unknown[] = [];

function measure(workload: Workload, size: number): { time: number; bytes: number } {
  const rounds = Array.from({ length: ROUNDS }, () => {
    // Otherwise the last round's result can outlive the first reading.
    collectGarbage();
    const work = workload.prepare(size);
    const before = usedBytes();
    const start = performance.now();
    kept.push(work(), work);
    const time = performance.now() - start;
    const bytes = usedBytes() - before;
    kept.length = 0;
    return { time, bytes };
  });
  return {
    time: median(rounds.map(({ time }) => time)),
    bytes: median(rounds.map(({ bytes }) => bytes)),
  };
}

export function printGrowth(workloads: readonly Workload[]): void {
  console.log(
    `| Work | Size | Time | Time at ${FACTOR} times the size | Memory at ${FACTOR} times the size |\n| --- | --- | --- | --- | --- |`,
  );
  for (const workload of workloads) {
    // The large size goes first, so that the small one is not charged with warming up.
    const large = measure(workload, FACTOR * workload.size);
    const small = measure(workload, workload.size);
    const ratio = (key: "time" | "bytes"): string => `${(large[key] / small[key]).toFixed(1)}x`;
    const memory = small.bytes > 50_000 ? ratio("bytes") : "none kept";
    console.log(
      `| ${workload.name} | ${workload.size.toLocaleString("en")} | ${small.time.toFixed(1)} ms | ${ratio("time")} | ${memory} |`,
    );
  }
}
