<script lang="ts">
import { onMount } from "svelte";

const { children } = $props();
onMount(() => document.body.setAttribute("data-hydrated", ""));
</script>

{@render children()}
