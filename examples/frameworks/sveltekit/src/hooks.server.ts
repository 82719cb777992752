import { createSessions } from "handstamp";
import { sessionHandle } from "handstamp/sveltekit";
import { SESSION_SECRET } from "$app/env/private";
import { store } from "./store.server";

export const handle = sessionHandle(createSessions({ secret: () => SESSION_SECRET, store }));
