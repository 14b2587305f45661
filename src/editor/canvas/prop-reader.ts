import { __, sprintf } from '@wordpress/i18n';
import { isIntrusive, type ComponentNode } from '../markup/parse';
import { reportMistake } from '../mistakes';

const TAG_NAME = /^[a-z][a-z0-9-]*$/;

/** Reads a component's props by type. Whatever was not read is an HTML attribute. */
export class PropReader {
	private readonly unread: Map< string, string | true >;

	constructor(
		private readonly blockName: string,
		private readonly node: ComponentNode
	) {
		this.unread = new Map( Object.entries( node.props ) );
		this.unread.delete( 'useBlockProps' );
	}

	text( name: string ): string | undefined {
		const value = this.take( name );

		return value === true ? undefined : value || undefined;
	}

	/** PHP prints `true` as `1` and `false` as nothing. */
	flag( name: string ): boolean | undefined {
		const value = this.take( name );

		return value === undefined
			? undefined
			: [ true, 'true', '1' ].includes( value );
	}

	tag( fallback: string ): string {
		const tag = this.text( 'tag' )?.toLowerCase() ?? '';

		return TAG_NAME.test( tag ) ? tag : fallback;
	}

	list( name: string ): unknown[] | undefined {
		const value = this.json( name );

		// PHP encodes a list with gaps, such as one from array_filter(), as an object.
		return value && Object.values( value );
	}

	json( name: string ): Record< string, unknown > | undefined {
		const text = this.text( name );

		try {
			const value = JSON.parse( text ?? 'null' );

			if ( ! value || typeof value === 'object' ) {
				return value || undefined;
			}
		} catch {}

		reportMistake(
			this.blockName,
			sprintf(
				/* translators: 1: a prop's name, 2: a component's name. */
				__(
					'“%1$s” of <%2$s> in its template is not a JSON list or object, and was ignored. Print it with esc_attr( wp_json_encode( … ) ).',
					'blockstudio'
				),
				name,
				this.node.name
			)
		);
		return undefined;
	}

	/** Call this last. */
	attributes(): Attr[] {
		const probe = document.createElement( 'div' );

		for ( const [ name, value ] of this.unread ) {
			if ( ! isIntrusive( name, probe ) ) {
				try {
					probe.setAttribute( name, value === true ? '' : value );
				} catch {
					// Older browsers refuse names such as `@click` here.
				}
			}
		}

		return [ ...probe.attributes ];
	}

	private take( name: string ): string | true | undefined {
		const value = this.unread.get( name );
		this.unread.delete( name );

		return value;
	}
}
