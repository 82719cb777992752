import { wait } from "../steps";
import type { LayoutServerLoad } from "./$types";

export const load: LayoutServerLoad = ({ url }) =>
  url.searchParams.has("gate") ? { streamed: wait(url) } : {};
