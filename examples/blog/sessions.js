import { randomBytes } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createSessions } from "handstamp";
import { createThrottle, requireGuest, requireUser } from "handstamp/auth";
import { unstorageStore } from "handstamp/stores/unstorage";
import { createStorage } from "unstorage";
import fsDriver from "unstorage/drivers/fs";
import { folder, userById } from "./database.js";

// Made on the first run. In production it would come from the environment.
const secretFile = join(folder, "secret");
if (!existsSync(secretFile)) {
  writeFileSync(secretFile, randomBytes(32).toString("base64"), { mode: 0o600 });
}

export const store = unstorageStore(createStorage({ driver: fsDriver({ base: folder }) }));

export const sessions = createSessions({
  secret: readFileSync(secretFile, "utf8"),
  store,
  // Safari drops Secure cookies over plain http, even on loopback. Behind HTTPS, remove this line.
  cookie: { name: "blog", secure: false },
});

export const throttle = createThrottle({ store });

export const forUsers = (handler, rules) =>
  requireUser(sessions, handler, { ...rules, redirectTo: "/login", loadUser: userById });

export const forGuests = (handler) => requireGuest(sessions, handler, { redirectTo: "/" });
