import { act } from "../steps";
import type { RequestHandler } from "./$types";

export const GET: RequestHandler = (event) => Response.json(act(event));
