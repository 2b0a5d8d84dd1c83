/** A component that a first screen can do without. Once it is here, it is drawn with no wait. */
export class Deferred<Component> {
	#component: Component | undefined = $state.raw();
	#isAsked = false;
	readonly #import: () => Promise<{ default: Component }>;

	constructor(importModule: () => Promise<{ default: Component }>) {
		this.#import = importModule;
	}

	/** Undefined until it has come. Asking for it fetches it. */
	get component(): Component | undefined {
		this.fetch();
		return this.#component;
	}

	/** After a failure, the next call tries again. */
	fetch(): void {
		if (this.#isAsked) return;
		this.#isAsked = true;
		this.#import().then(
			(module) => (this.#component = module.default),
			() => (this.#isAsked = false)
		);
	}
}
