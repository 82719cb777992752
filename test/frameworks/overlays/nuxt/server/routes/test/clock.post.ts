export default defineEventHandler((event) => setClock(getRequestURL(event)));
