import type { PageServerLoad } from "./$types";

export const load: PageServerLoad = async ({ locals: { session }, fetch }) => {
  session.update("count", (count = 0) => count + 1);
  await fetch("/api/count", { method: "POST" });
  return { count: session.get("count") };
};
