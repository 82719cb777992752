import type { Secret } from "../api/options.ts";
import { invalidOption } from "../check/arguments.ts";
import { Keys, type PerSecret } from "../crypto/keys.ts";

const MIN_LENGTH = 32;
const MAKE_ONE = "Make one with `openssl rand -base64 32`.";

export function resolveKeys(secret: Secret | (() => Secret)): Keys {
  if (typeof secret === "function") return new Keys(() => readSecrets(secret()));
  const secrets = readSecrets(secret);
  return new Keys(() => secrets);
}

function readSecrets(secret: unknown): PerSecret<string> {
  if (!Array.isArray(secret)) return [readSecret("secret", secret)];
  const [current, ...older] = Array.from(secret, (item, at) => readSecret(`secret[${at}]`, item));
  if (!current) throw invalidOption("secret", `is an empty list. ${MAKE_ONE}`);
  return [current, ...older];
}

function readSecret(name: string, secret: unknown): string {
  if (typeof (secret ?? "") !== "string") {
    throw invalidOption(name, "must be a string, a list of them, or a function that returns one.");
  }
  // A secret read from a file ends in a line break on one server and not on the next.
  const text = String(secret ?? "").trim();
  if (!text) {
    throw invalidOption(name, `is missing or empty. Is its environment variable set? ${MAKE_ONE}`);
  }
  if (text.length < MIN_LENGTH) {
    throw invalidOption(name, `has ${text.length} characters; use at least 32. ${MAKE_ONE}`);
  }
  return text;
}
