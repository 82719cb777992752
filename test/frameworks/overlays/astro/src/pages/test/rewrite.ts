import type { APIRoute } from "astro";
import { takeSteps } from "../../../steps";

export const GET: APIRoute = ({ locals, url, rewrite }) => {
  takeSteps(locals.session, url);
  return rewrite(`/test/act?do=${url.searchParams.get("inner")}`);
};
