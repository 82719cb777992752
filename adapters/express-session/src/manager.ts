import {
  createSessions,
  type SessionOptions,
  type Sessions,
  type StandardSchema,
  type Store,
} from "@handstamp/core";
import { connectReader } from "./adoption.ts";
import { Bridge } from "./connect/bridge.ts";
import { ConnectClient } from "./connect/client.ts";
import { createEntryReader } from "./connect/entry-reader.ts";
import { RESERVED, type Values, without } from "./connect/record.ts";
import { Ledger } from "./ledger.ts";
import { lifetimeOptions } from "./lifetime.ts";
import { type Settings, toNativeSecret } from "./options.ts";
import { cookieTransport } from "./transport.ts";

/** All that one middleware's requests share. */
export interface Manager {
  settings: Settings;
  sessions: Sessions;
  /** The connect store, if the app has one. */
  connect: Bridge | undefined;
  /** The same, if it is where sessions are kept. */
  bridge: Bridge | undefined;
  ledger: Ledger;
}

export function createManager(settings: Settings): Manager {
  const { native, name, connectStore, nativeStore } = settings;
  const { adopt = [], encrypt, schema, serializer, now, storeTimeout } = native;
  const shared = {
    secret: () => settings.secrets?.map(toNativeSecret),
    // A device's proof has to go wherever the cookie does, and is worth nothing without it.
    cookie: native.binding && mayCrossSites(settings) ? { name, sameSite: "none" } : { name },
    transport: cookieTransport(name),
    serializer,
    now,
    storeTimeout,
  } satisfies SessionOptions;
  // What is in the connect store may be from before `encrypt` was turned on.
  const lenient = { ...shared, encrypt: encrypt ? "upgrade" : false } as const;

  const connect =
    connectStore &&
    new Bridge(ConnectClient.of(connectStore), {
      read: createEntryReader(lenient),
      hidesValues: !!(encrypt || serializer),
      usesCoreExpiry: native.idleTimeout !== undefined,
    });
  const store = nativeStore ?? (connect as Store);
  const ledger = new Ledger(store, name);
  const earlier =
    connect &&
    nativeStore &&
    createSessions({ ...lenient, store: connect, idleTimeout: false, absoluteTimeout: false });

  const sessions = createSessions({
    ...native,
    ...shared,
    ...lifetimeOptions(settings),
    store,
    csrf: native.csrf ?? false,
    rotation: native.rotation ?? false,
    schema: schema?.["~standard"] ? besideReserved(schema) : schema,
    adopt:
      connect && Array.isArray(adopt)
        ? [connectReader(settings, connect, ledger, earlier), ...adopt]
        : adopt,
  });
  return { settings, sessions, connect, bridge: nativeStore ? undefined : connect, ledger };
}

/** With `binding` the cookie's options are the same for all requests. Unset, the browser decides. */
function mayCrossSites({ cookieFor }: Settings): boolean {
  const { sameSite } = cookieFor(undefined as never);
  return !/^(true|strict|lax)$/i.test(String(sameSite));
}

/** The app's schema knows nothing of the values that we keep beside its own. */
function besideReserved(schema: StandardSchema<Values>): StandardSchema<Values> {
  async function validate(data: unknown) {
    const values = without(data as Values, RESERVED);
    if (Object.keys(values).length === 0) return { value: data as Values };
    const result = await schema["~standard"].validate(values);
    if (result.issues) return result;
    return { value: { ...result.value, ...without(data as Values, Object.keys(values)) } };
  }
  return { "~standard": { validate } };
}
