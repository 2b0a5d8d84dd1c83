/** Whether this is an iPad or an iPhone. An iPad calls itself a Mac, but a Mac has no touch screen. */
function isAppleMobile(): boolean {
	const isMac = navigator.platform === 'MacIntel' && !navigator.maxTouchPoints;
	return 'standalone' in navigator && !isMac;
}

/**
 * Where the page runs on an iPad or iPhone: as a Home Screen app, or in the browser, whose storage
 * is a different one. Undefined on other devices.
 */
export function appleContext(): 'home-screen' | 'browser' | undefined {
	if (!isAppleMobile()) return undefined;
	return (navigator as { standalone?: boolean }).standalone ? 'home-screen' : 'browser';
}
