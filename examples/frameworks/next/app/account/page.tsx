import Link from "next/link";
import { redirect } from "next/navigation";
import { getSession } from "@/lib/sessions";
import { signOut } from "../actions";
import { Flash } from "../flash";

export default async function Account() {
  const session = await getSession();
  if (!session?.userId) redirect("/");
  return (
    <main>
      <Flash message={session.peekFlash("notice")} />
      <h1 id="user">{session.userId}</h1>
      <form action={signOut}>
        <button type="submit">Sign out</button>
      </form>
      <Link href="/">Home</Link>
    </main>
  );
}
