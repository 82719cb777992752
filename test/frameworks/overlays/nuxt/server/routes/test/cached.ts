export default defineEventHandler(async (event) => {
  setHeader(event, "cache-control", "no-store, no-transform");
  return (await loadSession(event)).userId ?? "nobody";
});
