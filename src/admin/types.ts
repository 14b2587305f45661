export interface Block {
	name: string;
	title: string;
	category: string;
	apiVersion: number;
	render: 'component' | 'server' | 'static';
	/** The number of its own fields, or of an ordinary block's attributes. */
	attributes: number;
	folder: string;
}

export interface Problem {
	id: string;
	code: string;
	severity: 'error' | 'warning';
	message: string;
	fix: string;
	/** Relative to the content folder. Empty for a setting in the database. */
	file: string;
	line: number;
	/** Empty if it belongs to no block. */
	block: string;
	/** Whether it was recorded while the site ran, rather than found in a file just now. */
	isRecorded: boolean;
}

declare global {
	interface Window {
		blockstudioAdmin: { blockFolder: string };
	}
}
