"""Everything about stories that depends on labels. A refresh and each fold of an evaluation make the same call."""

from dataclasses import dataclass
from typing import Self

from credlens.scoring.activity import Floats, Labels
from credlens.scoring.senad.folds import has_enough_labels
from credlens.scoring.senad.model import Constants, Variant
from credlens.scoring.stories.signals import Signals
from credlens.scoring.stories.stack import Stack
from credlens.scoring.stories.views import Views


@dataclass(frozen=True, eq=False)
class Judgement:
    constants: dict[Variant, Constants]
    pushes: dict[Variant, Floats]
    signals: Signals
    stack: Stack

    @classmethod
    def of(cls, views: Views, label: Labels) -> Self:
        constants = views.senad.fit(label)
        pushes = {variant: views.senad.pushes(label, fitted, variant) for variant, fitted in constants.items()}
        signals = Signals.of(views, label, pushes)
        stack = Stack.of(views, signals, label) if has_enough_labels(label) else Stack.unfitted(signals)
        return cls(constants, pushes, signals, stack)
