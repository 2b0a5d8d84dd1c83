<!-- A named angle: a slider over a turn each way, and a field for any other value. -->
<script lang="ts">
	import { angleValue } from '$lib/circuit/angles/angle.ts';
	import { readTypedAngle } from '$lib/formats/typed/angle.ts';
	import { messageOf } from '$lib/errors.ts';
	import { tr } from '$lib/language/translate.ts';
	import { formatAngle } from '$lib/math/notation.ts';
	import { NOTATION_FIELD } from '../controls/text-fields.ts';
	import Slider from './Slider.svelte';

	interface Props {
		name: string;
		value: number;
		/** Values of one drag share a `gesture`, and undo as one. */
		onvalue: (value: number, gesture?: unknown) => void;
	}
	let { name, value, onvalue }: Props = $props();

	/** Notches of π/48 include every multiple of π/3, π/4, π/6 and π/16. */
	const NOTCHES_PER_PI = 48;
	const id = $props.id();
	const words = $derived(formatAngle(value));
	let gesture = {};
	let failure = $state<{ text: string; at: number }>();
	const problem = $derived(failure?.at === value ? failure.text : undefined);

	function read(typed: string): void {
		try {
			onvalue(angleValue(readTypedAngle(typed)));
			failure = undefined;
		} catch (error) {
			failure = { text: messageOf(error), at: value };
		}
	}
</script>

<div class="parameter" dir="ltr">
	<b>{name}</b>
	<Slider
		label={name}
		{words}
		min={-2 * NOTCHES_PER_PI}
		max={2 * NOTCHES_PER_PI}
		value={Math.round((value / Math.PI) * NOTCHES_PER_PI)}
		onslide={(notch) => onvalue((notch * Math.PI) / NOTCHES_PER_PI, gesture)}
		onrelease={() => (gesture = {})}
	/>
	<input
		{...NOTATION_FIELD}
		class="input"
		aria-label={tr('Value of {name}', { name })}
		aria-invalid={problem !== undefined}
		aria-describedby={problem && id}
		value={words}
		onchange={({ currentTarget }) => read(currentTarget.value)}
	/>
</div>
{#if problem}<p class="field-error" role="alert" {id}>{problem}</p>{/if}

<style>
	.parameter {
		display: flex;
		align-items: center;
		padding-block: 2px;
	}
	b {
		min-width: var(--touch);
		max-width: 30%;
		padding-inline: var(--space-1);
		overflow-wrap: anywhere;
		text-align: center;
	}
	.input {
		width: 8rem;
		margin-inline-start: clamp(var(--space-2), 4vw, var(--touch));
	}
</style>
