import { pending } from './pending';

export const code = pending( 'string' );
