{{ issue_columns() }}
