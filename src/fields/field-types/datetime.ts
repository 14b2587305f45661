import { pending } from './pending';

export const datetime = pending( 'string' );
