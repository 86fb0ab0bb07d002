import { readFileSync } from "node:fs";
import { labelOf, orderCasesOf, orderedClasses } from "../../tools/scenes/order-cases.js";
import { ORDER_SEED, orderDependencesOf } from "../../tools/scenes/order-check.js";

/** The cases in which the moment matters on Motif too. tools/scenes/orders.ts records them. */
const onMotifToo = new Set(readFileSync(`${__dirname}/recorded/orders.list`, "utf8").split("\n"));

test.each([...orderedClasses()])(
  "a resource of %s that is set later gives the geometry and pixels that it gives at creation",
  (_name, widgetClass) => {
    expect(orderCasesOf(widgetClass, ORDER_SEED).length).toBeGreaterThan(10);
    const unexcused = orderDependencesOf(widgetClass, ORDER_SEED)
      .map(({ orderCase, moment, difference }) => [labelOf(orderCase, moment), difference])
      .filter(([label]) => !onMotifToo.has(label));
    expect(unexcused).toEqual([]);
  },
);
