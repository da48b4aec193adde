"""Replaces the rows of a table in PostgreSQL that a user has built on. A row that remains is updated in place."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from psycopg import sql

from housing_warehouse.publish.postgres_references import Reference, refuse_if_in_use
from housing_warehouse.publish.postgres_shape import Shape
from housing_warehouse.publish.postgres_tables import Cursor, listed

#: Pairs held rows with new ones that have the same values, one to one, among those that have no pair yet.
_PAIR = """
    insert into {pairs}
    select held.id, staged.id
    from (
        select ctid as id, row({key})::text as key, row_number() over (partition by row({key})::text) as repeat
        from only {table} as held where {known} and not exists (select from {pairs} where held_id = held.ctid)
    ) as held
    join (
        select ctid as id, row({key})::text as key, row_number() over (partition by row({key})::text) as repeat
        from {staged} as staged where not exists (select from {pairs} where staged_id = staged.ctid)
    ) as staged using (key, repeat)"""
#: Text tells apart all values, and some types have no other equality.
_DIFFERS = "row({held_values})::text <> row({staged_values})::text"


@dataclass(frozen=True)
class Refill:
    cursor: Cursor
    schema: str
    name: str
    shape: Shape
    references: Sequence[Reference]

    def stage(self, key: Sequence[str], copy_into: Callable[[sql.Identifier], None]) -> None:
        """Finds which of the new rows each held row becomes. Keys that are referred to decide first."""
        self._run("create temporary table {staged} (like {table} including generated) on commit drop")
        for column in self.shape.users_columns:
            self._run("alter table {staged} drop {column} cascade", column=sql.Identifier(column))
        copy_into(self._temporary("staged"))
        self._run("create temporary table {pairs} (held_id tid, staged_id tid) on commit drop; analyze {staged}")
        referred = sorted({tuple(each.key) for each in self._changeable()}, key=lambda each: (each != tuple(key), each))
        for columns in dict.fromkeys([*referred, tuple(key or self.shape.our_columns)]):
            # Nothing refers to a key with a NULL, and such a key does not tell one row from another.
            known = sql.SQL("row({}) is not null").format(listed(columns)) if columns in referred else sql.SQL("true")
            self._run(_PAIR + "; analyze {pairs}", key=listed(columns), known=known)
        self._run(
            """create temporary table {going} on commit drop as select ctid as held_id from only {table} as held
            where not exists (select from {pairs} where held_id = held.ctid); analyze {going}"""
        )

    def delete(self) -> None:
        goes = self._sql("held.ctid in (select held_id from {going})")
        refuse_if_in_use(self.cursor, self.schema, [(each, goes) for each in self.references])
        self._run("delete from only {table} as held where {goes}", goes=goes)

    def update_and_insert(self) -> None:
        paired = "{pairs} as pairs join {staged} as staged on staged.ctid = pairs.staged_id"
        changes = f"{paired} where pairs.held_id = held.ctid and {_DIFFERS}"
        losses = [
            (each, self._sql(f"exists (select from {changes})", **_values(each.key))) for each in self._changeable()
        ]
        refuse_if_in_use(self.cursor, self.schema, losses)
        ours = self.shape.our_columns
        self._run(
            f"""update only {{table}} as held set ({{columns}}) = row({{staged_values}}) from {changes};
            insert into {{table}} ({{columns}}) select {{columns}} from {{staged}} as staged
            where not exists (select from {{pairs}} as pairs where pairs.staged_id = staged.ctid)""",
            columns=listed(ours),
            **_values(ours),
        )

    def _changeable(self) -> list[Reference]:
        """A key with a column of the user's stays as long as its row does."""
        staged = self._run("select * from {staged} limit 0").description or []
        return [each for each in self.references if set(each.key) <= {column.name for column in staged}]

    def _temporary(self, role: str) -> sql.Identifier:
        return sql.Identifier("pg_temp", f"{role}_{self.shape.oid}")

    def _sql(self, text: str, **parts: sql.Composable) -> sql.Composed:
        temporary = {role: self._temporary(role) for role in ("staged", "pairs", "going")}
        return sql.SQL(text).format(table=sql.Identifier(self.schema, self.name), **temporary, **parts)

    def _run(self, text: str, **parts: sql.Composable) -> Cursor:
        return self.cursor.execute(self._sql(text, **parts))


def _values(columns: Sequence[str]) -> dict[str, sql.Composable]:
    return {f"{side}_values": listed(columns, side) for side in ("held", "staged")}
