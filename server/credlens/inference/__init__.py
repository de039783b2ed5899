"""Transformers from the model hub, converted for onnxruntime without PyTorch, and run there."""
