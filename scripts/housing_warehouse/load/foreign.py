"""Names the formats that people have data in, and that are not read."""

import re
from pathlib import PurePosixPath

_UNPACK = "Unpack it first: only zip and gzip are read."
#: What it is, how its bytes start, the suffixes that it goes by, and what to do.
_FORMATS = (
    (
        "a Stata file",
        rb"<stata_dta>|[\x6e-\x73][\x01\x02]\x01\0",
        (".dta",),
        "Save it as CSV: `export delimited using name.csv, nolabel`.",
    ),
    (
        "a SAS file",
        rb"\0{12}\xc2\xea\x81\x60|HEADER RECORD\*{7}LIB",
        (".sas7bdat", ".xpt"),
        "Get the agency's CSV, or save it as one with PROC EXPORT.",
    ),
    (
        "an R data file",
        rb"RD[ABX][23]\n|X\n\0\0\0[\x02\x03]",
        (".rds", ".rda", ".rdata"),
        "Save the table as CSV with `write.csv`, or as Parquet.",
    ),
    ("an SPSS file", rb"\$FL[23]@", (".sav", ".zsav"), "Save it as CSV, with values and not their labels."),
    ("a Feather file", rb"ARROW1\0|FEA1", (".feather",), "Save it as Parquet."),
    ("a 7-Zip archive", rb"7z\xbc\xaf\x27\x1c", (), _UNPACK),
    ("a RAR archive", rb"Rar!\x1a\x07", (), _UNPACK),
    ("a tar archive", rb".{257}ustar(\0| {2}\0)", (), _UNPACK),
    ("packed with bzip2, xz or Zstandard", rb"BZh\d1AY&SY|\xfd7zXZ\0|\x28\xb5\x2f\xfd", (), _UNPACK),
)


def hint(start: bytes, name: str) -> str:
    """Empty for any other file. A suffix counts only for bytes that are not text, which R may have packed."""
    suffix = PurePosixPath(name.lower().removesuffix(".gz")).suffix
    for title, magic, suffixes, advice in _FORMATS:
        if re.match(magic, start, re.S) or (suffix in suffixes and b"\0" in start):
            return f"is {title}, which is not read. {advice}"
    return ""
