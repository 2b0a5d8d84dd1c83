import { expect, test } from 'vitest';
import { faceOf } from '$lib/circuit/drawing/gate-face.ts';
import { standardGates } from '$lib/circuit/gates/standard.ts';
import { linksOf } from '$lib/ui/synthesize/devices.ts';
import { formatDuration, formatSmall } from '$lib/ui/synthesize/figures.ts';
import { readOwnDevice } from '$lib/ui/synthesize/own-device.ts';

const read = (fields) =>
	readOwnDevice(
		{ gates: 'u, cx', links: '0-1', errorPercent: '1', nanoseconds: '300', ...fields },
		2
	);

test('gates and links are read as people write them', () => {
	const device = read({
		gates: "['RZ', 'sx', CNOT]",
		links: 'q0 <-> q1; 1 → 2 3<2',
		errorPercent: '0,5'
	});
	expect(device).toMatchObject({ basisGates: ['rz', 'sx', 'cx'], numQubits: 4 });
	expect(linksOf(device)).toEqual([
		{ from: 0, to: 1, isOneWay: false, error: 0.005 },
		{ from: 1, to: 2, isOneWay: true, error: 0.005 },
		{ from: 2, to: 3, isOneWay: true, error: 0.005 }
	]);
});

test.each([
	['gates', '', /at least one/],
	['gates', 'u, constructor', /no gate “constructor”/],
	['links', '0-1, 2', /“2” is not a link/],
	['links', '1-1', /“1-1” is not a link/],
	['links', '0-99999', /past qubit 11/],
	['errorPercent', '101', /0 to 100/],
	['nanoseconds', 'soon', /must be a number/]
])('%s “%s” gets a message', (field, text, message) => {
	expect(read({ [field]: text })).toEqual({ field, message: expect.stringMatching(message) });
});

test('figures are written with a fitting unit or power', () => {
	expect([0, 3e-7, 999.9e-9, 0.0123, 75].map(formatDuration).join().replaceAll('\u00a0', ' ')).toBe(
		'0 ns,300 ns,1 µs,12.3 ms,75 s'
	);
	expect([0, 0.00423, 9.6e-16].map(formatSmall)).toEqual(['0', '0.0042', '1 × 10^(−15)']);
});

test('every gate can be typed as the label that the screen shows for it', () => {
	expect(read({ gates: 'Rz, √X, √x†, CNOT' })).toMatchObject({
		basisGates: ['rz', 'sx', 'sxdg', 'cx']
	});
	for (const { name } of standardGates) {
		const { label } = faceOf(name);
		expect(read({ gates: label }).basisGates?.map((gate) => faceOf(gate).label)).toEqual([label]);
	}
});
