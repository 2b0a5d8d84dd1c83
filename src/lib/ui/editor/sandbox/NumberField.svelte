<!-- A number that may be typed as a sum, such as 1/2. Bad text gets a message and changes nothing. -->
<script lang="ts">
	import { readTypedAngle } from '$lib/formats/typed/angle.ts';
	import { formatReal } from '$lib/math/notation.ts';
	import { NOTATION_FIELD } from '../../controls/text-fields.ts';

	interface Props {
		label: string;
		value: number;
		/** Says what is allowed, when the text is not. */
		expected: string;
		accepts: (value: number) => boolean;
		onchange: (value: number) => void;
	}
	let { label, value, expected, accepts, onchange }: Props = $props();
	const errorId = $props.id();

	let isWrong = $state(false);
	/** As a fraction, where that is exact. */
	const shown = $derived(numberIn(formatReal(value)) === value ? formatReal(value) : String(value));

	function numberIn(text: string): number | undefined {
		try {
			const read = readTypedAngle(text);
			return typeof read === 'number' && accepts(read) ? read : undefined;
		} catch {
			return undefined;
		}
	}

	function commit(text: string): void {
		const read = numberIn(text);
		isWrong = read === undefined;
		if (read !== undefined && read !== value) onchange(read);
	}
</script>

<div class="stack">
	<label class="field">
		{label}
		<input
			{...NOTATION_FIELD}
			type="text"
			dir="ltr"
			class="input"
			value={shown}
			aria-invalid={isWrong || undefined}
			aria-describedby={isWrong ? errorId : undefined}
			onchange={({ currentTarget }) => commit(currentTarget.value)}
		/>
	</label>
	{#if isWrong}<p id={errorId} class="field-error" role="alert">{expected}</p>{/if}
</div>

<style>
	.stack {
		--gap: var(--space-1);
	}
</style>
