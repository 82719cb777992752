import { getSession } from "@/lib/sessions";
import { type Props, wait } from "../support";

export default async function Slow({ searchParams }: Props) {
  const session = await getSession();
  await wait((await searchParams).gate);
  return (
    <>
      <p id="user">{session?.userId ?? "nobody"}</p>
      <p id="reads">{session === (await getSession()) ? "one" : "two"}</p>
    </>
  );
}
