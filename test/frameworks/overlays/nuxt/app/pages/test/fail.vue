<script setup lang="ts">
const fail = () => $fetch("/test/failure", { method: "POST" }).catch(() => {});
</script>

<template>
  <form method="post" action="/test/failure" @submit.prevent="fail">
    <button type="submit">Fail</button>
  </form>
</template>
