<!-- Inverse, power and repeat, in the order in which they apply. -->
<script lang="ts">
	import { faceOf } from '$lib/circuit/drawing/gate-face.ts';
	import { tr } from '$lib/language/translate.ts';
	import EditDialog from '../bar/EditDialog.svelte';
	import type { GateDialogProps } from '../bar/gate-dialog.ts';
	import { amend } from '../model/commands.ts';
	import NumberField from './NumberField.svelte';

	let { bench, placement, onclose }: GateDialogProps = $props();

	/** Enough for any lesson, and small enough that opening the gate stays instant. */
	const MAX_TIMES = 1000;

	const unlessOne = (value: number): number | undefined => (value === 1 ? undefined : value);

	const { inverse = false, power = 1 } = $derived(placement);
	/** The inverse applies first, and √(X†) is √X again. So a root is undone by its sign instead. */
	const isRoot = $derived(!Number.isInteger(power));

	function invert(): void {
		amend(bench, placement, isRoot ? { power: -power } : { inverse: !inverse || undefined });
	}

	function raise(to: number): void {
		const movesToSign = inverse && !Number.isInteger(to);
		amend(
			bench,
			placement,
			movesToSign ? { inverse: undefined, power: -to } : { power: unlessOne(to) }
		);
	}
</script>

<EditDialog
	title={tr('Modify {title}', { title: faceOf(placement.gate, bench.gates).title })}
	{onclose}
>
	<label class="check">
		<input type="checkbox" checked={inverse !== (isRoot && power < 0)} onchange={invert} />
		{tr('Inverse (†), which undoes the gate')}
	</label>
	<NumberField
		label={tr('Power (1/2 is the square root)')}
		value={power}
		expected={tr('Type a number from −{limit} to {limit}, such as 1/2 or 3.', { limit: MAX_TIMES })}
		accepts={(to) => Math.abs(to) <= MAX_TIMES}
		onchange={raise}
	/>
	<NumberField
		label={tr('Repeat')}
		value={placement.repeat ?? 1}
		expected={tr('Type a whole number from 1 to {limit}.', { limit: MAX_TIMES })}
		accepts={(times) => Number.isInteger(times) && times >= 1 && times <= MAX_TIMES}
		onchange={(times) => amend(bench, placement, { repeat: unlessOne(times) })}
	/>
</EditDialog>
