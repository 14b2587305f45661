import { pending } from './pending';

export const range = pending( 'number' );
