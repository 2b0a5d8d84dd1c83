<!-- Warns of a link that is too long for the places where teachers post links. -->
<script lang="ts">
	import { formatCount, tr } from '$lib/language/translate.ts';

	let { link }: { link: string } = $props();

	/** The longest address that a Google Classroom attachment takes. */
	const LONGEST_LINK = 2024;
</script>

{#if link.length > LONGEST_LINK}
	<p class="notice" data-tone="warn">
		{tr(
			'This link has {length} characters. Google Classroom takes {limit} at most, and other apps may cut it short. Send the file there instead.',
			{ length: formatCount(link.length), limit: formatCount(LONGEST_LINK) }
		)}
	</p>
{/if}
