"""What the commands say when they end. A build's summary fits a screen, and the mart build_notices has the rest."""

import re
from collections.abc import Iterable, Sequence
from itertools import chain, zip_longest

from housing_warehouse.build.build_state import Notice
from housing_warehouse.common.workspace import Workspace
from housing_warehouse.load.inputs import PARTS
from housing_warehouse.load.loader import Intake
from housing_warehouse.publish import Published
from housing_warehouse.publish.review import review_folder
from housing_warehouse.terminal.account import account
from housing_warehouse.terminal.console import out

_NOTICES_SHOWN = 6
_NAMES_SHOWN = 10
#: Notices of this method are never left out.
_SHARING = "Sharing"
#: Conditions on how payments were read, and on their fate, come before the others. Each of an export is shown.
_EXPORT, _FIRST = "export.", ("export.", "payments.")
_MARTS = {"ERA": "era_", "HSI": "hsi_|pulse_", "NSP": "nsp_", "Need": ".*_eviction_filings|county_renter_need"}


def loaded(intake: Intake) -> str:
    distinct = {landed.path: landed for landed in intake.landed}
    files = len({landed.source.label for landed in intake.landed})
    read = len({landed.source.label for landed in intake.landed if landed.was_read})
    reused = f", {files - read} of them unchanged or repeated, and not read again" if read < files else ""
    return f"Loaded {sum(each.row_count for each in distinct.values()):,} rows from {files} files{reused}."


def print_intake(intake: Intake) -> None:
    out.print(loaded(intake))
    if synthetic := len({landed.source.label for landed in intake.landed if landed.source.is_synthetic}):
        out.print(f"SYNTHETIC: {synthetic} of the files are synthetic, and so are the results that rest on them.")
    print_lacks(intake)
    _print(_unused(intake))


def print_lacks(intake: Intake, has_own_program: bool = False, with_extras: bool = True) -> None:
    is_wanted = {"ERA": not has_own_program, "Need": with_extras}
    _print(f"  {_inputs(part, intake)}" for part in PARTS if is_wanted.get(part, True))


def print_notices(notices: Iterable[Notice], has_own_program: bool = False) -> None:
    _print(_line(notice, has_own_program) for notice in notices)


def print_published(
    workspace: Workspace, published: Published, intake: Intake | None, test_warnings: Sequence[str]
) -> None:
    out.print(f"Published {len(published.row_counts)} marts.")
    _print(f"  {_part(part, published, intake)}" for part in published.counties)
    _print(account(published.review))
    attention = [*(_unused(intake) if intake else ()), *_some_notices(published), *test_warnings]
    _print_section("Needs attention:", attention)
    _print_section("Before you share it:", before_sharing(published))
    _print_places(workspace)


def print_unchanged(workspace: Workspace, warnings: Sequence[str]) -> None:
    out.print("Nothing to build: the input, settings and project are unchanged. --force builds anyway.")
    _print_section("Before you share it:", warnings)
    _print_places(workspace)


def before_sharing(published: Published) -> list[str]:
    notices = chain.from_iterable(published.notices.values())
    return [*published.labels, *(_line(notice) for notice in notices if notice.method_name == _SHARING)]


def _some_notices(published: Published) -> list[str]:
    """Each condition's first notice comes before any one's second, so that one fault cannot crowd out the others."""
    conditions = sorted(published.notices, key=lambda condition: not condition.startswith(_FIRST))
    by_condition = ([each for each in published.notices[name] if each.method_name != _SHARING] for name in conditions)
    labelled = {label.partition(": ")[2] for label in published.labels}
    in_turn = dict.fromkeys(chain.from_iterable(zip_longest(*by_condition)))
    notices = [notice for notice in in_turn if notice and notice.message not in labelled]
    of_exports = sum(name.startswith(_EXPORT) for name in conditions)
    shown = notices[: _NOTICES_SHOWN + of_exports]
    lines = sorted(_line(notice, published.review.has_own_program) for notice in shown)
    more = len(notices) - len(lines)
    return lines + [f"... and {more} more, in the mart build_notices and in the report."] * (more > 0)


def _part(part: str, published: Published, intake: Intake | None) -> str:
    counts = [rows for name, rows in published.row_counts.items() if re.match(_MARTS[part], name)]
    built = f"{sum(map(bool, counts))} of {len(counts)} marts have rows"
    if counties := published.counties[part]:
        built += f", for {counties:,} {'county' if counties == 1 else 'counties'}"
    topic = _topic(part, published.review.has_own_program)
    if not intake or topic != part:
        return f"{topic}: {built}."
    return _inputs(part, intake) + f" {built}." * _has_input(part, intake)


def _has_input(part: str, intake: Intake) -> bool:
    return not {landed.kind for landed in intake.landed}.isdisjoint(kind.name for kind in PARTS[part])


def _inputs(part: str, intake: Intake) -> str:
    if not _has_input(part, intake):
        return f"{part} has no input."
    present = {landed.kind for landed in intake.landed}
    lacking = [kind.title for kind in PARTS[part] if kind.is_lacking(present)]
    return f"{part} lacks: {'; '.join(lacking)}." if lacking else f"{part} has its inputs."


def _unused(intake: Intake) -> list[str]:
    """A file with a hint is one that the user probably meant to be used, so each of those has a line."""
    unused = [source for source in intake.unrecognised if not source.is_own_export]
    hints = intake.hint_lines()
    names = [source.label for source in unused if not source.hint]
    more = len(names) - _NAMES_SHOWN
    rest = f" and {more} more, which `housing-warehouse check` lists" * (more > 0)
    return hints + [f"Not recognised: {', '.join(names[:_NAMES_SHOWN])}{rest}"] * bool(names)


def _line(notice: Notice, has_own_program: bool = False) -> str:
    return f"{notice.severity.capitalize()} ({_topic(notice.method_name, has_own_program)}): {notice}"


def _topic(method: str, has_own_program: bool) -> str:
    """Another program goes through ERA's steps, but is not called ERA."""
    return "Payments" if has_own_program and method == "ERA" else method


def _print_places(workspace: Workspace) -> None:
    out.print("Where to look:")
    _print(f"  {path}" for path in (workspace.report, workspace.warehouse, workspace.exports))
    if (review := review_folder(workspace) / "rows_to_fix.csv").exists():
        out.print(f"  {review.parent} (your private review)")
    out.print(f"Payment rows stay in {workspace.private}. Do not share that folder.")


def _print_section(title: str, lines: Sequence[str]) -> None:
    if lines:
        _print([title, *(f"  {line}" for line in lines)])


def _print(lines: Iterable[str]) -> None:
    for line in lines:
        out.print(line)
