import { Suspense } from "react";
import { getSession } from "@/lib/sessions";
import { type Props, wait } from "../support";

async function Late({ searchParams }: Props) {
  await wait((await searchParams).gate);
  return <p id="late">{(await getSession())?.userId}</p>;
}

export default async function Stream({ searchParams }: Props) {
  return (
    <main>
      <p id="user">{(await getSession())?.userId}</p>
      <Suspense>
        <Late searchParams={searchParams} />
      </Suspense>
    </main>
  );
}
