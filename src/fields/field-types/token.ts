import { pending } from './pending';

export const token = pending( 'array' );
