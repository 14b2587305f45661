import { pending } from './pending';

export const classes = pending( 'string' );
