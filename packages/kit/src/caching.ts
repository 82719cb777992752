/**
 * Has browsers keep no copy of what a signed-in user is shown, so that Back cannot bring it up after
 * a logout. A response that has a `Cache-Control` of its own is left alone. Call it before the commit.
 */
export function noStoreIfSignedIn(
  response: Response,
  session: { readonly userId: string | undefined } | undefined,
): Response {
  const isPage = response.status >= 200 && (response.status < 300 || response.status >= 400);
  if (session?.userId === undefined || !isPage || response.headers.has("cache-control")) {
    return response;
  }
  try {
    response.headers.set("cache-control", "private, no-store");
  } catch {
    // The headers of a fetched response cannot be changed. Its caching is for its origin to decide.
  }
  return response;
}
