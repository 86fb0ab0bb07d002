import fc from "fast-check";
import { intersect, regionOf, subtract } from "../../src/render/region.js";

const side = fc.integer({ min: 0, max: 8 });
const place = fc.integer({ min: -6, max: 6 });
const rects = fc.array(fc.record({ x: place, y: place, width: side, height: side }), {
  maxLength: 6,
});

const pointsOf = (areas) =>
  areas.flatMap(({ x, y, width, height }) =>
    Array.from(
      { length: width * height },
      (_, at) => `${x + (at % width)},${y + Math.floor(at / width)}`,
    ),
  );

test("regions agree with sets of pixels, and never hold one twice", () => {
  const property = fc.property(rects, rects, (first, second) => {
    const [a, b] = [[...new Set(pointsOf(first))].sort(), new Set(pointsOf(second))];
    expect(pointsOf(regionOf(first)).sort()).toEqual(a);
    expect(pointsOf(subtract(regionOf(first), second)).sort()).toEqual(
      a.filter((point) => !b.has(point)),
    );
    expect(pointsOf(intersect(regionOf(first), regionOf(second))).sort()).toEqual(
      a.filter((point) => b.has(point)),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
