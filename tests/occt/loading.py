"""Asks Open CASCADE about a file."""

import sys
import tempfile
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / "conformance"))

import harness


def load(text: bytes, *options: str) -> dict[str, list[str]]:
    """The values that occt_load prints, by name."""
    found: dict[str, list[str]] = {"failure": [], "unknown": []}
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "file.stp"
        file.write_bytes(text)
        for line in harness.tool_output("occt_load", *options, file).splitlines():
            name, _, value = line.partition(" ")
            found.setdefault(name, []).append(value)
    return found


def add_approval(document: harness.Document, version: dict[str, int]) -> None:
    add = harness.add
    zone = add(document, "Time_offset", hour_offset=1, sense="ahead")
    moment = add(
        document,
        "Date_time",
        date_component=add(
            document, "Calendar_date", year_component=2026, month_component=3, day_component=31
        ),
        time_component=add(
            document, "Local_time", hour_component=9, minute_component=30, zone=zone
        ),
    )
    signer = add(
        document,
        "Person_in_organization",
        concerned_person=add(document, "Person", last_name="Doe"),
        containing_organization=add(document, "Organization", name="Example Pumps"),
        role="",
    )
    status = add(document, "Approval_status", status_name="approved")
    approval = add(document, "Approval", status=status, purpose="release", actual_date=moment)
    add(document, "Approval_assignment", assigned_approval=approval, items=[version])
    add(
        document,
        "Approving_person_organization",
        person_organization=signer,
        authorized_approval=approval,
        approval_date=moment,
    )


def add_document(document: harness.Document, view: "dict[str, int] | None") -> None:
    """A document with a version; given a view, also with a file, and assigned to that view."""
    add = harness.add
    version = add(
        document,
        "Document_version",
        id="A",
        of_product=add(document, "Document", id="D-1", name="Drawing"),
    )
    if view is None:
        return
    add(
        document,
        "Digital_document_definition",
        id="pdf",
        initial_context=add(
            document, "View_definition_context", application_domain="drafting", life_cycle_stage=""
        ),
        associated_document_version=version,
        files=[add(document, "Digital_file", id="drawing.pdf")],
    )
    add(
        document,
        "Document_assignment",
        assigned_document=version,
        is_assigned_to=view,
        role="description",
    )
