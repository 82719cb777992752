import { SessionError } from "../api/errors.ts";
import { isTextList } from "../check/arguments.ts";

/** All that is kept of a session. Times are milliseconds since the epoch. */
export interface SessionRecord {
  /** The cookie name and scope that the session was made for. */
  audience: string;
  /** When the lifetime began: at creation, or at the last login. */
  createdAt: number;
  lastSeenAt: number;
  /** The newest token generation that the client has presented, and when it first did. */
  generation: number;
  rotatedAt: number;
  userId: string | undefined;
  scopes: readonly string[];
  /** Overrides `cookie.persistent`. */
  remember: boolean | undefined;
  userAgent: string | undefined;
  /** Values and flashes, as contents.ts writes them. Renewing and listing never look inside. */
  payload: string;
}

/** Comes before each entry of the payload. JSON never puts a raw line break inside a value. */
export const SEPARATOR = ",\n";

const END = "\n]";

/** One JSON array, an item a line: the header, then the payload's entries. */
export function encodeRecord(record: SessionRecord): string {
  const header = JSON.stringify([
    record.audience,
    record.createdAt,
    record.lastSeenAt,
    record.generation,
    record.rotatedAt,
    record.userId,
    record.scopes,
    record.remember,
    record.userAgent,
  ]);
  return `[${header}${record.payload}${END}`;
}

/** `undefined` if the text is cut off or is not a record. */
export function decodeRecord(text: string): SessionRecord | undefined {
  if (!text.startsWith("[") || !text.endsWith(END)) return undefined;
  const separator = text.indexOf(SEPARATOR);
  const headerEnd = separator < 0 ? -END.length : separator;

  const header = parseArray(text.slice(1, headerEnd));
  if (!header) return undefined;
  const [audience, createdAt, lastSeenAt, generation, rotatedAt, userId, scopes, remember, agent] =
    header;
  if (
    typeof audience !== "string" ||
    !isCount(createdAt) ||
    !isCount(lastSeenAt) ||
    !isCount(generation) ||
    !isCount(rotatedAt) ||
    !(userId === null || typeof userId === "string") ||
    !isTextList(scopes)
  ) {
    return undefined;
  }
  return {
    audience,
    createdAt,
    lastSeenAt,
    generation,
    rotatedAt,
    userId: userId ?? undefined,
    scopes,
    remember: typeof remember === "boolean" ? remember : undefined,
    userAgent: typeof agent === "string" ? agent : undefined,
    payload: text.slice(headerEnd, -END.length),
  };
}

/** Swallows the parser's error, which would quote the session's data. */
export function parseArray(text: string): unknown[] | undefined {
  try {
    const parsed: unknown = JSON.parse(text);
    return Array.isArray(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/** The size of `text` in UTF-8 if that is over `limit`. Short texts are not measured. */
export function sizeOver(limit: number, text: string): number | undefined {
  if (text.length * 3 <= limit) return undefined;
  const size = new TextEncoder().encode(text).length;
  return size > limit ? size : undefined;
}

function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value);
}

export function tooLarge(size: number, limit: number, advice: string): SessionError {
  return new SessionError(
    "SESSION_TOO_LARGE",
    `The session takes ${size} bytes, and the limit is ${limit}. ${advice}`,
  );
}
