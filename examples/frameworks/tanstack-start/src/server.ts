import handler, { createServerEntry } from "@tanstack/react-start/server-entry";
import { wrapFetch } from "./sessions.server";

export default createServerEntry({ fetch: wrapFetch(handler.fetch) });
