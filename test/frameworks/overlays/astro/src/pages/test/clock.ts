import type { APIRoute } from "astro";
import { setClock } from "../../../steps";

export const POST: APIRoute = ({ url }) => setClock(url);
