/** Keeps the screen from dimming while a code is being scanned. Returns the way to stop. */
export function stayAwake(): () => void {
	let lock: Promise<WakeLockSentinel | void> | undefined;

	function release(): void {
		void lock?.then((held) => held?.release());
	}

	// The browser lets go of the lock whenever the page is hidden.
	function take(): void {
		if (document.visibilityState === 'hidden') return;
		release();
		// Plain HTTP has no wake lock, and a device that is saving power refuses it.
		lock = (navigator.wakeLock as WakeLock | undefined)?.request('screen').catch(() => {});
	}

	take();
	document.addEventListener('visibilitychange', take);
	return () => {
		document.removeEventListener('visibilitychange', take);
		release();
	};
}
