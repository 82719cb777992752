<script lang="ts">
const { data } = $props();
</script>

<p id="user">{data.user}</p>
