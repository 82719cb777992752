export default { fetch: () => new Response("ok", { headers: { "set-cookie": "visits=1" } }) };
