export default defineEventHandler(async (event) => {
  (await loadSession(event)).update("count", (count = 0) => count + 100);
  throw new Error("The test fails here on purpose.");
});
