/**
 * Bun picks a route by the path as it was sent, and resolves `..` in `request.url` afterwards. So
 * `/admin/../hook` runs the handler of `/admin/*` under the exemption that `csrf.exempt` gives `/hook`.
 * This tells whether the URL that the origin check will see belongs to the route that was picked.
 */
export function isOnRoute(request: Request & { params?: object }, route: string): boolean {
  const { params, headers, url } = request;
  // Only a browser's requests are at stake, and only those that came through Bun's router.
  if (!params || !headers.has("origin")) return true;

  const given = new URL(url).pathname.split("/");
  const wanted = new URL(`http://localhost${route}`).pathname.split("/");
  const wildcard = wanted.findIndex((segment) => segment.startsWith("*"));
  if (wildcard < 0 && given.length !== wanted.length) return false;

  return wanted.slice(0, wildcard < 0 ? undefined : wildcard).every((segment, at) => {
    if (!segment.startsWith(":")) return segment === given[at];
    // Bun has decoded the parameter, by rules of its own for what is not UTF-8.
    return given[at]?.includes("%") || given[at] === Reflect.get(params, segment.slice(1));
  });
}
