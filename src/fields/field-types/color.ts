import { pending } from './pending';

export const color = pending( 'object' );
