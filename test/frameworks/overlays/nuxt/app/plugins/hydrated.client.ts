export default defineNuxtPlugin((nuxtApp) => {
  nuxtApp.hook("app:suspense:resolve", () => document.body.setAttribute("data-hydrated", ""));
});
