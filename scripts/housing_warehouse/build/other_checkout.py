"""Notices a command that is run in one checkout of the project, with the SQL of another copy."""

from pathlib import Path

from housing_warehouse.common.errors import InputError
from housing_warehouse.common.project_files import PACKAGE_DIR, PROJECT_DIR, digest, project_files
from housing_warehouse.terminal.console import err


def notice_other_checkout() -> None:
    """An installed copy refuses. Another checkout's command was chosen by its path, so it only says so."""
    here = Path.cwd().resolve()
    found = (folder for folder in (here, *here.parents) if (folder / "dbt_project.yml").is_file())
    checkout = next((folder for folder in found if (folder / "scripts" / PACKAGE_DIR.name).is_dir()), PROJECT_DIR)
    if checkout == PROJECT_DIR:
        return
    ours, theirs = _contents(PROJECT_DIR, PACKAGE_DIR), _contents(checkout, checkout / "scripts" / PACKAGE_DIR.name)
    if differing := sorted({name for name, _ in ours ^ theirs}):
        more = f" and {len(differing) - 1} more" * (len(differing) > 1)
        said = f"The checkout {checkout} differs in {differing[0]}{more} from {PROJECT_DIR}, which this command uses."
        if PROJECT_DIR.is_relative_to(PACKAGE_DIR):
            raise InputError(
                f"{said} To use the checkout, run `pip install --editable .` in it. "
                "To use the installed copy, run the command in another folder."
            )
        err.print(f"Warning: {said}")


def _contents(project: Path, package: Path) -> set[tuple[str, str]]:
    code = (path for path in package.rglob("*.py") if not path.is_relative_to(package / "project"))
    named = [(path.relative_to(project), path) for path in project_files(project) if path.is_relative_to(project)]
    named += [(path.relative_to(package.parent), path) for path in code]
    return {(name.as_posix(), digest(path.read_bytes())) for name, path in named}
