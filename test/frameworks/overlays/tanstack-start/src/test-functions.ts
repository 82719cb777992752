import { createServerFn } from "@tanstack/react-start";
import { sessionMiddleware } from "./middleware";

export const gateOf = (href: string) => new URL(href, "http://any").searchParams.get("gate");

export const userAfter = createServerFn()
  .middleware([sessionMiddleware])
  .validator((gate: string | null) => gate)
  .handler(async ({ data: gate, context: { session } }) => {
    if (gate) await fetch(gate);
    return session.userId ?? "nobody";
  });

export const increment = createServerFn({ method: "POST" })
  .middleware([sessionMiddleware])
  .handler(({ context: { session } }) => session.update("count", (count = 0) => count + 1));

export const fail = createServerFn({ method: "POST" })
  .middleware([sessionMiddleware])
  .handler(({ context: { session } }) => {
    session.update("count", (count = 0) => count + 100);
    throw new Error("This action fails on purpose.");
  });
