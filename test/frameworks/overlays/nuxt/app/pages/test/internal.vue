<script setup lang="ts">
// Of these two, only `useFetch` passes the visitor's cookies on.
await useFetch("/api/count", { method: "POST" });
await useAsyncData(() => $fetch("/api/count", { method: "POST" }));
const { data: me } = await useFetch("/api/me");
</script>

<template>
  <p id="count">{{ me?.count }}</p>
</template>
