<!-- A link to copy by hand. -->
<script lang="ts">
	import { tr } from '$lib/language/translate.ts';

	let { link }: { link: string } = $props();
</script>

<label class="field">
	{tr('Link')}
	<input
		class="input"
		dir="ltr"
		readonly
		value={link}
		onfocus={(event) => event.currentTarget.select()}
	/>
</label>
