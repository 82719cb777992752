export async function wait(request: Request) {
  const gate = new URL(request.url).searchParams.get("gate");
  if (gate) await fetch(gate);
}
