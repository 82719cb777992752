/** Pieces that mean something to one of the parsers, or that parsers often get wrong. */
const WORDS = [
  ...[".", "~", ";", "=", ",", ":", "$", '"', "\\", "%", "[", "]", "{", "}", " ", "-", "_"],
  ...["\n", ",\n", "\n]", "\r\n", "\r\n\r\n", "\0", "é", "😀", "\ud800", "\\ud800", "\u2028"],
  ...["null", "true", '""', "[]", "{}", '"__proto__"', '{"__proto__":{"polluted":1}}'],
  ...["t1.", "s1.", "s2.", "c1.", "r1.", "r2.", ".e.", ".m.", ".a.", "2~", "3~", '"s"'],
];

const VALUES = [
  ...["0", "1", "-1", "00", "1.5", "1e99", "-1e99", "1e999", "0x10", "NaN", "4294967296"],
  ...["9999999999", "8640000000000001", "9007199254740991", "-9007199254740991"],
  ...["null", "true", '""', '"x"', "[]", "[0]", "{}"],
];

/** A run of digits, a JSON string or a JSON word: what a field of a format is made of. */
const FIELD = /\d+|"[^"]*"|null|true|false/g;

const MAX_LENGTH = 200_000;

/** Makes a function that changes one of `samples` in one to three places. `below(n)` is its dice. */
export function createMutator(samples, below) {
  const pick = (list) => list[below(list.length)];
  const replace = (text, from, length, piece) =>
    text.slice(0, from) + piece + text.slice(from + length);
  const slice = (text, from = below(text.length + 1)) => text.slice(from, from + 1 + below(40));

  const mutations = [
    (text, at) => replace(text, at, 1, String.fromCharCode(32 + below(95))),
    (text, at) => replace(text, at, 1, String.fromCharCode(below(256))),
    (text, at) => replace(text, at, below(2), pick(WORDS)),
    (text, at) => replace(text, at, 1 + below(20), ""),
    (text, at) => (below(2) ? text.slice(0, at) : text.slice(at)),
    (text, at) => replace(text, at, 0, slice(pick(samples))),
    (text, at) => replace(text, at, 0, slice(text, at).repeat(2 ** below(12))),
    (text, at) => replace(text, at, 0, pick(WORDS).repeat(2 ** below(16))),
    (text) => replaceField(text, pick(VALUES)),
    (text) => replaceField(text, pick(VALUES)),
    (text) => replaceField(text, nested(2 ** below(15))),
  ];

  function replaceField(text, value) {
    const field = pick([...text.slice(0, 2000).matchAll(FIELD)]);
    return field ? replace(text, field.index, field[0].length, value) : text;
  }

  /** Half of the changes are near the start, where a long text has its structure. */
  const place = (text) => below(1 + (below(2) ? text.length : Math.min(text.length, 120)));

  return () => {
    let text = pick(samples);
    for (let count = 1 + below(3); count > 0; count--) {
      text = pick(mutations)(text, place(text)).slice(0, MAX_LENGTH);
    }
    return text;
  };
}

const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
