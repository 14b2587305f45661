import { pending } from './pending';

export const checkbox = pending( 'array' );
