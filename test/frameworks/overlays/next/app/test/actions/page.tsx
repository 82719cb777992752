import { notFound } from "next/navigation";
import { addOne } from "@/app/actions";
import { getSession, withSession } from "@/lib/sessions";

async function addAndVanish() {
  "use server";
  await withSession((session) => {
    session.set("count", 404);
    notFound();
  });
}

async function addInEveryWay() {
  "use server";
  await getSession();
  await Promise.all([addOne(), addOne(), withSession(addOne)]);
  const seen = (await getSession())?.get("count");
  await withSession((session) => session.set("notice", `The action saw ${seen}`));
}

async function grow() {
  "use server";
  await withSession((session) => session.set("notice", "x".repeat(7000)));
}

export default async function Actions() {
  const session = await getSession();
  return (
    <form action={addAndVanish}>
      <p id="count">{session?.get("count") ?? 0}</p>
      <p id="note">{session?.get("notice")}</p>
      <button type="submit">Vanish</button>
      <button type="submit" formAction={addInEveryWay}>
        Add in every way
      </button>
      <button type="submit" formAction={grow}>
        Grow
      </button>
    </form>
  );
}
