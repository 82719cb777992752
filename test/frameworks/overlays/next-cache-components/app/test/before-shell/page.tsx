import Link from "next/link";
import { addOne } from "@/app/actions";
import { getSession } from "@/lib/sessions";

export default async function BeforeShell() {
  return (
    <form action={addOne}>
      <button type="submit">Add one</button>
      <Link href="/test/shell" prefetch={true}>
        Shell
      </Link>
      <p id="before">{(await getSession())?.get("count") ?? 0}</p>
    </form>
  );
}
