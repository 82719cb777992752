import { createSessions } from "handstamp";
import { h3Sessions } from "handstamp/h3";
import { store } from "./store";

const sessions = createSessions<Data>({ secret: () => process.env.SESSION_SECRET, store });
export const { plugin: sessionPlugin, loadSession } = h3Sessions(sessions);

interface Data {
  count: number;
  notice: string;
}
