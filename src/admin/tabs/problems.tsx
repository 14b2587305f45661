import { Button, Icon } from '@wordpress/components';
import type { Field } from '@wordpress/dataviews/wp';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { caution, error } from '@wordpress/icons';
import { Path } from '../path';
import { choicesOf, Table } from '../table';
import type { Problem } from '../types';
import type { Rows } from '../use-rows';

const SEVERITIES = {
	error: { label: __( 'Error', 'blockstudio' ), icon: error },
	warning: { label: __( 'Warning', 'blockstudio' ), icon: caution },
};

function Severity( { item: { severity } }: { item: Problem } ) {
	return (
		<span className={ `blockstudio-admin__severity is-${ severity }` }>
			<Icon icon={ SEVERITIES[ severity ].icon } size={ 20 } />
			{ SEVERITIES[ severity ].label }
		</span>
	);
}

function Explanation( { item }: { item: Problem } ) {
	return (
		<div className="blockstudio-admin__problem">
			<strong>{ item.message }</strong>
			<span>{ item.fix }</span>
		</div>
	);
}

function placeOf( { file, line }: Problem ): string {
	return file && `${ file }:${ line }`;
}

function fieldsFor( problems: Problem[] ): Field< Problem >[] {
	const searchable = {
		type: 'text',
		enableGlobalSearch: true,
		filterBy: false,
	} as const;

	return [
		{
			id: 'severity',
			type: 'text',
			label: __( 'Severity', 'blockstudio' ),
			elements: Object.entries( SEVERITIES ).map(
				( [ value, { label } ] ) => ( { value, label } )
			),
			filterBy: { operators: [ 'is' ] },
			render: Severity,
		},
		{
			...searchable,
			id: 'message',
			label: __( 'Problem', 'blockstudio' ),
			enableHiding: false,
			getValue: ( { item } ) => `${ item.message } ${ item.fix }`,
			render: Explanation,
		},
		{
			...searchable,
			id: 'file',
			label: __( 'File and line', 'blockstudio' ),
			getValue: ( { item } ) => placeOf( item ),
			render: ( { item } ) => <Path>{ placeOf( item ) }</Path>,
		},
		{
			...searchable,
			id: 'block',
			label: __( 'Block', 'blockstudio' ),
			elements: choicesOf( problems.map( ( { block } ) => block ) ),
			filterBy: { operators: [ 'isAny' ] },
		},
	];
}

function NoProblems() {
	return (
		<>
			<h2>{ __( 'No problems found', 'blockstudio' ) }</h2>
			<p>
				{ __(
					'Mistakes in blocks and settings, and templates that fail, appear here with their file and line.',
					'blockstudio'
				) }
			</p>
		</>
	);
}

export function ProblemsTab( { problems }: { problems: Rows< Problem > } ) {
	const fields = useMemo(
		() => fieldsFor( problems.rows ?? [] ),
		[ problems.rows ]
	);

	return (
		<Table
			source={ problems }
			fields={ fields }
			columns={ {
				titleField: 'message',
				fields: [ 'severity', 'file', 'block' ],
			} }
			getId={ ( { id } ) => id }
			searchLabel={ __( 'Search problems', 'blockstudio' ) }
			empty={ <NoProblems /> }
			header={
				problems.rows?.some( ( { isRecorded } ) => isRecorded ) && (
					<Button
						variant="tertiary"
						size="compact"
						onClick={ () => problems.remove( 'recorded' ) }
					>
						{ __( 'Clear runtime problems', 'blockstudio' ) }
					</Button>
				)
			}
		/>
	);
}
