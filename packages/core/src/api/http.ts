/** All that sessions need of a request. A `Request` is one. */
export interface RequestHead {
  readonly method: string;
  /** Absolute. */
  readonly url: string;
  readonly headers: HeaderReader;
}

/** Looks up headers by lower-case name. A `Headers` is one. */
export interface HeaderReader {
  get(name: string): string | null;
}

/** The headers of a response that has not been sent yet. A `Headers` is one. */
export interface HeaderWriter extends HeaderReader {
  set(name: string, value: string): void;
  /** Adds a line, and keeps those that are there. */
  append(name: string, value: string): void;
}
