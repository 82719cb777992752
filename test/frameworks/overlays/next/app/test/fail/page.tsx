import { withSession } from "@/lib/sessions";

async function fail() {
  "use server";
  await withSession((session) => {
    session.update("count", (count = 0) => count + 100);
    throw new Error("This action fails on purpose.");
  });
}

export default function Fail() {
  return (
    <form action={fail}>
      <button type="submit">Fail</button>
    </form>
  );
}
