"""Two operations that numba lacks, for use in compiled code only."""

from typing import Any

from llvmlite import ir
from numba import types
from numba.extending import intrinsic

_LONGEST_TUPLE = 16


def _call_address(typing: Any, address: Any, x: Any, data: Any, f: Any, g: Any, h: Any) -> Any:
    """call_address(address, x, data, f, g, h) calls the kernel at that address."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        kinds = [context.get_value_type(kind) for kind in signature.args[1:]]
        function = ir.FunctionType(context.get_value_type(types.void), kinds)
        builder.call(builder.inttoptr(arguments[0], function.as_pointer()), arguments[1:])
        return context.get_dummy_value()

    return types.void(types.int64, x, data, f, g, h), generate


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
        return column._getvalue()

    return kind(x, types.int64, n), generate


call_address: Any = intrinsic(_call_address)
read_column: Any = intrinsic(prefer_literal=True)(_read_column)
