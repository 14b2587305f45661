import { isObject } from '../model/json';
import type { Field } from '../types';

/** What the browser knows of a field's `populate`. Functions and queries stay on the server. */
export interface OptionSource {
	comesFirst: boolean;
	/** Whether typed text is sent, and the written options may not be all there is. */
	isSearched: boolean;
	/** The dotted paths that its `{attributes.*}` placeholders name. */
	paths: string[];
	/** If set, the browser asks this URL in place of our route. */
	url?: string;
	valuePath?: string | null;
	labelPath?: string | null;
}

export function sourceOf( field: Field ): OptionSource | undefined {
	return isObject( field.optionSource )
		? ( field.optionSource as unknown as OptionSource )
		: undefined;
}
