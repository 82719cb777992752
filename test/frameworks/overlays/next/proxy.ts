import { type NextFetchEvent, type NextRequest, NextResponse } from "next/server";
import { proxy as sessionProxy } from "./lib/sessions";

export function proxy(request: NextRequest, event: NextFetchEvent) {
  const isRewritten = request.nextUrl.pathname === "/test/rewritten";
  const own = NextResponse.rewrite(new URL("/", request.url));
  own.cookies.set("own", "proxy");
  return sessionProxy(request, isRewritten ? own : event);
}
