import { pending } from './pending';

export const attributes = pending( 'array' );
