// Writes seeded drawing requests, a file for each kind: node random-drawings.js OUT_DIR SEED COUNT
import { mkdirSync, writeFileSync } from "node:fs";

const [folder, seed, count] = process.argv.slice(2);
let state = Number(seed);
function int(low, high) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return low + Math.floor((state / 2 ** 32) * (high - low + 1));
}
const points = (n, low = 6, high = 57) =>
  Array.from({ length: 2 * n }, () => int(low, high)).join(" ");
const xor = () => `function=${int(0, 3) ? 3 : 6}`;
const dashes = () =>
  `line_style=${int(1, 2)} on=${int(1, 9)} off=${int(1, 9)} dash_offset=${int(0, 9)}`;
const pen = () => `line_width=${int(1, 9)} cap_style=${int(0, 3)} join_style=${int(0, 2)}`;
const box = (width = int(0, 48), height = int(0, 48)) =>
  `${int(5, 9)} ${int(5, 9)} ${width} ${height}`;
const square = (side = int(10, 48)) => box(side, side);
const sweep = () => `${int(-360, 360) * 64} ${int(-360, 360) * 64}`;
const upright = () => [int(6, 30), int(6, 30), int(31, 57), int(31, 57)];
const corner = ([x1, y1, x2, y2] = upright()) => `${x1} ${y1} ${x2} ${y1} ${x2} ${y2}`;

const kinds = {
  "thin-lines": () => `XDrawLines ${xor()} cap_style=${int(0, 1)} ${points(int(2, 5), -9, 72)}`,
  "thin-dashes": () => `XDrawLines ${dashes()} ${points(int(2, 4))}`,
  segments: () =>
    `XDrawSegments ${xor()} cap_style=${int(0, 3)} line_width=${int(0, 3)} ${points(4)}`,
  rectangles: () =>
    `XDrawRectangle ${xor()} ${int(0, 1) ? pen() : ""} ${box(int(1, 48), int(1, 48))}`,
  polygons: () => `XFillPolygon fill_rule=${int(0, 1)} ${points(int(3, 8), -9, 72)}`,
  "wide-lines": () => `XDrawLines ${pen()} ${points(2)}`,
  "wide-joins": () => `XDrawLines ${xor()} ${pen()} ${points(int(3, 4))}`,
  "wide-upright-dashes": () => `XDrawLines ${pen()} ${dashes()} ${corner()}`,
  "wide-slanted-dashes": () => `XDrawLines ${pen()} ${dashes()} ${points(int(2, 3))}`,
  "filled-ellipses": () => `XFillArc ${box()} 0 23040`,
  "filled-arcs": () => `XFillArc arc_mode=${int(0, 1)} ${box()} ${sweep()}`,
  "thin-ellipses": () => `XDrawArc ${xor()} ${box()} 0 23040`,
  "thin-arcs": () => `XDrawArc ${box()} ${sweep()}`,
  "thin-dashed-arcs": () => `XDrawArc ${dashes()} ${box()} ${int(0, 1) ? "0 23040" : sweep()}`,
  "wide-circles": () => `XDrawArc ${pen()} ${square()} 0 23040`,
  "wide-circular-arcs": () => `XDrawArc ${pen()} ${square()} ${sweep()}`,
  "wide-ellipses": () =>
    `XDrawArc ${pen()} ${box(int(10, 48), int(10, 48))} ${int(0, 1) ? "0 23040" : sweep()}`,
  "wide-dashed-arcs": () => `XDrawArc ${pen()} ${dashes()} ${square()} ${sweep()}`,
};

mkdirSync(folder, { recursive: true });
for (const [kind, request] of Object.entries(kinds)) {
  const lines = Array.from({ length: Number(count) }, () => `${request().replace(/ +/g, " ")}\n`);
  writeFileSync(`${folder}/${kind}.drawings`, lines.join(""));
}
