"""Writes the two branches as one int8 ONNX graph, and then adds the heads to it."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from types import SimpleNamespace
from typing import Any

import numpy as np
import onnx
from numpy.typing import NDArray
from onnx import TensorProto, helper, numpy_helper
from onnxruntime import quantization

from credlens.evaluation.images.fitting import Head
from credlens.images.decoding import Pixels
from credlens.images.network_input import SCENE_SIDE
from scripts.train.crednn.backbone import DEVIATION, ELA_STAGES, MEAN, Weights, blocks

_NORM_EPSILON = 1e-5


class Graph:
    """Collects ONNX nodes, naming each result."""

    def __init__(self, prefix: str) -> None:
        self.prefix = prefix
        self.nodes: list[Any] = []
        self.constants: list[Any] = []

    def constant(self, values: NDArray[Any]) -> str:
        name = f"{self.prefix}_constant{len(self.constants)}"
        self.constants.append(numpy_helper.from_array(np.ascontiguousarray(values, np.float32), name))
        return name

    def add(self, operation: str, *inputs: str, output: str = "", **attributes: Any) -> str:
        name = f"{self.prefix}_{len(self.nodes)}"
        self.nodes.append(helper.make_node(operation, inputs, [output or name], name, **attributes))
        return output or name

    def model(self, inputs: Sequence[Any], outputs: Sequence[str]) -> Any:
        graph = helper.make_graph(self.nodes, self.prefix, inputs, [_output(name) for name in outputs], self.constants)
        return helper.make_model(graph, opset_imports=[helper.make_opsetid("", 17)], ir_version=8)


def quantised_branches(ela: Weights, scene: Weights, calibration: Sequence[dict[str, Pixels]]) -> Any:
    graph = Graph("branches")
    cells = _resnet(graph, "ela", ela, ELA_STAGES)
    _mean(graph, cells, "ela_features")
    marker = graph.constant(ela["pasted.weight"]), graph.constant(ela["pasted.bias"])
    graph.add("Conv", cells, *marker, output="pasted")
    _mean(graph, _resnet(graph, "scene", scene, 4), "scene_features")
    inputs = [
        helper.make_tensor_value_info("ela", TensorProto.UINT8, [1, "rows", "columns", 4]),
        helper.make_tensor_value_info("scene", TensorProto.UINT8, [1, SCENE_SIDE, SCENE_SIDE, 3]),
    ]
    feeds = iter(calibration)
    with TemporaryDirectory() as folder:
        exact, small = Path(folder, "exact.onnx"), Path(folder, "small.onnx")
        onnx.save(graph.model(inputs, ["ela_features", "scene_features", "pasted"]), exact)
        quantization.quantize_static(
            exact,
            small,
            SimpleNamespace(get_next=lambda: next(feeds, None)),
            op_types_to_quantize=["Conv", "Add", "Relu", "MaxPool"],
            nodes_to_exclude=[node.name for node in graph.nodes if node.output[0] == "pasted"],
            per_channel=True,
            reduce_range=True,  # Full-range weights overflow on x86 processors without VNNI.
            activation_type=quantization.QuantType.QUInt8,
        )
        return onnx.load(small)


def with_heads(network: Any, heads: Mapping[str, Head]) -> Any:
    """Adds or replaces heads. Each is one dense layer on the concatenated branches, with a logit as its output."""
    model = onnx.ModelProto()
    model.CopyFrom(network)
    for name, head in heads.items():
        graph = Graph(name)
        joined = graph.add("Concat", "ela_features", "scene_features", axis=1)
        layer = graph.constant(head.weights[:, None]), graph.constant(np.array([head.bias]))
        graph.add("Gemm", joined, *layer, output=name)
        parts = model.graph.node, model.graph.initializer, model.graph.output
        for present, added in zip(parts, (graph.nodes, graph.constants, [_output(name)]), strict=True):
            for replaced in [old for old in present if old.name in {new.name for new in added}]:
                present.remove(replaced)
            present.extend(added)
    return model


def _output(name: str) -> Any:
    return helper.make_tensor_value_info(name, TensorProto.FLOAT, None)


def _mean(graph: Graph, cells: str, output: str) -> None:
    # The square root evens out features that are mostly near zero, which suits a dense head with few examples.
    graph.add("Sqrt", graph.add("ReduceMean", cells, axes=[2, 3], keepdims=0), output=output)


def _resnet(graph: Graph, pixels: str, weights: Weights, stages: int) -> str:
    def convolve(values: str, kernel: str, norm: str, stride: int = 1) -> str:
        """With the batch norm folded in."""
        gain = weights[f"{norm}.weight"] / np.sqrt(weights[f"{norm}.running_var"] + _NORM_EPSILON)
        filters = weights[f"{kernel}.weight"] * gain[:, None, None, None]
        bias = weights[f"{norm}.bias"] - gain * weights[f"{norm}.running_mean"]
        shape: dict[str, Any] = {"strides": [stride] * 2, "pads": [filters.shape[-1] // 2] * 4}
        return graph.add("Conv", values, graph.constant(filters), graph.constant(bias), **shape)

    channels = weights["conv1.weight"].shape[1]
    values = graph.add("Transpose", pixels, perm=[0, 3, 1, 2])
    values = graph.add("Cast", values, to=TensorProto.FLOAT)
    values = graph.add("Sub", values, graph.constant(MEAN[:channels, None, None]))
    # Scaling the filters saves a pass over the pixels, and lets them be quantised at nearly their own precision.
    weights = weights | {"conv1.weight": weights["conv1.weight"] / DEVIATION[:channels, None, None]}
    values = graph.add("Relu", convolve(values, "conv1", "bn1", 2))
    values = graph.add("MaxPool", values, kernel_shape=[3, 3], strides=[2, 2], pads=[1] * 4)
    for block, stride in blocks(stages):
        inner = graph.add("Relu", convolve(values, f"{block}.conv1", f"{block}.bn1", stride))
        if stride > 1:
            values = convolve(values, f"{block}.downsample.0", f"{block}.downsample.1", stride)
        values = graph.add("Relu", graph.add("Add", values, convolve(inner, f"{block}.conv2", f"{block}.bn2")))
    return values
