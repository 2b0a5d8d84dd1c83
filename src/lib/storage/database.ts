import { promisifyRequest } from 'idb-keyval';
import { connection, dropConnection } from './connection.ts';

/** How a connection fails once the browser has dropped it, as Safari does to a sleeping tab. */
const LOST_CONNECTION = ['InvalidStateError', 'UnknownError'];

/** An undefined value deletes its key. */
export type Write = [key: string, value: unknown];

async function transact<T>(
	mode: IDBTransactionMode,
	work: (records: IDBObjectStore) => Promise<T>
): Promise<T> {
	const store = await connection();
	try {
		return await store(mode, work);
	} catch (error) {
		if (!(error instanceof DOMException && LOST_CONNECTION.includes(error.name))) throw error;
		dropConnection(store);
		return (await connection())(mode, work);
	}
}

export function readStored(key: string): Promise<unknown> {
	return transact('readonly', (records) => promisifyRequest<unknown>(records.get(key)));
}

/** Every key that starts with `prefix`, with its value. */
export function readStoredRange(prefix: string): Promise<[string, unknown][]> {
	return transact('readonly', async (records) => {
		const range = IDBKeyRange.bound(prefix, `${prefix}\uffff`);
		const [keys, values] = await Promise.all([
			promisifyRequest(records.getAllKeys(range)),
			promisifyRequest<unknown[]>(records.getAll(range))
		]);
		return keys.map((key, index) => [String(key), values[index]]);
	});
}

/**
 * Reads some keys and writes what `decide` returns for their values, in one transaction: no other
 * tab can come between, and either all is written or nothing.
 */
export function changeSeveral(
	keys: readonly string[],
	decide: (stored: unknown[]) => Write[]
): Promise<void> {
	if (keys.length === 0) return Promise.resolve();
	return transact(
		'readwrite',
		(records) =>
			new Promise((resolve, reject) => {
				const { transaction } = records;
				transaction.oncomplete = () => resolve();
				transaction.onabort = () => reject(transaction.error);
				const reads = keys.map((key) => records.get(key));
				// Requests are answered in order.
				reads[reads.length - 1].onsuccess = () => {
					try {
						for (const [key, value] of decide(reads.map(({ result }) => result))) {
							if (value === undefined) records.delete(key);
							else records.put(value, key);
						}
					} catch (error) {
						reject(error);
						transaction.abort();
					}
				};
			})
	);
}

export function changeStored(key: string, decide: (stored: unknown) => Write[]): Promise<void> {
	return changeSeveral([key], ([stored]) => decide(stored));
}
