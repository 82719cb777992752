import { route } from "@/lib/sessions";

const headers = { "cache-control": "no-store, no-transform" };
export const GET = route(() => new Response("", { headers }));
