<!-- An angle, typed or turned. Text that is no angle gets a message and changes nothing. -->
<script lang="ts">
	import { printAngle } from '$lib/circuit/angles/angle.ts';
	import type { EditRules } from '$lib/circuit/document/edit-rules.ts';
	import type { Angle } from '$lib/circuit/document/types.ts';
	import { messageOf } from '$lib/errors.ts';
	import { tr } from '$lib/language/translate.ts';
	import { NOTATION_FIELD } from '../../controls/text-fields.ts';
	import { radiansOf } from '../model/angles.ts';
	import { readAllowedAngle } from './allowed-angle.ts';
	import AngleDial from './AngleDial.svelte';

	interface Props {
		angle: Angle;
		/** Tells the angles of one gate apart. */
		name?: string;
		symbols: EditRules['symbols'];
		values?: Readonly<Record<string, number>>;
		onchange: (angle: Angle, gesture?: unknown) => void;
	}
	let { angle, name, symbols, values, onchange }: Props = $props();
	const id = $props.id();

	let input: HTMLInputElement;
	const printed = $derived(printAngle(angle));
	let text = $derived(printed);
	let failure: { text: string; message: string } | undefined = $state();
	const error = $derived(failure?.text === text ? failure.message : undefined);
	const label = $derived(name ? tr('Angle {name}', { name }) : tr('Angle'));
	/** Tablet keyboards have no θ. */
	const keys = $derived(symbols === 'any' ? (name ? [] : ['θ']) : (symbols ?? []));
	const radians = $derived(radiansOf(angle, values));

	function commit(): void {
		if (text === printed) return;
		try {
			const read = readAllowedAngle(text, symbols);
			text = printAngle(read);
			onchange(read);
		} catch (thrown) {
			failure = { text, message: messageOf(thrown) };
		}
	}

	function onkeydown(event: KeyboardEvent): void {
		if (event.key === 'Enter') commit();
		else if (event.key === 'Escape' && text !== printed) text = printed;
		else return;
		event.preventDefault();
	}

	/** While typing, the key types; otherwise it makes the symbol the whole angle. */
	function pressKey(symbol: string): void {
		if (document.activeElement !== input) {
			text = symbol;
			return commit();
		}
		input.setRangeText(symbol, input.selectionStart ?? 0, input.selectionEnd ?? 0, 'end');
		text = input.value;
	}
</script>

<div class="angle">
	<label for={id} aria-hidden="true">{name ?? tr('Angle')}</label>
	<input
		{...NOTATION_FIELD}
		{id}
		type="text"
		class="input"
		class:short={name}
		class:crowded={keys.length > 2}
		enterkeyhint="done"
		dir="ltr"
		placeholder={tr('pi/4, 90°')}
		aria-label={label}
		aria-invalid={error ? true : undefined}
		aria-describedby={error ? `${id}-error` : undefined}
		bind:this={input}
		bind:value={text}
		onfocus={() => input.select()}
		onblur={commit}
		{onkeydown}
	/>
	{#each keys as symbol (symbol)}
		<button
			type="button"
			class="button icon"
			aria-label={tr('Use {symbol}', { symbol })}
			onmousedown={(event) => event.preventDefault()}
			data-repeats
			onclick={() => pressKey(symbol)}
		>
			{symbol}
		</button>
	{/each}
	<AngleDial
		label={name ? tr('{name} dial', { name }) : tr('Turn the dial')}
		{radians}
		{onchange}
	/>
</div>
{#if error}<p id="{id}-error" class="field-error" role="alert">{error}</p>{/if}

<style>
	.angle {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		gap: 0.375rem;
	}
	label {
		font-size: var(--text-sm);
		font-weight: 600;
	}
	input {
		width: 6.5rem;
		padding: var(--space-1) var(--space-2);
	}
	.short {
		width: 4.75rem;
		padding-inline: var(--space-1);
	}
	/* With three symbol keys beside it, a phone has room only for this much. */
	@media (max-width: 24rem) {
		.crowded {
			width: 4.5rem;
			padding-inline: var(--space-1);
		}
	}
	p {
		flex: 1 1 9rem;
		max-width: 16rem;
		line-height: 1.25;
	}
</style>
