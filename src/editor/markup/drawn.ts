import type { BranchNode, StaticNode } from './parse';

/** What each of a template's own elements was drawn from. Components are not in it. */
export const drawnNodes = new WeakMap< Element, BranchNode | StaticNode >();
