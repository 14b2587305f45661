import type { Field } from '../../../src/fields/types';
import { createJob, type RenderJob } from '../../../src/editor/render/job';
import type {
	BlockDefinition,
	RenderRequest,
} from '../../../src/editor/server-data';

export const CARD_FIELDS: Field[] = [
	{ id: 'title', type: 'richtext' },
	{ id: 'tone', type: 'text', default: 'calm' },
];

export function defineBlocks( blocks: Record< string, BlockDefinition > ) {
	window.blockstudioEditorData = {
		blocks,
		conditionGlobals: {},
		postId: 1,
		preloaded: [],
		canvasScripts: [],
		assetProblems: [],
		limits: { batchBlocks: 200, batchBytes: 1_000_000 },
	};
}

export function jobFor(
	values: Record< string, unknown >,
	request: Partial< RenderRequest > = {},
	postId = 1
): RenderJob {
	return createJob(
		{
			name: 'demo/card',
			attributes: { blockstudio: { attributes: values } },
			context: {},
			mode: 'editor',
			...request,
		},
		postId,
		0
	);
}
