import { createSessions } from "handstamp";
import { nextSessions } from "handstamp/next";
import { store } from "./store";

const sessions = createSessions<Data>({ secret: () => process.env.SESSION_SECRET, store });
export const { getSession, withSession, route, proxy } = nextSessions(sessions);

interface Data {
  count: number;
  notice: string;
}
