import { toRequestHead } from "handstamp/node";

/** Koa middleware that gives all that follows it an `await ctx.loadSession()`. */
export function sessionMiddleware(sessions) {
  return async (ctx, next) => {
    const exchange = sessions.open(toRequestHead(ctx.req));
    if (exchange.answer) return send(ctx, await exchange.answer);

    ctx.loadSession = (options) => exchange.load(options);
    try {
      await next();
    } catch (error) {
      await exchange.abort();
      throw error;
    }
    // If this throws, Koa drops the answer and its headers, and sends an error page.
    await exchange.commitHeaders(ctx.status, headersOf(ctx.response));
  };
}

function headersOf(response) {
  return {
    get: (name) => (response.has(name) ? [response.get(name)].flat().join(", ") : null),
    set: (name, value) => response.set(name, value),
    append: (name, value) => response.append(name, value),
  };
}

/** Answers with a `Response`. Koa's own `ctx.body = response` keeps only one of its cookies. */
export function send(ctx, { status, headers, body }) {
  for (const [name, value] of headers) ctx.append(name, value);
  ctx.status = status;
  ctx.body = body ?? "";
}
