/**
 * Block Bindings. A bound field is read from its source and written to it, and the block's own value stays as it is.
 * The server's half is includes/Blocks/Bindings.
 */
export { withBoundValues } from './read';
export {
	accessOf,
	BindingScopeContext,
	sourceLabel,
	type BindingScope,
	type Select,
} from './sources';
export { writeBound } from './write';
