"""Makes the benchmark's inputs. All are model-written, and the same on every run."""

import re
from collections.abc import Iterator
from pathlib import Path

HEAD = (
    "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n"
    "FILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\nDATA;\n"
)
TAIL = "ENDSEC;\nEND-ISO-10303-21;\n"
CONTEXTS = "#1=APPLICATION_CONTEXT('a');\n#2=PRODUCT_CONTEXT('',#1,'mechanical');\n"
# Strings and comments are matched first, so that a "#" in them stays as it is.
NUMBER = re.compile(rb"'[^']*'|/\*.*?\*/|#(\d+)", re.S)


def repeat(source: bytes, megabytes: float, target: Path) -> Path:
    """Writes the file with its instances repeated under new ids until it has that size."""
    start = source.index(b"DATA;") + len(b"DATA;")
    end = source.rindex(b"ENDSEC;")
    template, ids, last = b"", [], start
    for found in NUMBER.finditer(source, start, end):
        if found[1]:
            template += source[last : found.start(1)].replace(b"%", b"%%") + b"%d"
            ids.append(int(found[1]))
            last = found.end()
    template += source[last:end].replace(b"%", b"%%")
    step, shift = max(ids), 0
    with target.open("wb") as out:
        out.write(source[:start])
        while out.tell() < megabytes * 1e6:
            out.write(template % tuple(number + shift for number in ids))
            shift += step
        out.write(source[end:])
    return target


def with_geometry(sample: bytes) -> bytes:
    """The sample with 4,000 more instances of geometry, which then make up 97% of it."""
    lines = []
    for at in range(1000, 5000, 4):
        lines += [
            f"#{at} = CARTESIAN_POINT('',({at * 0.731:.9f},{at * -0.217:.9f},{at % 17}.));",
            f"#{at + 1} = DIRECTION('',(0.707106781187,0.707106781187,0.E+000));",
            f"#{at + 2} = VECTOR('',#{at + 1},1.);",
            f"#{at + 3} = LINE('',#{at},#{at + 2});",
        ]
    end = sample.rindex(b"ENDSEC;")
    return sample[:end] + "\n".join(lines).encode() + b"\n" + sample[end:]


def write(lines: Iterator[str], target: Path) -> Path:
    with target.open("w", encoding="ascii") as out:
        out.write(HEAD + CONTEXTS)
        out.writelines(lines)
        out.write(TAIL)
    return target


def one_category(count: int) -> Iterator[str]:
    ids = range(10, 10 + count)
    yield from (f"#{at}=PRODUCT('P{at}','',$,(#2));\n" for at in ids)
    yield f"#3=PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({','.join(f'#{at}' for at in ids)}));\n"


def one_role(count: int) -> Iterator[str]:
    yield "#3=PRODUCT('P','',$,(#2));\n#4=ORGANIZATION($,'O',$);\n#5=ORGANIZATION_ROLE('r');\n"
    yield from (f"#{10 + at}=APPLIED_ORGANIZATION_ASSIGNMENT(#4,#5,(#3));\n" for at in range(count))


def colliding_ids(count: int) -> Iterator[str]:
    """Ids that differ only above bit 40, and so share a bucket in the usual hash tables."""
    yield from (f"#{(at + 1) << 40}=PRODUCT('P{at}','',$,(#2));\n" for at in range(count))


PART_VIEW = (
    "#3=PRODUCT('P','',$,(#2));#4=PRODUCT_DEFINITION_FORMATION('1',$,#3);\n"
    "#5=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');#6=PRODUCT_DEFINITION('',$,#4,#5);\n"
    "#7=PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#3));\n"
)
SPECIFICATION = (
    "#10=PRODUCT('S','',$,(#2));#11=PRODUCT_DEFINITION_FORMATION('1',$,#10);\n"
    "#12=PRODUCT_RELATED_PRODUCT_CATEGORY('document',$,(#10));\n"
    "#13=DOCUMENT_TYPE('configuration controlled document version');#14=DOCUMENT('','',$,#13);\n"
    "#15=DOCUMENT_PRODUCT_EQUIVALENCE('equivalence',$,#14,#11);\n"
)
A_DAY = "#8=CALENDAR_DATE(2031,4,5);\n"


def in_turn(count: int, *bodies: str) -> Iterator[str]:
    yield from (f"#{100 + at}={bodies[at % len(bodies)]};\n" for at in range(count))


