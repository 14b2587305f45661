import type { ReactNode } from 'react';
import { Spinner } from '@wordpress/components';
import { Component, Suspense } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { FieldNotice } from '../controls/field-notice';
import type { Field } from '../types';

interface Props {
	field: Field;
	children: ReactNode;
}

/** Keeps a control that throws, or whose script does not load, from taking the block with it. */
export class FieldBoundary extends Component< Props, { error?: string } > {
	override state: { error?: string } = {};

	static getDerivedStateFromError( error: unknown ) {
		return { error: String( error ) };
	}

	override render() {
		const { field, children } = this.props;
		if ( this.state.error === undefined ) {
			return <Suspense fallback={ <Spinner /> }>{ children }</Suspense>;
		}

		return (
			<FieldNotice field={ field }>
				{ sprintf(
					/* translators: %s: an error message. */
					__(
						'This field could not be shown. Its value is kept. %s',
						'blockstudio'
					),
					this.state.error
				) }
			</FieldNotice>
		);
	}
}
