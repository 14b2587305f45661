import type {
	ConditionGlobals,
	Conditions,
	Field,
	FieldPath,
} from '../fields/types';
import type { UserTypeDeclarations } from '../fields/user-types';

export type RenderMode = 'editor' | 'preview';

export interface RenderRequest {
	name: string;
	/** Block attributes as saved in the block comment, `blockstudio` included. */
	attributes: Record< string, unknown >;
	/** The block context for the type's `usesContext` keys. */
	context: Record< string, unknown >;
	mode: RenderMode;
}

export interface RenderError {
	message: string;
	file?: string;
	line?: number;
}

/** The value of a code field that is a stylesheet. Its texts still have `%selector%`. */
export interface FieldStyle {
	path: FieldPath;
	language: 'css' | 'scss';
	source: string;
	css: string;
	/** Empty if it compiled. */
	error: string;
}

export interface InstanceCode {
	/** The root's `data-assets`, if some value uses `%selector%`. */
	id: string | null;
	styles: FieldStyle[];
	/** Only those that may run. */
	scripts: string[];
	hasRefusedScript: boolean;
}

/** What `wp_interactivity_state()` and `wp_interactivity_config()` were given, by namespace. */
export interface InteractivityData {
	state?: Record< string, Record< string, unknown > >;
	config?: Record< string, Record< string, unknown > >;
}

export type RenderResult =
	| { html: string; code?: InstanceCode; interactivity?: InteractivityData }
	| { error: RenderError };

/** The body of `POST blockstudio/v1/editor/render`. */
export interface RenderBatch {
	/** The edited post, or 0 where there is none (templates, widgets). */
	postId: number;
	blocks: RenderRequest[];
}

/** One result for each request, in the same order. */
export interface RenderBatchReply {
	results: RenderResult[];
}

export type TransformDeclaration =
	| { type: 'block'; blocks: string[] }
	| { type: 'enter'; regExp: string }
	| { type: 'prefix'; prefix?: string; regExp?: string };

/** What the editor needs beyond the block type that WordPress itself bootstraps. */
export interface BlockDefinition {
	fields: Field[];
	/** SVG or HTML. */
	icon?: string;
	conditions?: Conditions;
	transforms?: { from?: TransformDeclaration[] };
	/** The fields that Block Bindings can feed, each with its type as an attribute. */
	bindable?: Record< string, string >;
	refreshOn?: string[];
	disableLoading?: boolean;
	/** Whether the block's folder is in the child or parent theme. */
	inTheme?: boolean;
}

/** Hashes of what the block files held at some moment. */
export type Stamps = Record< 'blocks' | 'styles' | 'scripts', string >;

export interface ServerData {
	blocks: Record< string, BlockDefinition >;
	fieldTypes: UserTypeDeclarations;
	conditionGlobals: ConditionGlobals;
	/** The post that the screen opened with, or 0. */
	postId: number;
	/** Renders of that post's saved blocks, synced patterns included. */
	preloaded: { request: RenderRequest; result: RenderResult }[];
	/** Module URLs to run in the top document when the canvas is not an iframe. */
	canvasScripts: string[];
	/** Stylesheets and scripts that did not compile, each with its file and line. */
	assetProblems: string[];
	limits: { batchBlocks: number; batchBytes: number };
	/** Only where live reload is on. */
	liveReload?: Stamps;
}

declare global {
	interface Window {
		/** Private transport from PHP, printed before the editor script. */
		blockstudioEditorData: ServerData;
	}
}
