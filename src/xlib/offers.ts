/** A selection in one form. Its `type` is an atom that says what the value is. */
export interface SelectionValue {
  readonly type: string;
  /** Text, bytes, atoms or numbers. */
  readonly value: string | Uint8Array | readonly string[] | readonly number[];
}

/** Takes the outcome of a conversion, which is undefined if it was refused. */
export type Reply = (converted: SelectionValue | undefined) => void;

/** What an owner has to give: the forms, or targets, that it can take, and a way to get each. */
export interface Offer {
  /** Best first. TARGETS need not be among them. */
  readonly targets: readonly string[];
  /** Is asked only for one of `targets`. It may reply later. */
  convert(target: string, reply: Reply): void;
}

/** The targets that mean plain text, best first. The value of each is a string. */
const TEXT_TARGETS = ["UTF8_STRING", "text/plain", "COMPOUND_TEXT", "TEXT", "STRING"];

export function textOffer(text: string): Offer {
  return {
    targets: TEXT_TARGETS,
    // TEXT leaves the encoding to the owner, so it is never a value's type.
    convert: (target, reply) =>
      reply({ type: target === "TEXT" ? "UTF8_STRING" : target, value: text }),
  };
}

/** Answers TARGETS, refuses what is not on offer, and passes on only an owner's first reply. */
export function convertOffer(offer: Offer | undefined, target: string, reply: Reply): void {
  if (offer && target === "TARGETS")
    return reply({ type: "ATOM", value: [...new Set([target, ...offer.targets])] });
  if (!offer?.targets.includes(target)) return reply(undefined);
  let isAnswered = false;
  offer.convert(target, (converted) => {
    if (isAnswered) return;
    isAnswered = true;
    reply(converted);
  });
}

/** Converts to the best text target on offer. `take` gets undefined if there is none. */
export function convertToText(
  offer: Offer | undefined,
  take: (text: string | undefined) => void,
): void {
  const target = TEXT_TARGETS.find((name) => offer?.targets.includes(name));
  if (!target) return take(undefined);
  convertOffer(offer, target, (converted) =>
    take(typeof converted?.value === "string" ? converted.value : undefined),
  );
}
