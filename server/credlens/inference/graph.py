"""Building an ONNX graph for one sequence, with the steps that BERT and DeBERTa share."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
import onnx
from numpy.typing import NDArray

Array = NDArray[Any]
Weights = Callable[[str], NDArray[np.float32]]
"""A checkpoint's adapted tensor, by its name. `NAME.base` is unadapted, and `LAYER.sizes` holds its inputs' sizes."""

# Processors without VNNI add two byte products in 16 bits, which full 8-bit weights would overflow.
_LARGEST_WEIGHT = 63
_SIZE_PASSED_ON = 0.5
_CONTRIBUTED = "com.microsoft"


class Graph:
    """Each method adds nodes and returns the name of their output. An array given as an input becomes a constant."""

    def __init__(self, weights: Weights, config: Mapping[str, Any]) -> None:
        self.weights = weights
        self.heads: int = config["num_attention_heads"]
        self.width: int = config["hidden_size"]
        self.epsilon: float = config["layer_norm_eps"]
        self._graph = onnx.GraphProto(name="transformer")
        self._graph.input.append(onnx.helper.make_tensor_value_info("embedded", onnx.TensorProto.FLOAT, [None, None]))

    def op(self, kind: str, *inputs: str | Array | Sequence[int], **attributes: Any) -> str:
        names = [given if isinstance(given, str) else self._constant(given) for given in inputs]
        output = f"node{len(self._graph.node)}"
        self._graph.node.append(onnx.helper.make_node(kind, names, [output], **attributes))
        return output

    def linear(self, rows: str, *layers: str) -> list[str]:
        """Each named layer applied to the rows, in whole bytes.

        One outlier would flatten every other value. So channels that run large pass part of their size on to the
        weights (SmoothQuant, Xiao et al. 2023), and then every row is scaled by itself.
        """
        evening = np.maximum(self.weights(f"{layers[0]}.sizes"), 1e-3) ** _SIZE_PASSED_ON
        rows = self.op("Mul", rows, 1 / evening) if evening.size > 1 else rows
        size = self.op("Max", self.op("ReduceMax", self.op("Abs", rows), [-1]), np.array(1e-6, np.float32))
        scaled, outputs = self.op("Div", rows, size), []
        for layer in layers:
            matrix = (self.weights(f"{layer}.weight") * evening).T
            step = np.maximum(np.abs(matrix).max(axis=0), 1e-12) / _LARGEST_WEIGHT
            whole = np.rint(matrix / step).astype(np.int8)
            product = self.op("DynamicQuantizeMatMul", scaled, whole, step, domain=_CONTRIBUTED)
            outputs.append(self.op("Add", self.op("Mul", product, size), self.weights(f"{layer}.bias")))
        return outputs

    def exact_linear(self, rows: str, layer: str) -> str:
        return self.op("Gemm", rows, self.weights(f"{layer}.weight"), self.weights(f"{layer}.bias"), transB=1)

    def normalised(self, rows: str, layer: str) -> str:
        gain, shift = self.weights(f"{layer}.weight"), self.weights(f"{layer}.bias")
        return self.op("LayerNormalization", rows, gain, shift, epsilon=self.epsilon)

    def by_head(self, rows: str, order: Sequence[int] = (1, 0, 2)) -> str:
        return self.op("Transpose", self.op("Reshape", rows, [0, self.heads, -1]), perm=order)

    def attend(self, rows: str, scores: str, values: str, layer: str) -> str:
        """The rest of a layer, from its attention scores on."""
        mixed = self.op("MatMul", self.op("Softmax", scores), self.by_head(values))
        joined = self.op("Reshape", self.op("Transpose", mixed, perm=[1, 0, 2]), [0, -1])
        rows = self._added(rows, joined, f"{layer}.attention.output")
        (inner,) = self.linear(rows, f"{layer}.intermediate.dense")
        return self._added(rows, self.op("Gelu", inner), f"{layer}.output")

    def serialised(self, output: str) -> bytes:
        self._graph.output.append(onnx.helper.make_tensor_value_info(output, onnx.TensorProto.FLOAT, None))
        opsets = [onnx.helper.make_opsetid("", 20), onnx.helper.make_opsetid(_CONTRIBUTED, 1)]
        return bytes(onnx.helper.make_model(self._graph, opset_imports=opsets, ir_version=9).SerializeToString())

    def _added(self, rows: str, update: str, block: str) -> str:
        return self.normalised(self.op("Add", rows, *self.linear(update, f"{block}.dense")), f"{block}.LayerNorm")

    def _constant(self, values: Array | Sequence[int]) -> str:
        name = f"constant{len(self._graph.initializer)}"
        array = values if isinstance(values, np.ndarray) else np.array(values, np.int64)
        self._graph.initializer.append(onnx.numpy_helper.from_array(array, name))
        return name
