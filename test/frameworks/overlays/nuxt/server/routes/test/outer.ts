export default defineEventHandler(async (event) => {
  const url = getRequestURL(event);
  takeSteps(await loadSession(event), url);
  const fetch = url.searchParams.has("anonymous") ? useNitroApp().localFetch : event.fetch;
  const inner = await fetch(`/test/act?do=${url.searchParams.get("inner")}`);
  return { status: inner.status, ...(inner.ok && (await inner.json())) };
});
