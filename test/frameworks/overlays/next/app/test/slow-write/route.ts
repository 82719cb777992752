import type { NextRequest } from "next/server";
import { route } from "@/lib/sessions";
import { wait } from "../support";

export const POST = route(async (request: NextRequest, { session }) => {
  await wait(request.nextUrl.searchParams.get("gate"));
  session.update("count", (count = 0) => count + 1);
  return new Response();
});
