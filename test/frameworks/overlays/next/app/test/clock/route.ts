import type { NextRequest } from "next/server";

export function POST(request: NextRequest) {
  Object.assign(globalThis, { clockAhead: request.nextUrl.searchParams.get("ahead") });
  return new Response();
}
