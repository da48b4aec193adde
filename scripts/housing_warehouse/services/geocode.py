"""ERA step 1: geocodes the addresses of payments that HUD gave no geocode row."""

from collections.abc import Callable
from functools import partial

from housing_warehouse.build.workbench import Workbench
from housing_warehouse.common.errors import InputError, WarehouseError
from housing_warehouse.common.workspace import Workspace
from housing_warehouse.services import reply_store
from housing_warehouse.services.geocoder import Address, geocode_batch
from housing_warehouse.services.retry import Patience, ServiceError
from housing_warehouse.terminal import console


def geocode(workspace: Workspace, url: str, batch_size: int, patience: Patience, consents: Callable[[], bool]) -> None:
    answered = reply_store.read_replies(workspace.geocodes)
    pending = [address for address in _addresses(workspace) if address not in answered]
    if not pending:
        console.out.print("No address is left to geocode. Nothing was sent.")
        return
    console.out.print(f"This sends {len(pending):,} confidential addresses to a third party: {url}")
    console.out.print("Only street, city, state and ZIP are sent. Check that your data agreement allows it.")
    if not consents():
        raise InputError("Nothing was sent. Answer yes, or pass --yes in a script.")
    total, matched = len(pending), 0
    try:
        with console.progress("Geocoding") as report:
            while pending:
                report(total - len(pending), total, "")
                batch = pending[:batch_size]
                replies = patience.call(partial(geocode_batch, batch, url, patience.timeout_seconds))
                reply_store.save_batch(workspace.geocodes, replies)
                matched += sum(reply[0] == "Match" for reply in replies.values())
                pending[:batch_size] = [address for address in batch if address not in replies]
    except ServiceError as error:
        raise WarehouseError(
            f"The geocoder failed: {error}. {total - len(pending):,} of {total:,} replies are stored. "
            "Run the command again to resume, perhaps with a smaller --batch-size."
        ) from None
    finally:
        reply_store.merge_batches(workspace.geocodes)
    console.out.print(
        f"Matched {matched:,} of {total:,}. Builds in this --out read the replies from {workspace.geocodes}."
    )


def _addresses(workspace: Workspace) -> list[Address]:
    if not workspace.database.exists():
        raise InputError(f"Nothing is loaded in {workspace.out}. Give --data DIR.")
    with workspace.connect() as connection:
        connection.execute("attach ':memory:' as bench; use bench")
        workbench = Workbench(connection, raw="working.raw")
        if errors := [row for row in workbench.rows("era_file_input_notices") if row["severity"] == "error"]:
            raise InputError("\n".join(f"{row['file_name']}: {row['message']}" for row in errors))
        return [tuple(row.values()) for row in workbench.rows("era_addresses_to_geocode")]
