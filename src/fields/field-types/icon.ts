import { pending } from './pending';

export const icon = pending( 'object' );
