import type { ReactNode } from 'react';
import { createHost, useHostProps, type WrapperProps } from '../markup/host';

const NO_ATTRIBUTES: Attr[] = [];

/** The block's wrapper, for when no element of the template is there to be it. */
export function PlainWrapper( {
	wrapper,
	children,
}: {
	wrapper: WrapperProps;
	children?: ReactNode;
} ) {
	return createHost( 'div', {
		...useHostProps( NO_ATTRIBUTES, wrapper ),
		children,
	} );
}
