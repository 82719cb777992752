/** The members of Astro's `APIContext` that are used. */
export interface AstroContext {
  readonly request: Request;
  readonly locals: object;
  readonly isPrerendered: boolean;
  readonly routePattern: string;
  readonly cache?: { readonly enabled?: boolean; set(options: false): void } | undefined;
}

/** The status of the action that a form has called in this request, if one has. */
export function formActionStatus({ request, locals }: AstroContext): number | undefined {
  // `getActionResult` reads it from here too, but must be given the action itself.
  const { _actionPayload } = locals as { _actionPayload?: { actionResult?: { status?: number } } };
  // An app that redirects after an action may restore its result for the GET that follows.
  return request.method === "POST" ? _actionPayload?.actionResult?.status : undefined;
}
