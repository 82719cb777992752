import { setClock } from "../steps";
import type { RequestHandler } from "./$types";

export const POST: RequestHandler = ({ url }) => setClock(url);
