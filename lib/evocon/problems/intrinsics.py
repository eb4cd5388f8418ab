"""Operations that numba lacks, for use in kernels only."""

from typing import Any

from llvmlite import ir
from numba import types
from numba.extending import intrinsic

from evocon._jit import DISABLED, UNCOMPILED

_LONGEST_TUPLE = 16


def _caller(returned: Any) -> Any:
    """Makes call(address, arguments), which calls the kernel at that address with that tuple."""

    def call(typing: Any, address: Any, arguments: Any) -> Any:
        def generate(context: Any, builder: Any, signature: Any, given: Any) -> Any:
            kinds = [context.get_value_type(kind) for kind in arguments]
            values = [builder.extract_value(given[1], i) for i in range(len(kinds))]
            function = ir.FunctionType(context.get_value_type(returned), kinds)
            result = builder.call(builder.inttoptr(given[0], function.as_pointer()), values)
            return context.get_dummy_value() if returned == types.void else result

        return returned(types.int64, arguments), generate

    return (lambda at, arguments: UNCOMPILED[at](*arguments)) if DISABLED else intrinsic(call)


def _read_column(typing: Any, x: Any, i: Any, n: Any) -> Any:
    """read_column(x, i, n) is x[:, i], whose length n is known when compiling.

    A short column comes as a tuple, because unpacking an array stops a loop from being vectorised.
    """
    if not isinstance(n, types.IntegerLiteral):
        return None
    length = n.literal_value
    short = length <= _LONGEST_TUPLE
    kind = types.UniTuple(types.float64, length) if short else types.float64[:]

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        matrix = context.make_array(x)(context, builder, arguments[0])
        top, width = (
            builder.gep(matrix.data, [arguments[1]]),
            builder.extract_value(matrix.shape, 1),
        )
        if short:
            places = [builder.gep(top, [builder.mul(width, width.type(k))]) for k in range(length)]
            return context.make_tuple(builder, kind, [builder.load(place) for place in places])
        column, size = context.make_array(kind)(context, builder), width.type(8)
        layout = {"shape": [width.type(length)], "strides": [builder.mul(width, size)]}
        context.populate_array(column, data=top, itemsize=size, meminfo=None, **layout)
        return column._getvalue()  # noqa: SLF001

    return kind(x, types.int64, n), generate


call_address, call_for_count = _caller(types.void), _caller(types.int64)
read_column: Any = (
    (lambda x, i, n: x[:, i]) if DISABLED else intrinsic(prefer_literal=True)(_read_column)
)
