<script lang="ts">
import { enhance } from "$app/forms";
</script>

<form method="POST" use:enhance><button type="submit">Fail</button></form>
