// The tuned simulator against the plain loop and two peers, with equal results checked throughout.
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { build } from 'vite';
import { simulate } from '../../src/lib/simulator/run.ts';
import { launchOptions } from '../e2e/support/chromium.ts';
import { distanceUpToPhase } from '../support/reference-simulator.ts';
import { loadQsharp, runQuantumCircuit } from './simulator/peers.ts';
import { circuitOf, cpuTime, leastTime, race } from './simulator/race.ts';
import { gatesOf } from './simulator/workloads.ts';

/** qsharp-lang shows its state to four decimals. */
const PEER_TOLERANCE = 1e-4;

async function residentMegabytes() {
	gc!();
	await pause(300);
	return process.memoryUsage().rss / 2 ** 20;
}

/** Goes first, since a process has only one high-water mark. */
async function measureMemory() {
	const circuit = circuitOf(24, gatesOf('brick', 24));
	const before = await residentMegabytes();
	const { ms } = leastTime(cpuTime, 1, () => simulate(circuit).numQubits);
	const peak = process.resourceUsage().maxRSS / 1024 - before;
	const after = (await residentMegabytes()) - before;
	console.log(
		`Brick on 24 qubits: ${ms.toFixed(0)} ms. Peak memory ${peak.toFixed(0)} MB for a 256 MB state; ${after.toFixed(0)} MB afterwards.`
	);
}

async function racePeers(numQubits: number) {
	const peers = { 'quantum-circuit': runQuantumCircuit, 'qsharp-lang': await loadQsharp() };
	for (const run of Object.values(peers)) await run(6, gatesOf('brick', 6));
	const rows: object[] = [];
	for (const workload of ['QFT', 'brick', 'mixed'] as const) {
		const gates = gatesOf(workload, numQubits);
		const ours = leastTime(cpuTime, 20, () => simulate(circuitOf(numQubits, gates)));
		const row = { workload: `${workload} ${numQubits}`, 'simulate ms': +ours.ms.toPrecision(2) };
		for (const [name, run] of Object.entries(peers)) {
			const start = cpuTime();
			const readState = await run(numQubits, gates);
			row[`${name} ms`] = Math.round(cpuTime() - start);
			const error = distanceUpToPhase(await readState(), ours.result);
			if (!(error < PEER_TOLERANCE)) throw new Error(`${name} differs by ${error} on ${workload}.`);
		}
		rows.push(row);
	}
	return rows;
}

async function raceInChromium() {
	const entry = join(import.meta.dirname, 'simulator/in-worker.ts');
	const [{ output }] = (await build({
		configFile: false,
		logLevel: 'error',
		build: { write: false, lib: { entry, formats: ['iife'], name: 'race' } }
	})) as { output: { code: string }[] }[];
	const browser = await chromium.launch(await launchOptions());
	try {
		console.log(`\nIn a worker of Chromium ${browser.version()} (wall time)`);
		const page = await browser.newPage();
		return await page.evaluate((code) => {
			const worker = new Worker(URL.createObjectURL(new Blob([code])));
			return new Promise((resolve, reject) => {
				worker.addEventListener('message', ({ data }) => resolve(data));
				worker.addEventListener('error', ({ message }) => reject(new Error(message)));
			});
		}, output[0].code);
	} finally {
		await browser.close();
	}
}

await measureMemory();
console.log('\nIn Node (CPU time). Targets: QFT 10×, brick 6×, mixed 4×.');
console.table(race(cpuTime));
console.log('\nPeers, each from its own form of input');
console.table(await racePeers(12));
console.table(await raceInChromium());
