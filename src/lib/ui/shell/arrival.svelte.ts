import { appleContext } from '../controls/home-screen.ts';

/** Links that people send one another. A parcel's is replaced by another address once it is read. */
const PARCEL = /^#\/(open|class\/open)\b/;
const PLACE = /^#\/(learn\/|practice\?|glossary\?)/;

function firstLink(): string | undefined {
	const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
	const isFromOutside = (visit?.type ?? 'navigate') === 'navigate';
	const { hash, href } = location;
	return PARCEL.test(hash) || (isFromOutside && PLACE.test(hash)) ? href : undefined;
}

/**
 * The link that opened this page in the browser of an iPad. Links never open the Home Screen app,
 * whose storage is a different one, so the user may want to carry it there.
 */
export const arrival: { link?: string } = $state({});

/** Call before the router starts. */
export function noteArrivals(): void {
	if (appleContext() !== 'browser') return;
	arrival.link = firstLink();
	addEventListener('hashchange', ({ newURL }) => {
		if (PARCEL.test(newURL.slice(newURL.indexOf('#')))) arrival.link = newURL;
	});
}
