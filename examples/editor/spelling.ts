/** Parts of words that English does not have, or has only by a slip of the fingers. */
const SLIPS = [
  /^(teh|hte|adn|taht|wich|thier|alot|untill|becuase|freind|wierd|truely)$/,
  /seperat|definat|reciev|beleiv|acheiv|occured|occurance|accomodat|neccess|tommor|goverment/,
  /([a-hj-vyz])\1\1/,
];

/** A spell filter without a dictionary: it knows some common mistakes, and passes all else. */
export function findSlips(text: string): string[] {
  const words = new Set(text.match(/\p{L}+(?:['’]\p{L}+)*/gu));
  return [...words].filter((word) => SLIPS.some((slip) => slip.test(word.toLowerCase())));
}
