import { clamp } from "../../render/numbers.js";
import type { Given } from "../../xt/widgets/widget.js";
import { XmString } from "../strings/xm-string.js";
import * as Xm from "./constants.js";
import type { Ring } from "./spin-resources.js";

// The values that one text of a spin box goes round, and the positions that stand for them.

export interface ValidatedPosition {
  /** XmVALID_VALUE, or what was wrong with the text. */
  readonly status: number;
  readonly position: number;
}

type Complaint = (message: string) => void;

/** Beyond this there is only a flood of zeros. */
const MOST_DECIMAL_POINTS = 100;

export function isNumeric(ring: Ring): boolean {
  return ring.spinBoxChildType === Xm.XmNUMERIC;
}

function countsByValue(ring: Ring): boolean {
  return isNumeric(ring) && ring.positionType === Xm.XmPOSITION_VALUE;
}

/** The positions at the two ends. The first is the greater if the minimum is over the maximum. */
export function endsOf(ring: Ring): [first: number, last: number] {
  const { minimumValue, maximumValue, incrementValue, numValues } = ring;
  if (countsByValue(ring)) return [minimumValue, maximumValue];
  if (!isNumeric(ring)) return [0, Math.max(0, numValues - 1)];
  return [0, Math.abs(Math.trunc((maximumValue - minimumValue) / incrementValue))];
}

function withinRing(ring: Ring, position: number): number {
  const ends = endsOf(ring);
  return clamp(position, Math.min(...ends), Math.max(...ends));
}

/** Where one step forward (1) or back (-1) leads. */
export function stepFrom(ring: Ring, way: number): { position: number; isCrossing: boolean } {
  const position = ring.position + way * (countsByValue(ring) ? ring.incrementValue : 1);
  const isCrossing = position !== withinRing(ring, position);
  return { position: isCrossing ? endsOf(ring)[way > 0 ? 0 : 1] : position, isCrossing };
}

/** The whole number at a position of a numeric ring, before the decimal point is put in. */
export function numberAt(ring: Ring, position: number): number {
  return countsByValue(ring) ? position : ring.minimumValue + position * ring.incrementValue;
}

/** Null if there are no values. */
export function valueAt(ring: Ring, position: number): XmString | null {
  if (!isNumeric(ring)) return position < ring.numValues ? (ring.values[position] ?? null) : null;
  const number = numberAt(ring, position);
  const places = ring.decimalPoints;
  const digits = String(Math.abs(number)).padStart(places + 1, "0");
  const text = places > 0 ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits;
  return XmString.parse(number < 0 ? `-${text}` : text);
}

export function indexOfValue({ values, numValues }: Ring, text: string): number | undefined {
  const index = values.findIndex((value) => String(value) === text);
  return index >= 0 && index < numValues ? index : undefined;
}

/** The position nearest to a number that has been typed. Extra decimal places are dropped. */
export function validate(ring: Ring, text: string): ValidatedPosition {
  const [, digits, exponent = 0] =
    /^([-+]?(?:\d+\.?\d*|\.\d+))(?:e([-+]?\d{1,3}))?$/i.exec(text.trim()) ?? [];
  if (!isNumeric(ring) || !digits) return { status: Xm.XmCURRENT_VALUE, position: ring.position };
  // Multiplying would make 28.999999999999996 of 0.29.
  const number = Math.trunc(Number(`${digits}e${Number(exponent) + ring.decimalPoints}`));
  const { minimumValue, maximumValue, incrementValue } = ring;
  const [first, last] = endsOf(ring);
  const steps = (number - minimumValue) / incrementValue;
  if (steps < 0) return { status: Xm.XmMINIMUM_VALUE, position: first };
  if ((number - maximumValue) / incrementValue > 0)
    return { status: Xm.XmMAXIMUM_VALUE, position: last };
  const index = Math.abs(Math.trunc(steps));
  return {
    status: Number.isInteger(steps) ? Xm.XmVALID_VALUE : Xm.XmINCREMENT_VALUE,
    position: countsByValue(ring) ? minimumValue + index * incrementValue : index,
  };
}

/** The position itself; or, after a complaint, the nearest end. */
export function checkedPosition(ring: Ring, position: number, complain: Complaint): number {
  const nearest = withinRing(ring, Math.trunc(position) || 0);
  if (nearest !== position)
    complain(
      `position ${position} is not from ${endsOf(ring).join(" to ")}, so it will be ${nearest}`,
    );
  return nearest;
}

function checkNumbers(ring: Ring, given: Given, complain: Complaint): void {
  const { minimumValue, maximumValue, incrementValue, decimalPoints } = ring;
  const way = Math.sign(maximumValue - minimumValue) || Math.sign(incrementValue) || 1;
  ring.incrementValue = way * (Math.abs(incrementValue) || 1);
  if (incrementValue === 0) complain(`incrementValue cannot be 0, so it will be ${way}`);
  else if (way < 0 && incrementValue > 0)
    complain(
      `minimumValue ${minimumValue} is over maximumValue ${maximumValue}, so the values will count down`,
    );
  else if (ring.incrementValue !== incrementValue && given.has("incrementValue"))
    complain(
      `incrementValue ${incrementValue} leads away from maximumValue, so it will be ${ring.incrementValue}`,
    );
  ring.decimalPoints = clamp(decimalPoints, 0, MOST_DECIMAL_POINTS);
  if (ring.decimalPoints !== decimalPoints)
    complain(`decimalPoints ${decimalPoints} is not from 0 to ${MOST_DECIMAL_POINTS}`);
}

function checkValues(ring: Ring, given: Given, complain: Complaint): void {
  const { values, numValues } = ring;
  if (given.has("numValues") && numValues > values.length)
    complain(`numValues is ${numValues}, but values has only ${values.length}`);
  // The values beyond the count are kept, for a count that goes up again.
  if (given.has("numValues")) ring.numValues = Math.min(numValues, values.length);
  else if (given.has("values")) ring.numValues = values.length;
}

/** Makes resources that have just been given agree with each other. `old` is absent at creation. */
export function checkRing(ring: Ring, given: Given, complain: Complaint, old?: Ring): void {
  if (old && ring.positionType !== old.positionType) {
    complain("positionType cannot change after creation");
    ring.positionType = old.positionType;
  }
  checkValues(ring, given, complain);
  if (isNumeric(ring)) checkNumbers(ring, given, complain);
  // A position that the program has left alone follows the ends quietly.
  ring.position = given.has("position")
    ? checkedPosition(ring, ring.position, complain)
    : withinRing(ring, ring.position);
}
