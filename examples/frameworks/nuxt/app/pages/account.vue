<script setup lang="ts">
const { data: me } = await useFetch("/api/me");
if (!me.value?.user) await navigateTo("/", { replace: true });
</script>

<template>
  <main v-if="me?.user">
    <p v-if="me.notice" id="flash">{{ me.notice }}</p>
    <p>You are signed in as <b id="user">{{ me.user }}</b>.</p>

    <form method="post" action="/api/sign-out">
      <button type="submit">Sign out</button>
    </form>

    <NuxtLink to="/">Home</NuxtLink>
  </main>
</template>
