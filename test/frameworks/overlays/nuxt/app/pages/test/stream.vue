<script setup lang="ts">
const { data: user } = await useFetch("/test/user");
</script>

<template>
  <main>
    <p id="user">{{ user }}</p>
    <LateUser />
  </main>
</template>
