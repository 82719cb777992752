import { SessionError } from "../api/errors.ts";
import type { Serializer, StandardSchema } from "../api/options.ts";
import { findNonJson } from "./json.ts";
import { parseArray, SEPARATOR } from "./record.ts";

/**
 * A payload, split by key. Each entry stays the line of text that it is stored as, so entries are
 * compared and copied without being decoded, and nothing can change one in place.
 */
export interface Contents {
  values: Map<string, string>;
  flashes: Map<string, string>;
}

/** Values by key. It has no prototype, so any string is a safe key. */
export type Values = Record<string, unknown>;

/** A payload that has been read. */
export interface Decoded {
  payload: string;
  entries: Entry[];
  values: Values;
}

/** A flash has a stamp, which makes it unique. */
type Entry = [format: unknown, key: string, value: unknown, stamp?: unknown];

const AS_JSON = "v";
const SERIALIZED = "s";

export function splitContents({ payload, entries }: Decoded): Contents {
  const lines = payload.split(SEPARATOR);
  if (lines.length !== entries.length + 1) throw unreadable();
  const contents: Contents = { values: new Map(), flashes: new Map() };
  entries.forEach(([, key, , stamp], at) => {
    (stamp ? contents.flashes : contents.values).set(key, lines[at + 1] as string);
  });
  return contents;
}

export function joinContents({ values, flashes }: Contents): string {
  let payload = "";
  for (const line of values.values()) payload += SEPARATOR + line;
  for (const line of flashes.values()) payload += SEPARATOR + line;
  return payload;
}

/** Turns values into entries and back, by the `serializer` and `schema` options. */
export class Codec {
  readonly #serializer: Serializer | undefined;
  readonly #schema: StandardSchema | undefined;

  constructor(serializer: Serializer | undefined, schema: StandardSchema | undefined) {
    this.#serializer = serializer;
    this.#schema = schema;
  }

  encode(key: string, value: unknown, stamp?: string): string {
    const entry = this.#serializer
      ? [SERIALIZED, key, serialize(this.#serializer, key, value)]
      : [AS_JSON, key, checkJson(key, value)];
    if (stamp) entry.push(stamp);
    return JSON.stringify(entry);
  }

  /** The payload that holds exactly these values. */
  encodeAll(values: object): string {
    const present = Object.entries(values).filter(([, value]) => value !== undefined);
    return present.map(([key, value]) => SEPARATOR + this.encode(key, value)).join("");
  }

  decode(line: string | undefined): unknown {
    return line === undefined ? undefined : this.#valueOf(parseArray(line) ?? []);
  }

  /** Throws `INVALID_DATA` if an entry cannot be read. */
  parse(payload: string): Decoded {
    // All in one, which is several times quicker than line by line. A payload starts with a comma.
    const entries = payload ? parseArray(`[${payload.slice(1)}]`) : [];
    if (!entries?.every(isEntry)) throw unreadable();

    const values: Values = Object.create(null);
    for (const entry of entries) {
      const value = this.#valueOf(entry);
      if (!entry[3]) values[entry[1]] = value;
    }
    return { payload, entries, values };
  }

  /** Like `parse`, but the values are the schema's output. Throws `INVALID_DATA` if it objects. */
  async validate(payload: string): Promise<Decoded> {
    const decoded = this.parse(payload);
    // Every session starts out empty, whatever the schema requires.
    if (!this.#schema || Object.keys(decoded.values).length === 0) return decoded;

    const result = await judge(this.#schema, { ...decoded.values });
    if (!result.issues) {
      return { ...decoded, values: Object.assign(Object.create(null), result.value) };
    }

    // The schema's own messages, and the deeper parts of its paths, may quote the data.
    const keys = result.issues.map(({ path }) => {
      const step = path?.[0];
      return step === undefined ? "the top" : quote(typeof step === "object" ? step.key : step);
    });
    const places = [...new Set(keys)].join(", ");
    throw new SessionError("INVALID_DATA", `The session does not match \`schema\` at ${places}.`);
  }

  /** Throws `INVALID_DATA` unless the payload may be saved. */
  check(payload: string): Promise<unknown> | undefined {
    return this.#schema && this.validate(payload);
  }

  #valueOf({ 0: format, 2: value }: unknown[]): unknown {
    if (format === AS_JSON) return value;
    if (format !== SERIALIZED || typeof value !== "string" || !this.#serializer) throw unreadable();
    try {
      return this.#serializer.parse(value);
    } catch {
      throw unreadable();
    }
  }
}

/** A schema that throws has objected, and its error may quote the data. */
async function judge(schema: StandardSchema, values: Values) {
  try {
    return await schema["~standard"].validate(values);
  } catch {
    throw new SessionError("INVALID_DATA", "`schema` threw an error at the session's data.");
  }
}

function isEntry(entry: unknown): entry is Entry {
  return Array.isArray(entry) && typeof entry[1] === "string";
}

function checkJson(key: string, value: unknown): unknown {
  const found = findNonJson(value);
  if (!found) return value;
  throw new SessionError(
    "NOT_SERIALIZABLE",
    `The value of ${quote(key)} holds ${found}, which JSON cannot keep. Convert it, or set the \`serializer\` option (to devalue or superjson, say).`,
  );
}

function serialize(serializer: Serializer, key: string, value: unknown): string {
  try {
    const text = serializer.stringify(value);
    if (typeof text === "string") return text;
  } catch {
    // Its error may quote the value, so it is not passed on.
  }
  throw new SessionError(
    "NOT_SERIALIZABLE",
    `The \`serializer\` could not turn the value of ${quote(key)} into a string.`,
  );
}

function unreadable(): SessionError {
  return new SessionError("INVALID_DATA", "The saved session holds a value that cannot be read.");
}

function quote(key: PropertyKey): string {
  return JSON.stringify(String(key).slice(0, 80));
}
