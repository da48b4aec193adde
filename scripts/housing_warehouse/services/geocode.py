"""ERA step 1: geocodes the addresses of payments that HUD gave no geocode row."""

from collections.abc import Callable
from functools import partial

from housing_warehouse.build.aside import query_models
from housing_warehouse.common.errors import InputError, WarehouseError
from housing_warehouse.common.project_files import default_vars
from housing_warehouse.common.workspace import Workspace
from housing_warehouse.services import reply_store
from housing_warehouse.services.geocoder import Address, geocode_batch
from housing_warehouse.services.retry import Patience, ServiceError
from housing_warehouse.terminal import console


def geocode(
    workspace: Workspace,
    url: str,
    batch_size: int,
    patience: Patience,
    consents: Callable[[], bool],
    missing_tracts: bool,
) -> None:
    pending = _pending(workspace, missing_tracts)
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
                replies = patience.call(partial(geocode_batch, batch, url, patience.timeout_seconds), "Geocoder")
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


def _pending(workspace: Workspace, missing_tracts: bool) -> list[Address]:
    stored = reply_store.read_replies(workspace.geocodes)
    checks = ["era_file_input_notices", "era_correction_input_notices"]
    checks += ["era_export_input_notices"] * default_vars()["with_extras"]
    rows = query_models(workspace, [*checks, "era_addresses_to_geocode"])
    if errors := [row for name in checks for row in rows[name] if row["severity"] == "error"]:
        raise InputError("\n".join(f"{row['file_name']}: {row['message']}" for row in errors))
    answered = {_folded(address) for address in stored}
    wanted = (tuple(row.values()) for row in rows["era_addresses_to_geocode"])
    again = [address for address, reply in stored.items() if missing_tracts and reply_store.lacks_tract(reply)]
    return [*(address for address in wanted if _folded(address) not in answered), *again]


def _folded(address: Address) -> Address:
    """Replies join their payments in any case."""
    return tuple(map(str.upper, address))
