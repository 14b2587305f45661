import { pending } from './pending';

export const wysiwyg = pending( 'string' );
