import { Suspense } from "react";
import { getSession } from "@/lib/sessions";

async function User() {
  return <p id="user">{(await getSession())?.userId ?? "nobody"}</p>;
}

async function Kept() {
  "use cache: private";
  const session = await getSession();
  return <p id="kept">{`${session?.userId ?? "nobody"} ${session?.get("count") ?? 0}`}</p>;
}

export default function Shell() {
  return (
    <Suspense fallback="Loading">
      <User />
      <Kept />
    </Suspense>
  );
}
