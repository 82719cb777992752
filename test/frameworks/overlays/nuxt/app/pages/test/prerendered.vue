<script setup lang="ts">
const { data: user } = await useFetch("/test/user", { query: useRoute().query });
</script>

<template>
  <p id="user">{{ user }}</p>
</template>
