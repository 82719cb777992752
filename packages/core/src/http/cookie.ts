/** The `cookie` option, checked and completed. */
export interface CookieSettings {
  name: string;
  persistent: boolean;
  attributes: {
    path: string;
    domain: string;
    secure: boolean;
    httpOnly: boolean;
    partitioned: boolean;
    sameSite: "lax" | "strict" | "none";
  };
  /** The attributes, written out as the end of a `Set-Cookie` line. */
  ending: string;
  /** Name and scope in one. Tokens and seals are bound to it, whatever the transport. */
  audience: string;
}

/** Browsers ignore case and a leading dot. */
export function normalizeDomain(domain = ""): string {
  return domain.toLowerCase().replace(/^\./, "");
}
