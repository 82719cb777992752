<script setup lang="ts">
const { data: me } = await useFetch("/api/me");
</script>

<template>
  <main>
    <p id="flash">{{ me?.notice }}</p>
    <p id="user">{{ me?.user ?? "nobody" }}</p>
  </main>
</template>
