import { SessionError, type Sessions } from "@handstamp/core";
import { Cookie, CookieJar } from "tough-cookie";

type Handler = (request: Request) => Response | Promise<Response>;

export interface TestClientOptions {
  /** What paths are resolved against. Default: `https://localhost`. */
  baseUrl?: string | undefined;
  /** Sent with every request. */
  headers?: RequestInit["headers"];
}

export interface StartingSession<Data extends object> {
  data?: Partial<Data> | undefined;
  userId?: string | undefined;
  scopes?: readonly string[] | undefined;
}

/** One browser. For a second user or device, make a second client. */
export interface TestClient {
  /**
   * Like the global `fetch`, but calls the handler. It keeps cookies and a `Session-Token`, and
   * follows redirects within the origin. One that leads elsewhere is returned as it is.
   */
  fetch(input: string | URL | Request, init?: RequestInit): Promise<Response>;
  /** The cookies that would be sent to `url`, by name. */
  cookies(url?: string | URL): Record<string, string>;
  /** Takes a `Set-Cookie` line as if the server had sent it. */
  setCookie(line: string, url?: string | URL): void;
  /** Gives this client a new session, as if earlier requests had made it. */
  startSession<Data extends object>(
    sessions: Sessions<Data>,
    start: StartingSession<NoInfer<Data>>,
  ): Promise<void>;
}

const MAX_REDIRECTS = 20;
const REDIRECTS = [301, 302, 303, 307, 308];

/** Browsers ignore a cookie whose name and value are longer. */
const MAX_COOKIE_BYTES = 4096;

/** A client that calls `handler` directly, with no socket, and carries its session as a browser does. */
export function createTestClient(handler: Handler, options: TestClientOptions = {}): TestClient {
  if (typeof handler !== "function") {
    throw new SessionError(
      "INVALID_ARGUMENT",
      "`createTestClient` takes a function from Request to Response, such as `app.fetch`.",
    );
  }
  const base = new URL(options.baseUrl ?? "https://localhost");
  const jar = new CookieJar(undefined, { allowSpecialUseDomain: true });
  const bearerTokens = new Map<string, string>();

  const resolve = (url: string | URL = base) => new URL(url, base).href;

  function setCookie(line: string, url?: string | URL): void {
    const cookie = Cookie.parse(line);
    if (!cookie || cookie.key.length + cookie.value.length > MAX_COOKIE_BYTES) return;
    // Left as it is, tough-cookie would count Max-Age from each use of the cookie.
    if (typeof cookie.maxAge === "number") {
      cookie.setExpires(new Date(cookie.maxAge > 0 ? Date.now() + cookie.maxAge * 1000 : 0));
      cookie.maxAge = null;
    }
    jar.setCookieSync(cookie, resolve(url), { ignoreError: true });
  }

  function remember({ headers }: Response, url: string): void {
    for (const line of headers.getSetCookie()) setCookie(line, url);
    const token = headers.get("session-token");
    if (token !== null) bearerTokens.set(new URL(url).origin, token);
  }

  function withHeaders(request: Request): Request {
    const headers = new Headers(options.headers);
    const cookie = jar.getCookieStringSync(request.url);
    const token = bearerTokens.get(new URL(request.url).origin);
    if (cookie) headers.set("cookie", cookie);
    if (token) headers.set("authorization", `Bearer ${token}`);
    for (const [name, value] of request.headers) headers.set(name, value);
    return new Request(request, { headers, redirect: "manual" });
  }

  return {
    setCookie,

    cookies: (url) =>
      Object.fromEntries(jar.getCookiesSync(resolve(url)).map(({ key, value }) => [key, value])),

    async fetch(input, init) {
      let request = new Request(input instanceof Request ? input : resolve(input), init);
      for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
        // The clone is the one kept: Node 20.19.0 cancels an unread body when it collects its clone.
        const spare = request.clone();
        const response = await handler(withHeaders(request));
        remember(response, request.url);

        const next = await follow(spare, response);
        if (!next) return describe(response, request.url, hops > 0);
        await response.body?.cancel();
        request = next;
      }
      throw new TypeError(`The handler redirected more than ${MAX_REDIRECTS} times in a row.`);
    },

    async startSession(sessions, { data = {}, userId, scopes }) {
      const exchange = sessions.open(new Request(base, { headers: options.headers ?? {} }));
      const session = await exchange.load();
      Object.assign(session.data, data);
      if (userId !== undefined) session.login(userId, { scopes });
      remember(await exchange.commit(new Response()), base.href);
    },
  };
}

/** The request that a redirect asks for, by the rules of the Fetch standard. */
async function follow(
  request: Request,
  { status, headers }: Response,
): Promise<Request | undefined> {
  const location = headers.get("location");
  if (!REDIRECTS.includes(status) || location === null || request.redirect === "manual") return;
  if (request.redirect === "error") throw new TypeError('Redirected, with `redirect: "error"`.');

  const url = new URL(location, request.url);
  url.hash = "";
  if (url.origin !== new URL(request.url).origin) return;

  const { method, signal } = request;
  const becomesGet = status === 303 ? method !== "HEAD" : status < 303 && method === "POST";
  if (!becomesGet) {
    const body = request.body && (await request.arrayBuffer());
    return new Request(url, { method, headers: request.headers, body, signal });
  }
  const kept = [...request.headers].filter(([name]) => !name.startsWith("content-"));
  return new Request(url, { headers: kept, signal });
}

function describe(response: Response, url: string, redirected: boolean): Response {
  return Object.defineProperties(response, {
    url: { value: url, configurable: true },
    redirected: { value: redirected, configurable: true },
  });
}
