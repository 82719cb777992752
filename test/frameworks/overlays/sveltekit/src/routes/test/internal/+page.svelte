<script lang="ts">
const { data } = $props();
</script>

<p id="count">{data.count}</p>
