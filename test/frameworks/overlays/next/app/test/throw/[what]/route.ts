import { cookies } from "next/headers";
import { notFound, redirect } from "next/navigation";
import { getSession, route, withSession } from "@/lib/sessions";

export const GET = route<{ what: string }>(async (_request, { params }) => {
  const { what } = await params;
  await withSession((session) => session.login(what));
  (await cookies()).set("own", `${(await getSession())?.userId}`);
  if (what === "redirect") redirect("/?a=1;b=2");
  if (what === "missing") notFound();
  throw new Error("This route fails on purpose.");
});
