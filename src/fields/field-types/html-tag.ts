import { pending } from './pending';

export const htmlTag = pending( 'string' );
