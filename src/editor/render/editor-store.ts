import { RenderQueue } from './queue';
import { readPreloads } from './request';
import { RenderStore } from './store';
import { postBatch } from './transport';

/** The one store that the canvas and all previews of a screen share. */
export const renderStore = new RenderStore(
	new RenderQueue( postBatch, window.blockstudioEditorData.limits ),
	readPreloads
);
