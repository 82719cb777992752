<script setup lang="ts">
const { data: user } = await useAsyncData(() => $fetch("/test/user"));
</script>

<template>
  <p id="user">{{ user }}</p>
</template>
