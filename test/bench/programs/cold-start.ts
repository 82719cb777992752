// Loads a Worker into an isolate of its own, sends it one request, and says how long both took.
export default {
  async fetch(request, { LOADER }) {
    const { code } = await request.json();
    // A different text each time, so that nothing that was compiled before can be used again.
    const id = crypto.randomUUID();
    const modules = { "worker.js": `${code}\n// ${id}` };

    const start = performance.now();
    const worker = LOADER.get(id, () => ({
      compatibilityDate: "2026-04-26",
      mainModule: "worker.js",
      modules,
      globalOutbound: null,
    }));
    const response = await worker.getEntrypoint().fetch("https://app.example/");
    const isRight = (await response.text()) === "ok" && response.headers.has("set-cookie");
    return Response.json({ took: performance.now() - start }, { status: isRight ? 200 : 500 });
  },
};
