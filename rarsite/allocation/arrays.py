"""The kinds of array that hold many trials."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Bools = NDArray[np.bool_]
Ints = NDArray[np.signedinteger[Any]]
# Each trial's patient's arm, by number.
Given = NDArray[np.int8]
# The same for every trial, or values that broadcast over them.
Amount = int | Bools
