import { pending } from './pending';

export const date = pending( 'string' );
