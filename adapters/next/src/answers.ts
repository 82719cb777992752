/**
 * The response that a throw stands for, if it comes from `redirect`, `permanentRedirect`, `notFound`,
 * `forbidden` or `unauthorized`. Next.js marks these errors with a `digest`.
 */
export function responseFor(thrown: unknown): Response | undefined {
  const digest = String(Object(thrown).digest);

  const [, location, redirectStatus] = /^NEXT_REDIRECT;\w+;(.*);(3\d\d);$/s.exec(digest) ?? [];
  if (location !== undefined) {
    return new Response(null, { status: Number(redirectStatus), headers: { location } });
  }

  const [, status] = /^NEXT_HTTP_ERROR_FALLBACK;(4\d\d)$/.exec(digest) ?? [];
  return status ? new Response(null, { status: Number(status) }) : undefined;
}

export function isAnswer(thrown: unknown): boolean {
  return /^NEXT_(REDIRECT|HTTP_ERROR_FALLBACK);/.test(String(Object(thrown).digest));
}
