<!-- The choice of device, and what that one has. -->
<script lang="ts">
	import { faceOf } from '$lib/circuit/drawing/gate-face.ts';
	import type { ExampleDevice } from '$lib/compiler/devices/examples.ts';
	import type { OwnDevice } from '$lib/storage/records/synthesis.ts';
	import type { SynthesisResult } from '$lib/compiler/workbench/types.ts';
	import Segmented from '../controls/Segmented.svelte';
	import { NOTATION_FIELD } from '../controls/text-fields.ts';
	import { tr, trStored } from '$lib/language/translate.ts';
	import DeviceGraph from './DeviceGraph.svelte';
	import { DEVICE_CHOICES } from './devices.ts';
	import type { Form } from './form.svelte.ts';
	import { OWN_DEVICE, type FieldProblem } from './own-device.ts';

	interface Props {
		form: Form;
		device: ExampleDevice | FieldProblem;
		/** The input goes on the device's first qubits. */
		numQubits: number;
		linkUses?: SynthesisResult['linkUses'];
	}
	let { form, device, numQubits, linkUses }: Props = $props();
	const id = $props.id();

	const OPTIONS = DEVICE_CHOICES.map((choice) => ({
		value: choice.id,
		label: trStored(choice.name)
	}));
	const FIELDS: [keyof OwnDevice, string][] = [
		['gates', tr('Gates')],
		['links', tr('Links: 0-1 both ways, 0>1 one way')],
		['errorPercent', tr('Link error, in %')],
		['nanoseconds', tr('Link time, in ns')]
	];

	const problem = $derived('field' in device ? device : undefined);
	const chosen = $derived('id' in device ? device.id : OWN_DEVICE.id);
</script>

<section class="card stack" aria-labelledby="{id}-title">
	<div class="row spread">
		<h2 id="{id}-title">{tr('Device')}</h2>
		{#if 'id' in device && device.basisGates.length > 0}
			<ul class="row" aria-label={tr('Its gates')}>
				{#each new Set(device.basisGates) as gate (gate)}
					{@const { family, label } = faceOf(gate)}
					<li class="pill" data-family={family}>{label}</li>
				{/each}
			</ul>
		{/if}
	</div>
	<div class="choice">
		<Segmented
			label={tr('Device')}
			options={OPTIONS}
			value={chosen}
			onchange={(picked) => form.change({ device: picked })}
		/>
	</div>
	{#if chosen === OWN_DEVICE.id}
		<div class="fields">
			{#each FIELDS as [field, label] (field)}
				<label class="field">
					{label}
					<input
						type="text"
						class="input"
						{...NOTATION_FIELD}
						dir="ltr"
						maxlength="1000"
						aria-invalid={problem?.field === field || undefined}
						aria-describedby={problem?.field === field ? id : undefined}
						value={form.values.ownDevice[field]}
						oninput={({ currentTarget }) =>
							form.change({
								ownDevice: { ...form.values.ownDevice, [field]: currentTarget.value }
							})}
					/>
				</label>
			{/each}
		</div>
	{/if}
	{#if 'id' in device}<DeviceGraph {device} {numQubits} {linkUses} />{/if}
	<p {id} class={problem ? 'field-error' : 'muted small'} aria-live="polite">
		{'id' in device ? device.summary : device.message}
	</p>
</section>

<style>
	section {
		--gap: var(--space-2);
	}
	ul {
		--gap: var(--space-1);
		padding: 0;
		list-style: none;
	}
	.pill {
		--tone: var(--gate-ink);
		--tone-soft: var(--gate-fill);
	}
	.choice > :global(*) {
		width: 100%;
	}
	.fields {
		display: grid;
		grid-template-columns: repeat(2, minmax(0, 1fr));
		gap: var(--space-2);
	}
	.field:nth-child(-n + 2) {
		grid-column: 1 / -1;
	}
</style>
