// This entry shares no module with the services: WebKit runs a worker's entry a second time when a
// lazily loaded chunk imports from it.
import { expose } from 'comlink';
import type { Failure, WorkerHost } from './protocol.ts';

type Service = Record<string, (...args: unknown[]) => unknown>;

const services = import.meta.glob<Service>('./services/*.ts');
let functions: Service = {};

function asFailure(error: unknown): Failure {
	if (!(error instanceof Error)) return { message: String(error) };
	if (error.name !== 'QuantumError') return { message: error.message };
	const { message, code, line, column }: Failure = error;
	return { message, code, line, column };
}

const host: WorkerHost = {
	async load(service, catalogue) {
		if (catalogue) (await import('../language/translate.ts')).setCatalogue(catalogue);
		functions = await services[`./services/${service}.ts`]();
	},
	ping() {},
	async invoke(method, ...args) {
		try {
			return { value: await functions[method](...args) };
		} catch (error) {
			return { failure: asFailure(error) };
		}
	}
};

expose(host);
