type Key<Data> = keyof Data & string;

/** A flash has the type of the same key in `Data`, if there is one. */
export type Flash<Data, Name> = Name extends keyof Data ? Data[Name] : unknown;

/** A session as `peek` and `verify` see it. */
export interface ReadonlySession<Data extends object = Record<string, unknown>> {
  /** A public handle: safe to log, useless as a token. `regenerate` and `login` change it. */
  readonly id: string;
  /** The request came with no session, or has destroyed the one that it came with. */
  readonly isNew: boolean;
  readonly userId: string | undefined;
  readonly scopes: readonly string[];
  /** When it was created, or its user logged in. */
  readonly createdAt: Date;
  /** When it ends, unless another request renews it. */
  readonly expiresAt: Date;
  readonly data: Readonly<Partial<Data>>;

  get<Name extends Key<Data>>(key: Name): Data[Name] | undefined;
  has(key: Key<Data>): boolean;
  /**
   * 256 bits, as base64url, that belong to this session and `purpose` and cannot be worked out from
   * the store. They change with the id. A new session that is asked for them is saved, even empty.
   */
  deriveSecret(purpose: string): string;
}

/** One client's session. Changes take effect here at once, and are saved when the handler returns. */
export interface Session<Data extends object = Record<string, unknown>>
  extends ReadonlySession<Data> {
  /** The values themselves. What is changed in place is saved as if it had been `set`. */
  readonly data: Partial<Data>;

  /** Setting `undefined` deletes. */
  set<Name extends Key<Data>>(key: Name, value: Data[Name] | undefined): void;
  delete(key: Key<Data>): void;
  /**
   * Replaces a value with what `change` makes of it. If another request gets there first, `change`
   * runs again on the newest value, so it must have no side effects.
   */
  update<Name extends Key<Data>>(
    key: Name,
    change: (current: Data[Name] | undefined) => Data[Name] | undefined,
  ): void;

  /** Keeps a value until some request takes it. `get` and `data` do not show it. */
  flash<Name extends string>(key: Name, value: Flash<Data, Name>): void;
  /** Reads and removes a flash, or if there is none, the ordinary value of that key. */
  take<Name extends string>(key: Name): Flash<Data, Name> | undefined;

  /** Gives the session a new id and token, with the same data. The old token dies at once. */
  regenerate(): void;
  /** Regenerates, binds the user and restarts the lifetime. Another user's data is dropped. */
  login(userId: string, options?: LoginOptions): void;
  /** Ends the session, even if the handler then fails. A later write starts a new one. */
  destroy(): void;

  /** Writes now. `false`: the session has ended meanwhile, and the changes were dropped. */
  save(): Promise<boolean>;
  /** Reads again, keeping unsaved changes on top. `false`: there is no such session any more. */
  reload(): Promise<boolean>;
}

export interface LoginOptions {
  /** Whether the cookie outlives the browser. Default: the `cookie.persistent` option. */
  remember?: boolean | undefined;
  scopes?: readonly string[] | undefined;
}