def equivalences(count: int) -> Iterator[str]:
    """Each reference to the document passes each of its equivalences."""
    yield PART_VIEW + SPECIFICATION
    yield from in_turn(
        count,
        "APPLIED_DOCUMENT_REFERENCE(#14,'',(#6))",
        "DOCUMENT_PRODUCT_EQUIVALENCE('equivalence',$,#14,#11)",
    )


def signers_and_dates(count: int) -> Iterator[str]:
    """Each signer of the one approval looks at each of its dates."""
    yield A_DAY + "#3=ORGANIZATION($,'O',$);#4=APPROVAL_ROLE('signer');\n"
    yield "#5=APPROVAL_STATUS('approved');#6=APPROVAL(#5,'');\n"
    yield from in_turn(count, "APPROVAL_DATE_TIME(#8,#6)", "APPROVAL_PERSON_ORGANIZATION(#3,#6,#4)")


def categories(count: int) -> Iterator[str]:
    """One product in many categories, the last two of which make it a part and a document."""
    yield "#3=PRODUCT('P','',$,(#2));\n"
    yield from in_turn(count, "PRODUCT_RELATED_PRODUCT_CATEGORY('other',$,(#3))")
    yield "#4=PRODUCT_RELATED_PRODUCT_CATEGORY('document',$,(#3));\n"
    yield "#5=PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#3));\n"


def long_role(count: int) -> Iterator[str]:
    """A role that grows with the number of objects that each get a copy of it."""
    yield f"{PART_VIEW}{A_DAY}#9=DATE_ROLE('{'x' * 10 * count}');\n"
    yield from in_turn(count, "APPLIED_DATE_ASSIGNMENT(#8,#9,(#3))")


def many_items(count: int) -> Iterator[str]:
    """One instance that gives a Document_assignment for each of its items."""
    yield PART_VIEW + SPECIFICATION + "#16=OBJECT_ROLE('old',$);#17=ROLE_ASSOCIATION(#16,#18);\n"
    items = ",".join(f"#{100 + at}" for at in range(count))
    yield f"#18=APPLIED_DOCUMENT_REFERENCE(#14,'',({items}));\n"
    yield from in_turn(count, "PRODUCT_DEFINITION('',$,#4,#5)")


def tens(levels: int) -> Iterator[str]:
    """Each assembly holds the next one ten times, at ten places."""
    yield "#3=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');\n"
    yield "#4=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));\n"
    yield (
        "#5=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#4))"
        "REPRESENTATION_CONTEXT('',''));\n"
    )
    for place in range(10):
        yield f"#{10 + place}=CARTESIAN_POINT('',({place}.,0.,0.));"
        yield f"#{20 + place}=AXIS2_PLACEMENT_3D('',#{10 + place},$,$);\n"
    frames = ",".join(f"#{20 + place}" for place in range(10))
    for at in range(100, 200 + 100 * levels, 100):
        yield (
            f"#{at}=PRODUCT('P{at}','',$,(#2));#{at + 1}=PRODUCT_DEFINITION_FORMATION('A',$,#{at});"
            f"#{at + 2}=PRODUCT_DEFINITION('',$,#{at + 1},#3);"
            f"#{at + 3}=PRODUCT_DEFINITION_SHAPE('',$,#{at + 2});"
            f"#{at + 4}=SHAPE_REPRESENTATION('',({frames}),#5);"
            f"#{at + 5}=SHAPE_DEFINITION_REPRESENTATION(#{at + 3},#{at + 4});\n"
        )
        for place, use in enumerate(range(at + 10, at + 60, 5) if at > 100 else ()):
            yield (
                f"#{use}=NEXT_ASSEMBLY_USAGE_OCCURRENCE('{use}','',$,#{at - 98},#{at + 2},$);"
                f"#{use + 1}=PRODUCT_DEFINITION_SHAPE('',$,#{use});"
                f"#{use + 2}=ITEM_DEFINED_TRANSFORMATION('',$,#20,#{20 + place});"
                f"#{use + 3}=(REPRESENTATION_RELATIONSHIP('',$,#{at + 4},#{at - 96})"
                f"REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#{use + 2})"
                "SHAPE_REPRESENTATION_RELATIONSHIP());"
                f"#{use + 4}=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#{use + 3},#{use + 1});\n"
            )
