/** The fields of a posted form. Anybody can post one, so one of over 64 KiB is refused. */
export async function readForm(request) {
  let bytes = Buffer.alloc(0);
  for await (const chunk of request.body?.values({ preventCancel: true }) ?? []) {
    bytes = Buffer.concat([bytes, chunk]);
    if (bytes.length > 65_536) throw new Response("The form is too large.", { status: 413 });
  }
  return new URLSearchParams(bytes.toString());
}

export const redirect = (url) =>
  new Response(null, { status: 303, headers: { location: `${url}` } });

/** A page that is never cached or framed, and that runs no script but the one that is given. */
export function page(body, script) {
  const nonce = crypto.randomUUID();
  const tail = script ? `<script nonce="${nonce}">${script}</script>` : "";
  return new Response(`<!doctype html><title>OpenID Connect</title>${body.markup}${tail}`, {
    headers: {
      "content-type": "text/html; charset=utf-8",
      "cache-control": "no-store",
      "content-security-policy": `script-src 'nonce-${nonce}'; frame-ancestors 'none'`,
    },
  });
}

/** A template tag. Text is escaped, and the results of other `html` templates are not. */
export function html(parts, ...values) {
  const encode = (value) =>
    value.markup ?? `${value}`.replace(/["&'<>]/g, (sign) => `&#${sign.codePointAt(0)};`);
  const encoded = values.map((value) => [value].flat().map(encode).join(""));
  return { markup: String.raw({ raw: parts }, ...encoded) };
}
