import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import sirv from 'sirv';

/** Browsers keep a student's work by address, so the port must be the same from day to day. */
const DEFAULT_PORT = 4173;

function urlsOf({ address, port }: AddressInfo): string[] {
	const everywhere = address === '0.0.0.0' || address === '::';
	const hosts = everywhere
		? Object.values(networkInterfaces())
				.flatMap((addresses) => addresses ?? [])
				.filter(({ family }) => family === 'IPv4')
				.map((found) => found.address)
		: [address.includes(':') ? `[${address}]` : address];
	return hosts.map((host) => `http://${host}:${port}/`);
}

function explain(error: NodeJS.ErrnoException, host: string, port: number): Error {
	const causes: Record<string, string | undefined> = {
		EADDRINUSE: `Port ${port} is in use. Stop what uses it, or choose another with --port.`,
		EACCES: `Port ${port} is not open to this user. Choose one above 1023 with --port.`,
		EADDRNOTAVAIL: `${host} is not an address of this machine.`,
		ENOTFOUND: `${host} is not an address of this machine.`
	};
	return new Error(causes[error.code ?? ''] ?? error.message);
}

function filesOf(site: string): RequestListener {
	const send = sirv(site, {
		// Each request looks at the disk, so that the site can be rebuilt or replaced while it is served.
		dev: true,
		etag: true,
		setHeaders(response, path) {
			const immutable = path.startsWith('/_app/immutable/');
			response.setHeader('Cache-Control', immutable ? 'max-age=31536000, immutable' : 'no-cache');
			response.setHeader('X-Content-Type-Options', 'nosniff');
		}
	});
	// A file can still go between the look and the read. That ends one request, not the server.
	return (request, response) => {
		response.on('pipe', (file) => file.on('error', () => response.destroy()));
		try {
			send(request, response);
		} catch {
			response.destroy();
		}
	};
}

/** Serves `site` until the process ends or `signal` aborts. Resolves to the addresses to open. */
export async function serveSite(
	site: string,
	host: string,
	port = DEFAULT_PORT,
	signal?: AbortSignal
): Promise<string[]> {
	const server = createServer(filesOf(site));
	await once(server.listen({ port, host, signal }), 'listening').catch((error) => {
		throw explain(error, host, port);
	});
	return urlsOf(server.address() as AddressInfo);
}
