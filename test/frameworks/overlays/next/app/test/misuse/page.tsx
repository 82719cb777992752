import { connection } from "next/server";
import { withSession } from "@/lib/sessions";

export default async function Misuse() {
  await connection();
  return <p>{(await withSession((session) => session.login("grace")).catch(String)) ?? ""}</p>;
}
