import { requireUser } from "handstamp/auth";
import { deviceBinding } from "handstamp/device";

// The same app for every runtime. Its sessions are on a clock that a test can move on, or stop.

let ahead = 0;
let stoppedAt;

export const optionsFor = ({ SESSION_SECRET, PROOF_LIFETIME }, store) => ({
  secret: SESSION_SECRET,
  store,
  binding: deviceBinding({ proofLifetime: PROOF_LIFETIME }),
  csrf: { exempt: ["/login"] },
  now: () => (stoppedAt ?? Date.now()) + ahead,
});

const page = (body) =>
  new Response(`<!doctype html><link rel="icon" href="data:,">${body}`, {
    headers: { "content-type": "text/html", "cache-control": "no-store" },
  });

export function createHandler(sessions) {
  const vault = requireUser(sessions, () => page("vault"), { bound: true, redirectTo: "/" });

  return async (request, ...args) => {
    const { pathname, searchParams } = new URL(request.url);
    if (pathname === "/vault") return vault(request, ...args);
    if (pathname === "/clock") {
      stoppedAt = searchParams.has("stop") ? Date.now() : undefined;
      ahead += Number(searchParams.get("ahead"));
      return new Response();
    }

    const session = await sessions.get(request);
    if (pathname === "/") return page(`${session.userId ?? "nobody"} ${session.isBound}`);
    if (pathname === "/login") session.login("ada");
    if (pathname === "/logout") session.destroy();
    if (pathname === "/regenerate") session.regenerate();
    return new Response(null, { status: 303, headers: { location: "/" } });
  };
}
