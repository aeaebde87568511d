"""Arrays of numbers and of texts, which cross to Java in bulk."""

from collections.abc import Iterable
from typing import Any

import jpype
import numpy as np

from ._errors import FaircapError
from ._jvm import Java, bridge


def java_texts(given: Iterable[str]) -> Java:
    texts = list(given)
    # Java counts an emoji as two letters.
    lengths = (len(text) if text.isascii() else len(text.encode("utf-16-le", "surrogatepass")) // 2 for text in texts)
    return bridge("HostColumn").texts("".join(texts), java_bounds(lengths))


def java_bounds(lengths: Iterable[int]) -> Java:
    bounds = np.cumsum([0, *lengths])
    if bounds[-1] >= 2 ** 31:
        raise FaircapError("A column of this table is too large to hand over. Write it to a Parquet file, and give the path.")
    return java_array(jpype.JInt, bounds.astype(np.int32))


def java_array(kind: Java, values: Any) -> Java:
    return jpype.JArray(kind)(np.ascontiguousarray(values))
