<!-- Another way to build a level's answer. It edits the same circuit as the canvas. -->
<script lang="ts">
	import CodePane from '../transfer/CodePane.svelte';
	import type { LevelSession } from './level-session.svelte.ts';

	let { session, onclose }: { session: LevelSession; onclose: () => void } = $props();

	const host = $derived.by(() => {
		const { toolbox, rules, start } = session.view;
		return { editor: session.editor, level: { toolbox, rules, start } };
	});
</script>

{#key host}<CodePane {host} isAskedFor {onclose} />{/key}
