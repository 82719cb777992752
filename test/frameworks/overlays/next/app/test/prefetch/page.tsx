import Link from "next/link";
import { addOne } from "@/app/actions";
import { getSession } from "@/lib/sessions";

export default async function Prefetch() {
  return (
    <form action={addOne}>
      <p id="before">{(await getSession())?.get("count") ?? 0}</p>
      <button type="submit">Add one</button>
      <Link href="/" prefetch={true}>
        Home
      </Link>
    </form>
  );
}
