import { act } from "../steps";
import type { RequestHandler } from "./$types";

export const GET: RequestHandler = async (event) => {
  act(event);
  const { searchParams } = event.url;
  const credentials = searchParams.has("anonymous") ? "omit" : "same-origin";
  const inner = await event.fetch(`/test/act?do=${searchParams.get("inner")}`, { credentials });
  return Response.json({ status: inner.status, ...(inner.ok && (await inner.json())) });
};
