<script lang="ts">
import { onMount } from "svelte";
import { takeSteps } from "./steps.remote";

onMount(() => Object.assign(window, { takeSteps }));
</script>

<p>The test calls the remote function.</p>
