<script lang="ts">
const { data } = $props();
</script>

<p id="user">{data.user}</p>
{#await data.late then late}<p id="late">{late.user}</p>{/await}
