// Several devices in one process: each has a database of its own, and its workers run in this thread.
import { createStore } from 'idb-keyval';

const stores = new Map<string, ReturnType<typeof createStore>>();
let current = 'first';

export function useDatabaseOf(device: string) {
	current = device;
}

/** Stands in for `storage/connection.ts`. */
export const databases = {
	async connection() {
		if (!stores.has(current)) stores.set(current, createStore(current, 'records'));
		return stores.get(current);
	},
	dropConnection() {}
};

/** Stands in for `storage/other-tabs.ts`. */
export const noOtherTabs = {
	tellOtherTabs() {},
	tellEveryTab() {},
	listenForChanges: () => () => {}
};

const services = import.meta.glob('../../../../src/lib/worker/services/*.ts');

/** Stands in for `worker/engine-worker.ts`. */
export class EngineWorker {
	#service;
	constructor(name: string) {
		this.#service = services[`../../../../src/lib/worker/services/${name}.ts`];
	}
	async call(name: string, ...args) {
		return (await this.#service())[name](...args);
	}
	latest = this.call;
	cancel() {}
	dispose() {}
}
